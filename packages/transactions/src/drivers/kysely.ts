import type { Kysely, QueryExecutor } from "kysely";
import {
  Transactions,
  type BeginOptions,
  type Driver,
  type TransactionsOptions,
} from "../index.js";
import { standIn, type Client } from "./kysely-stand-in.js";
import { forceRollback, modeOf, nameOf, unsupported } from "./shared.js";

type Dialect = Driver<unknown, unknown>["dialect"];

/** Transactions on a Kysely instance, on PostgreSQL, MySQL or SQLite. It stays yours to destroy. */
export function kyselyTransactions<Tables>(
  kysely: Kysely<Tables>,
  options?: TransactionsOptions,
): Transactions<Kysely<Tables>> {
  if (typeof kysely?.startTransaction !== "function" || kysely.isTransaction)
    unsupported(`Kysely with ${nameOf(kysely)}`, "Give it a Kysely instance, of 0.28 or later.");
  const client = kysely as Client; // the tables make no difference here
  const { adapter } = client.getExecutor();
  const dialect = dialectOf(adapter);
  const isSingle = dialect === "sqlite" || adapter.supportsMultipleConnections === false;
  const driver: Driver<Kysely<Tables>, QueryExecutor> = {
    dialect,
    singleConnection: isSingle ? adapter : undefined,
    transaction(work, mode) {
      if (dialect !== "postgres" || !isSingle || !modeOf(mode))
        return transaction(client, dialect, work, mode);
      // Kysely's PGlite dialect ignores these settings.
      const withMode = (tx: QueryExecutor) =>
        execute(tx, `set transaction ${modeOf(mode)}`).then(() => work(tx));
      return transaction(client, dialect, withMode, {});
    },
    execute,
    standIn: (route) => standIn(client, route, false) as Kysely<Tables>,
  };
  return new Transactions(driver, options);
}

/** Kysely keeps its dialect private, and a minifier renames the adapter's class. */
function dialectOf(adapter: QueryExecutor["adapter"]): Dialect {
  const { supportsTransactionalDdl, supportsReturning } = adapter;
  if (!supportsTransactionalDdl) return supportsReturning ? "sqlite" : "mysql";
  if (supportsReturning) return "postgres";
  return unsupported(`Kysely with ${nameOf(adapter)}`, "Use PostgreSQL, MySQL or SQLite.");
}

function execute(executor: QueryExecutor, sql: string) {
  const query = { kind: "RawNode", sqlFragments: [sql], parameters: [] } as const;
  const compiled = { sql, query, parameters: [], queryId: { queryId: "specwire" } };
  return executor.provideConnection((connection) => connection.executeQuery(compiled));
}

/**
 * Kysely begins and commits, since a dialect may do that without SQL. We keep hold of the connection,
 * because most dialects and versions would return it to the pool after a failed rollback.
 */
function transaction(
  client: Client,
  dialect: Dialect,
  work: (tx: QueryExecutor) => Promise<void>,
  { isolation, readOnly }: BeginOptions,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const onConnection = async (held: Client) => {
      let builder = held.transaction();
      if (isolation) builder = builder.setIsolationLevel(isolation);
      if (readOnly) builder = builder.setAccessMode("read only");
      let reason: unknown;
      try {
        await builder.execute((tx) =>
          work(tx.getExecutor()).catch((error: unknown) => {
            throw (reason = error);
          }),
        );
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- passed on as it was thrown
        const giveUp = () => reject(error as Error);
        if (error !== reason)
          await forceRollback(dialect, (sql) => execute(held.getExecutor(), sql), giveUp);
        throw error;
      }
    };
    client.connection().execute(onConnection).then(resolve, reject);
  });
}
