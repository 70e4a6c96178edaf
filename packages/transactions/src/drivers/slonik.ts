import type { Readable } from "node:stream";
import { sql, type CommonQueryMethods, type DatabasePool } from "slonik";
import {
  Transactions,
  type BeginOptions,
  type Driver,
  type Route,
  type TransactionsOptions,
} from "../index.js";
import { modeOf, nameOf, overriding, unsupported } from "./shared.js";

type Tx = CommonQueryMethods;
type Query = { sql?: string };

/** Transactions on a slonik pool, which stays yours to end. */
export function slonikTransactions(
  pool: DatabasePool,
  options?: TransactionsOptions,
): Transactions<DatabasePool> {
  if (typeof pool?.maybeOneFirst !== "function" || typeof pool.connect !== "function")
    unsupported(`slonik with ${nameOf(pool)}`, "Give it the pool that createPool() resolves to.");
  const driver: Driver<DatabasePool, Tx> = {
    dialect: "postgres",
    transaction: (work, mode) => transaction(pool, work, mode),
    execute,
    standIn(route) {
      const methods = routed(pool, route);
      const connect: DatabasePool["connect"] = (work) =>
        route.current ? work(methods) : pool.connect(work);
      return overriding(pool, { ...methods, connect });
    },
  };
  return new Transactions(driver, options);
}

const execute = (tx: Tx, text: string) =>
  tx.query(sql.unsafe(Object.freeze(Object.assign([text], { raw: Object.freeze([text]) }))));

/** slonik destroys the connection after any failure, so none goes back in a transaction. */
async function transaction(
  pool: DatabasePool,
  work: (tx: Tx) => Promise<void>,
  options: BeginOptions,
) {
  const mode = modeOf(options);
  let isStored = false;
  try {
    await pool.connect(async (connection) => {
      await connection.transaction(async (tx) => {
        if (mode) await execute(tx, `set transaction ${mode}`);
        await work(tx);
      }, 0); // no retries of its own
      isStored = true;
    });
  } catch (error) {
    // Resetting the connection can fail after the commit.
    if (!isStored) throw error;
  }
}

const QUERIES = [
  "any",
  "anyFirst",
  "exists",
  "many",
  "manyFirst",
  "maybeOne",
  "maybeOneFirst",
  "one",
  "oneFirst",
  "query",
  "record",
];

function routed(pool: DatabasePool, route: Route<Tx>): Tx {
  type Method = (...args: unknown[]) => Promise<unknown>;
  const call = (target: Tx, name: string, args: unknown[]) =>
    (Reflect.get(target, name) as Method).apply(target, args);
  const queries = QUERIES.filter((name) => name in pool).map((name) => [
    name,
    (query: Query, ...rest: unknown[]) =>
      route.run((tx) => call(tx ?? pool, name, [query, ...rest]), { sql: query?.sql }),
  ]);
  return {
    ...Object.fromEntries(queries),
    stream(query: Query, read: (rows: Readable) => void) {
      let rows: Readable | undefined;
      const open = (opened: Readable) => read((rows = opened));
      const stop = () => rows?.destroy();
      return route.run((tx) => call(tx ?? pool, "stream", [query, open]), { sql: query.sql, stop });
    },
    // Its users count on slonik's retries, which a savepoint leaves to the whole transaction.
    transaction: (work: (tx: Tx) => Promise<unknown>, retries?: number) =>
      route.atomically((inner) => work(routed(pool, inner)), {
        retries: retries ?? pool.configuration.transactionRetryLimit,
      }),
  } as Tx; // every method of it is above
}
