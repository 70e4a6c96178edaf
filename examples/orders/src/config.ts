import type { PGlite } from "@electric-sql/pglite";
import type { FastifyInstance } from "fastify";
import {
  child,
  Config,
  forward,
  globalInput,
  scoped,
  scopeInput,
  select,
  singleton,
} from "specwire";
import { createTables, openDatabase, Transaction } from "./adapters/database.js";
import { ConsoleNotifier, OutboxNotifier } from "./adapters/notifiers.js";
import { SqlOrderStore } from "./adapters/order-store.js";
import { CardPayments, InvoicePayments } from "./adapters/payments.js";
import { createServer } from "./adapters/server.js";
import { OrderService, type Notifier, type OrderStore, type Payments } from "./domain/orders.js";

export class StorageConfig extends Config {
  @globalInput(String, { description: "a folder for the database, or memory://" })
  databaseDir = ".data/orders";

  @singleton.async(openDatabase, (c) => [c.databaseDir], {
    init: createTables,
    dispose: (db) => db.close(),
  })
  db!: PGlite;

  @scoped.async(Transaction.begin, (c) => [c.db]) transaction!: Transaction;
  @scoped(SqlOrderStore, (c) => [c.transaction]) orders!: OrderStore;
}

export class BillingConfig extends Config {
  @globalInput(["card", "invoice"]) paymentMethod: "card" | "invoice" = "card";
  @globalInput(Number) cardLimitCents = 50_000;

  @singleton(CardPayments, (c) => [c.cardLimitCents]) card!: Payments;
  @singleton(InvoicePayments) invoice!: Payments;
  @forward((c) => select(c.paymentMethod, { card: c.card, invoice: c.invoice }))
  payments!: Payments;
}

export class OrdersConfig extends Config {
  @globalInput(Number) port = 3000;
  @globalInput(["console", "outbox"]) notifyBy: "console" | "outbox" = "console";
  @scopeInput(String) requestId!: string;

  @child(StorageConfig) storage!: StorageConfig;
  @child(BillingConfig) billing!: BillingConfig;

  @singleton(ConsoleNotifier) console!: Notifier;
  @scoped(OutboxNotifier, (c) => [c.storage.transaction, c.requestId]) outbox!: Notifier;
  @forward((c) => select(c.notifyBy, { console: c.console, outbox: c.outbox })) notifier!: Notifier;

  @scoped(OrderService, (c) => [c.storage.orders, c.billing.payments, c.notifier])
  service!: OrderService;

  @singleton(createServer, undefined, { dispose: (server) => server.close() })
  server!: FastifyInstance;
}
