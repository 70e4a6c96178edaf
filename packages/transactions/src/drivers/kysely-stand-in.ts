import type {
  CompiledQuery,
  DatabaseConnection,
  Kysely,
  QueryExecutor,
  QueryResult,
  TransactionSettings,
} from "kysely";
import { TransactionError, type BeginOptions, type Isolation, type Route } from "../index.js";
import { ignore } from "./shared.js";

export type Client = Kysely<unknown>;

const optionsOf = ({ isolationLevel, accessMode }: TransactionSettings): BeginOptions => ({
  isolation: isolationLevel as Isolation | undefined, // checked by the route
  readOnly: accessMode && accessMode === "read only",
});

/** What Kysely takes for a connection while a transaction is under way. */
class RoutedConnection implements DatabaseConnection {
  manual: Awaited<ReturnType<Route<QueryExecutor>["begin"]>> | undefined;
  #real: DatabaseConnection | undefined;
  #mayCancel = false;

  constructor(
    readonly outer: Route<QueryExecutor>,
    private readonly pool: QueryExecutor,
  ) {}

  get #route() {
    return this.manual?.route ?? this.outer;
  }

  executeQuery<R>(query: CompiledQuery): Promise<QueryResult<R>> {
    const send = async (real: DatabaseConnection) => {
      if (this.#mayCancel) await real.collectSessionInfo?.();
      return (this.#real = real).executeQuery<R>(query);
    };
    return this.#route.run((tx) => (tx ?? this.pool).provideConnection(send), query);
  }

  // Kysely calls these for a query that has an abort signal.

  collectSessionInfo() {
    this.#mayCancel = true;
    return Promise.resolve();
  }

  async cancelQuery() {
    await this.#real?.cancelQuery?.((consumer) => this.pool.provideConnection(consumer));
  }

  async killSession() {
    await this.#real?.killSession?.((consumer) => this.pool.provideConnection(consumer));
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

/** A Kysely like `client`, with its plugins, whose connections are routed. */
export function standIn(
  client: Client,
  route: Route<QueryExecutor>,
  isTransaction: boolean,
): Client {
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
  const createIntrospector = (on: Client): unknown =>
    Reflect.construct(client.introspection.constructor, [on]);
  // The class of the user's own copy of Kysely, given what its `withPlugin` gives it.
  const Base = client.withoutPlugins().constructor as new (props: object) => Client;
  const db = new Base({ config: {}, driver, dialect: { createIntrospector }, executor });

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
