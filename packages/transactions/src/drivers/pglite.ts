import type { PGlite } from "@electric-sql/pglite";
import { Transactions, type TransactionsOptions } from "../index.js";
import { isPglite, pgliteDriver } from "./pglite-driver.js";
import { nameOf, unsupported } from "./shared.js";

/** Transactions on a PGlite, which stays yours to close. It has one connection, so they take turns. */
export function pgliteTransactions(
  client: PGlite,
  options?: TransactionsOptions,
): Transactions<PGlite> {
  if (!isPglite(client))
    unsupported(`PGlite with ${nameOf(client)}`, "Give pgliteTransactions a PGlite.");
  return new Transactions(pgliteDriver(client), options);
}
