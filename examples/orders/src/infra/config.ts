import type { PGlite } from "@electric-sql/pglite";
import {
  Config,
  current,
  forward,
  globalInput,
  group,
  scoped,
  scopeInput,
  singleton,
} from "specwire";
import { healthChecks, type HealthCheck } from "../health.js";
import { DatabaseCheck, openDatabase, Sql } from "./database.js";
import { Transaction } from "./transaction.js";

/** Each module adds the SQL that creates its tables. */
export const tables = group<string>("tables");

/** What the modules share: a database for each tenant, and a transaction for each request. */
export class InfraConfig extends Config {
  @globalInput(String, { description: "a folder for the tenants' databases, or memory://" })
  databaseDir = "memory://";

  // One for each tenant.
  @scopeInput(String, { scope: "tenant" }) tenant!: string;
  @scoped.async(openDatabase, (c) => [c.databaseDir, c.tenant, tables.all()], {
    scope: "tenant",
    dispose: (db) => db.close(),
  })
  db!: PGlite;

  // One for each request.
  @scopeInput(String) requestId!: string;
  @scoped.async(Transaction.begin, (c) => [c.db], { commit: (transaction) => transaction.commit() })
  transaction!: Transaction;

  // One for the application. Through these, the other modules need only singletons.
  @singleton(Sql, (c) => [current.async(c.transaction)]) sql!: Sql;
  @forward((c) => current(c.requestId)) currentRequestId!: () => string;

  @singleton(DatabaseCheck, (c) => [c.sql]) check!: HealthCheck;
  @healthChecks.add((c) => [c.check]) checks!: HealthCheck[];
}
