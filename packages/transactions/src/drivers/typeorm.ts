import type { EventEmitter } from "node:events";
import { finished, type Readable } from "node:stream";
import type { DataSource, EntityManager, QueryRunner } from "typeorm";
import {
  Transactions,
  type BeginOptions,
  type Driver,
  type Isolation,
  type Route,
  type TransactionsOptions,
} from "../index.js";
import { ignore, nameOf, unsupported } from "./shared.js";

type Dialect = Driver<unknown, unknown>["dialect"];
type Level = Uppercase<Isolation>;

const DIALECTS: Partial<Record<string, Dialect>> = {
  postgres: "postgres",
  mysql: "mysql",
  mariadb: "mysql",
  "better-sqlite3": "sqlite",
};

/**
 * Transactions on a TypeORM data source, which stays yours to initialize and destroy.
 *
 * @example
 * const notes = typeormTransactions(dataSource).follow((db) => db.getRepository(Note));
 */
export function typeormTransactions(
  source: DataSource,
  options?: TransactionsOptions,
): Transactions<DataSource> {
  if (typeof source?.createQueryRunner !== "function")
    unsupported(`TypeORM with ${nameOf(source)}`, "Give typeormTransactions a DataSource.");
  const dialect =
    DIALECTS[source.options.type] ??
    unsupported(`TypeORM with ${source.options.type}`, `Use ${Object.keys(DIALECTS).join(", ")}.`);
  if (dialect === "postgres") listenForErrors(source);
  const driver: Driver<DataSource, QueryRunner> = {
    dialect,
    singleConnection: dialect === "sqlite" ? source.driver : undefined,
    transaction: (work, mode) => transaction(source, dialect, work, mode),
    execute: (runner, sql) => runner.query(sql),
    standIn: (route) => standIn(source, route, dialect),
  };
  return new Transactions(driver, options);
}

const heard = new WeakSet<EventEmitter>();

/** TypeORM listens to a connection a moment too late, and an error that nobody hears ends the process. */
function listenForErrors(source: DataSource): void {
  const isNew = (emitter: EventEmitter) => !heard.has(emitter) && !!heard.add(emitter);
  const { master } = source.driver as { master?: EventEmitter }; // pg's pool, once initialized
  if (master && isNew(master))
    master.on("acquire", (client: EventEmitter) => isNew(client) && client.on("error", ignore));
}

async function transaction(
  source: DataSource,
  dialect: Dialect,
  work: (runner: QueryRunner) => Promise<void>,
  { isolation, readOnly }: BeginOptions,
): Promise<void> {
  if (dialect === "postgres") listenForErrors(source);
  const runner = source.createQueryRunner("master");
  if (runner.isTransactionActive)
    unsupported(
      "a transaction on SQLite beside one of the DataSource's own",
      "They would share its one connection. Give every service transactions.db.",
    );
  const connection = (await runner.connect()) as Connection; // the database library's own
  let isCommitting = false;
  try {
    if (readOnly && dialect === "mysql") await runner.query("set transaction read only");
    await runner.startTransaction(isolation?.toUpperCase() as Level | undefined);
    if (readOnly && dialect === "postgres") await runner.query("set transaction read only");
    await work(runner);
    isCommitting = true;
    await runner.commitTransaction();
  } catch (error) {
    // The work is stored, and it is a subscriber's afterTransactionCommit that threw.
    if (isCommitting && !runner.isTransactionActive) return console.error(error);
    await runner.rollbackTransaction().catch(() => discard(runner, connection, dialect));
    throw error;
  } finally {
    await runner.release();
  }
}

interface Connection {
  end(): Promise<void>;
  destroy(): void;
}

async function discard(runner: QueryRunner, connection: Connection, dialect: Dialect) {
  if (dialect === "postgres") connection.end().catch(ignore);
  else if (dialect === "mysql") connection.destroy();
  else {
    // SQLite has one runner for good, which must not go on believing that it is in a transaction.
    await runner.query("rollback").catch(ignore);
    Object.assign(runner, { isTransactionActive: false, transactionDepth: 0 });
  }
}

