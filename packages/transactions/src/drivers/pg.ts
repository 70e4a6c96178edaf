import type { Pool } from "pg";
import { Transactions, type TransactionsOptions } from "../index.js";
import { isPool, pgDriver } from "./pg-driver.js";
import { nameOf, unsupported } from "./shared.js";

/** Transactions on a node-postgres pool, which stays yours to end. */
export function pgTransactions(pool: Pool, options?: TransactionsOptions): Transactions<Pool> {
  if (!isPool(pool)) unsupported(`pg with ${nameOf(pool)}`, "Give pgTransactions a Pool.");
  return new Transactions(pgDriver(pool), options);
}
