import type {
  CompiledQuery,
  DatabaseConnection,
  Kysely,
  QueryExecutor,
  QueryResult,
  TransactionSettings,
} from "kysely";
import {
  TransactionError,
  Transactions,
  type BeginOptions,
  type Driver,
  type Isolation,
  type Route,
  type TransactionsOptions,
} from "../index.js";
import { forceRollback, ignore, nameOf, unsupported } from "./shared.js";

type Client = Kysely<unknown>;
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
    transaction: (work, mode) => transaction(client, dialect, work, mode),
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
        const giveUp = () => reject(error as Error); // as it was thrown
        if (error !== reason)
          await forceRollback(dialect, (sql) => execute(held.getExecutor(), sql), giveUp);
        throw error;
      }
    };
    client.connection().execute(onConnection).then(resolve, reject);
  });
}

const optionsOf = ({ isolationLevel, accessMode }: TransactionSettings): BeginOptions => ({
  isolation: isolationLevel as Isolation | undefined, // checked by the route
  readOnly: accessMode && accessMode === "read only",
});

/** What Kysely takes for a connection while a transaction is under way. */
class RoutedConnection implements DatabaseConnection {
  manual: Awaited<ReturnType<Route<QueryExecutor>["begin"]>> | undefined;

  constructor(
    readonly outer: Route<QueryExecutor>,
    private readonly pool: QueryExecutor,
  ) {}

  get #route() {
    return this.manual?.route ?? this.outer;
  }

  executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    return this.#route.run(
      (tx) => (tx ?? this.pool).provideConnection((real) => real.executeQuery<R>(query)),
      query,
    );
  }

  /** Keeps its turn until the last row is read, or the transaction ends. */
  async *streamQuery<R>(query: CompiledQuery, chunkSize: number) {
    let finish: (outcome?: Promise<unknown>) => void = ignore;
    let rows: AsyncIterableIterator<QueryResult<R>> | undefined;
    let isStopped = false;
    const stop = () => {
      isStopped = true;
      finish(rows?.return?.());
    };
    let turn: Promise<unknown> | undefined;
    await new Promise<void>((opened, refused) => {
      const read = (real: DatabaseConnection) =>
        new Promise((resolve) => {
          finish = resolve;
          rows = real.streamQuery<R>(query, chunkSize);
          if (isStopped) stop();
          opened();
        });
      turn = this.#route
        .run((tx) => (tx ?? this.pool).provideConnection(read), { sql: query.sql, stop })
        .catch(refused);
    });
    try {
      yield* rows!;
      if (isStopped)
        throw new TransactionError("ENDED", "The transaction ended before this stream was read.");
    } catch (error) {
      if (!isStopped) finish(Promise.reject(error as Error)); // the database's
      throw error;
    } finally {
      finish();
      await turn;
    }
  }
}

const raw = (connection: RoutedConnection, sql: string) =>
  connection.executeQuery({ sql, parameters: [] } as unknown as CompiledQuery); // all that drivers read

/** The part of a Kysely driver behind `startTransaction()`. */
const manualDriver = {
  async beginTransaction(connection: RoutedConnection, settings: TransactionSettings) {
    connection.manual = await connection.outer.begin(optionsOf(settings));
  },
  async commitTransaction(connection: RoutedConnection) {
    await connection.manual?.commit();
    connection.manual = undefined;
  },
  async rollbackTransaction(connection: RoutedConnection) {
    await connection.manual?.rollback();
    connection.manual = undefined;
  },
};

const DERIVING = [
  "withPlugin",
  "withoutPlugins",
  "withSchema",
  "withTables",
  "$extendTables",
  "$omitTables",
  "$pickTables",
];

function standIn(client: Client, route: Route<QueryExecutor>, isTransaction: boolean): Client {
  const pool = client.getExecutor();
  const executor = pool.withConnectionProvider({
    provideConnection: (consumer, ...rest) =>
      route.current
        ? consumer(new RoutedConnection(route, pool))
        : route.run(() => pool.provideConnection(consumer, ...rest)),
  });
  const savepoint = (verb: string) => (connection: RoutedConnection, name: string) => {
    const { sql } = pool.compileQuery(
      { kind: "RawNode", sqlFragments: [`${verb} `, ""], parameters: [identifier(name)] },
      { queryId: "specwire" },
    );
    return raw(connection, sql);
  };
  const driver = {
    ...manualDriver,
    savepoint: savepoint("savepoint"),
    rollbackToSavepoint: savepoint("rollback to savepoint"),
    releaseSavepoint: savepoint("release savepoint"),
    destroy: () => client.destroy(),
  };
  const dialect = { createIntrospector: () => client.introspection };
  // The class of the user's own copy of Kysely, given what its `withPlugin` gives it.
  const Base = client.withoutPlugins().constructor as new (props: object) => Client;
  const db = new Base({ config: {}, driver, dialect, executor });

  const builder = (settings: TransactionSettings) => ({
    setIsolationLevel: (isolationLevel: Isolation) => builder({ ...settings, isolationLevel }),
    setAccessMode: (accessMode: "read only") => builder({ ...settings, accessMode }),
    execute: <T>(work: (tx: Client) => Promise<T>) =>
      route.atomically((inner) => work(standIn(client, inner, true)), optionsOf(settings)),
  });
  const routed = { connection: db.connection.bind(db), start: db.startTransaction.bind(db) };
  const members: Record<string, unknown> = {
    isTransaction,
    transaction: () => builder({}),
    connection: () => (route.current ? routed.connection() : client.connection()),
    startTransaction: () => (route.current ? routed.start() : client.startTransaction()),
  };
  for (const name of DERIVING) {
    const derive = Reflect.get(client, name) as ((...args: unknown[]) => Client) | undefined;
    if (derive)
      members[name] = (...args: unknown[]) =>
        standIn(derive.apply(client, args), route, isTransaction);
  }
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(db, name, { value, writable: true, configurable: true });
  return db;
}

const identifier = (name: string) => ({ kind: "IdentifierNode", name }) as const;
