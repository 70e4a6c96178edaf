import type { FastifyInstance } from "fastify";
import { child, Config, forward, globalInput, singleton } from "specwire";
import { BillingConfig } from "./billing/config.js";
import { healthChecks, type HealthCheck } from "./health.js";
import { InfraConfig } from "./infra/config.js";
import { NotificationsConfig } from "./notifications/config.js";
import { OrdersConfig } from "./orders/config.js";
import { createServer } from "./server.js";

export class AppConfig extends Config {
  @globalInput(Number) port!: number;
  @globalInput(Array, { description: "the tenants' names" }) tenants!: string[];

  @child(InfraConfig) infra!: InfraConfig;
  @child(BillingConfig) billing!: BillingConfig;
  @child(NotificationsConfig) notifications!: NotificationsConfig;
  @child(OrdersConfig) orders!: OrdersConfig;

  @forward(() => healthChecks.all()) checks!: HealthCheck[];
  @singleton(createServer, undefined, { dispose: (server) => server.close() })
  server!: FastifyInstance;
}
