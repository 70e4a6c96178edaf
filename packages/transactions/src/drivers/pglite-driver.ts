import type { PGliteInterface, Transaction } from "@electric-sql/pglite";
import { TransactionError, type Driver, type Route } from "../index.js";
import { modeOf, overriding } from "./shared.js";

type Queries = Pick<Transaction, "query" | "exec" | "sql">;

export const isPglite = (value: unknown): value is PGliteInterface =>
  typeof value === "object" && !!value && "execProtocolRaw" in value;

export const pgliteDriver = <Db extends PGliteInterface>(client: Db): Driver<Db, Transaction> => ({
  dialect: "postgres",
  singleConnection: client,
  transaction: (work, options) =>
    client.transaction(async (tx) => {
      const mode = modeOf(options);
      if (mode) await tx.exec(`set transaction ${mode}`);
      await work(tx);
    }),
  execute: (tx, sql) => tx.exec(sql),
  standIn: (route) =>
    overriding(client, {
      ...queries(() => route, client),
      transaction: <T>(work: (tx: Transaction) => Promise<T>) => transaction(route, client, work),
    }),
});

const queries = (route: () => Route<Transaction>, client: Queries): Queries => ({
  query: async (sql, ...rest) => route().run((tx) => (tx ?? client).query(sql, ...rest), { sql }),
  exec: async (sql, ...rest) => route().run((tx) => (tx ?? client).exec(sql, ...rest), { sql }),
  sql: async (strings, ...values: unknown[]) =>
    route().run((tx) => (tx ?? client).sql(strings, ...values), { sql: strings[0] }),
});

/** PGlite's `tx.rollback()` undoes the work, and yet its result is returned. */
async function transaction<T>(
  outer: Route<Transaction>,
  client: PGliteInterface,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  let undone: { error: Error; result: T } | undefined;
  try {
    return await outer.atomically(async (route) => {
      let closed: Error | undefined;
      const ifOpen = () => {
        if (closed) throw closed;
        return route;
      };
      const result = await work({
        ...queries(ifOpen, client),
        listen: (channel, callback) => route.run((tx) => tx!.listen(channel, callback)),
        rollback() {
          closed = new TransactionError("ENDED", "This transaction was rolled back.");
          return Promise.resolve();
        },
        get closed() {
          return !!closed;
        },
      });
      if (!closed) return result;
      undone = { error: closed, result };
      throw closed;
    });
  } catch (error) {
    if (undone && error === undone.error) return undone.result;
    throw error;
  }
}