const optionsOf = (level?: Level): BeginOptions => ({
  isolation: level?.toLowerCase() as Isolation | undefined, // checked by the route
});

type Work = (manager: EntityManager) => Promise<unknown>;

/**
 * Managers, repositories and query builders all ask their data source for a runner when they run a
 * query. So a data source that gives routed runners makes all of them follow.
 */
function standIn(source: DataSource, route: Route<QueryRunner>, dialect: Dialect): DataSource {
  const db = Object.create(source) as DataSource;

  function managerOn(via: () => Route<QueryRunner>, runner?: QueryRunner): EntityManager {
    const transaction = (first: Level | Work, second?: Work) => {
      const [level, work] = typeof first === "function" ? [undefined, first] : [first, second!];
      return via().atomically((inner) => work(runnerOn(inner).manager), optionsOf(level));
    };
    return Object.assign(db.createEntityManager(runner), { transaction });
  }

  function runnerOn(outer: Route<QueryRunner>): QueryRunner {
    const real = outer.current ?? source.createQueryRunner();
    const runner = Object.create(real) as QueryRunner;
    const manual: Awaited<ReturnType<typeof outer.begin>>[] = [];
    const via = () => manual.at(-1)?.route ?? outer;
    const Broadcaster = real.broadcaster.constructor as new (runner: QueryRunner) => unknown;
    const members = {
      isReleased: false,
      broadcaster: new Broadcaster(runner),
      query: (...args: Parameters<QueryRunner["query"]>) =>
        via().run((tx) => (tx ?? real).query(...args), { sql: args[0] }),
      stream: (...args: Parameters<QueryRunner["stream"]>) => stream(via(), real, args),
      startTransaction: async (level?: Level) =>
        void manual.push(await via().begin(optionsOf(level))),
      async commitTransaction() {
        if (!manual.length)
          unsupported("committing a transaction that this runner did not start", "Return from it.");
        await manual.at(-1)?.commit();
        manual.pop();
      },
      async rollbackTransaction() {
        if (!manual.length)
          unsupported("rolling back a transaction that this runner did not start", "Throw in it.");
        await manual.pop()?.rollback();
      },
      async release() {
        while (manual.length) await manual.pop()?.rollback();
      },
    };
    Object.defineProperty(runner, "isTransactionActive", { get: () => !!via().current });
    return Object.assign(runner, members, { manager: managerOn(via, runner) });
  }

  const createQueryRunner: DataSource["createQueryRunner"] = (mode) =>
    route.current || dialect === "sqlite" ? runnerOn(route) : source.createQueryRunner(mode);
  return Object.assign(db, {
    createQueryRunner,
    manager: managerOn(() => route),
    // These change the data source, so they must not run on the stand-in.
    initialize: () => source.initialize().then(() => db),
    destroy: () => source.destroy(),
    setOptions: (options: DataSource["options"]) => (source.setOptions(options), db),
  });
}

/** Keeps its turn until the last row is read, or the transaction ends. */
function stream(
  route: Route<QueryRunner>,
  pool: QueryRunner,
  args: Parameters<QueryRunner["stream"]>,
): Promise<Readable> {
  return new Promise((opened, refused) => {
    let rows: Readable | undefined;
    let isStopped = false;
    const stop = () => {
      isStopped = true;
      rows?.destroy();
    };
    const read = async (tx?: QueryRunner) => {
      const open = (rows = await (tx ?? pool).stream(...args));
      opened(open);
      if (isStopped) stop();
      await new Promise<void>((resolve, reject) =>
        finished(open, (error) =>
          error && error.code !== "ERR_STREAM_PREMATURE_CLOSE" ? reject(error) : resolve(),
        ),
      );
    };
    route.run(read, { sql: args[0], stop }).catch(refused);
  });
}
