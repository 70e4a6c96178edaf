import { child, Config, singleton } from "specwire";
import { BillingConfig } from "../billing/config.js";
import { OrderService, type OrderStore } from "../domain/orders.js";
import { InfraConfig, tables } from "../infra/config.js";
import { NotificationsConfig } from "../notifications/config.js";
import { ORDERS_TABLE, SqlOrderStore } from "./order-store.js";

export class OrdersConfig extends Config {
  // In the application these are the root's. In a test of this module alone, it gets its own.
  @child.shared(InfraConfig) infra!: InfraConfig;
  @child.shared(BillingConfig) billing!: BillingConfig;
  @child.shared(NotificationsConfig) notifications!: NotificationsConfig;

  @tables.add(() => [ORDERS_TABLE]) tables!: string[];
  @singleton(SqlOrderStore, (c) => [c.infra.sql]) store!: OrderStore;
  @singleton(OrderService, (c) => [c.store, c.billing.payments, c.notifications.notifier])
  service!: OrderService;
}
