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
import type { Transactions } from "specwire/transactions";
import { pgliteTransactions } from "specwire/transactions/pglite";
import { healthChecks, type HealthCheck } from "../health.js";
import { DatabaseCheck, openDatabase } from "./database.js";
import { Sql, type TenantTransactions } from "./sql.js";

/** Each module adds the SQL that creates its tables. */
export const tables = group<string>("tables");

/** What the modules share: a database for each tenant, and the transaction under way. */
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
  @scoped(pgliteTransactions, (c) => [c.db], { scope: "tenant" })
  transactions!: Transactions<PGlite>;

  // One for each request.
  @scopeInput(String) requestId!: string;

  // One for the application. Through these, the other modules need only singletons.
  @forward((c) => current.async(c.transactions)) currentTransactions!: TenantTransactions;
  @singleton(Sql, (c) => [c.currentTransactions]) sql!: Sql;
  @forward((c) => current(c.requestId)) currentRequestId!: () => string;

  @singleton(DatabaseCheck, (c) => [c.sql]) check!: HealthCheck;
  @healthChecks.add((c) => [c.check]) checks!: HealthCheck[];
}
