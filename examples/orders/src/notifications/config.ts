import { child, Config, forward, globalInput, pick, select, singleton } from "specwire";
import type { Notifier } from "../domain/orders.js";
import { healthChecks, type HealthCheck } from "../health.js";
import { InfraConfig, tables } from "../infra/config.js";
import { ConsoleNotifier, OUTBOX_TABLE, OutboxCheck, OutboxNotifier } from "./notifiers.js";

export class NotificationsConfig extends Config {
  @child.shared(InfraConfig) infra!: InfraConfig;

  @globalInput(["console", "outbox"]) notifyBy: "console" | "outbox" = "console";
  @globalInput(Number, { description: "more unsent messages than this are unhealthy" })
  outboxLimit = 10_000;

  @tables.add(() => [OUTBOX_TABLE]) tables!: string[];
  @singleton(ConsoleNotifier, (c) => [c.infra.currentTransactions]) console!: Notifier;
  @singleton(OutboxNotifier, (c) => [pick(c.infra, "sql", "currentRequestId")]) outbox!: Notifier;
  @forward((c) => select(c.notifyBy, { console: c.console, outbox: c.outbox })) notifier!: Notifier;

  @singleton(OutboxCheck, (c) => [c.infra.sql, c.outboxLimit]) check!: HealthCheck;
  @healthChecks.add((c) => [c.check]) checks!: HealthCheck[];
}
