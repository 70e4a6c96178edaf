import type { EventEmitter } from "node:events";
import type { DataSource, EntitySubscriberInterface, QueryRunner } from "typeorm";
import {
  Transactions,
  type BeginOptions,
  type Driver,
  type Isolation,
  type TransactionsOptions,
} from "../index.js";
import { DONE, ignore, nameOf, unsupported } from "./shared.js";
import { standIn } from "./typeorm-stand-in.js";

type Dialect = Driver<unknown, unknown>["dialect"];
type Level = Uppercase<Isolation>;

const DIALECTS: Partial<Record<string, Dialect>> = {
  postgres: "postgres",
  mysql: "mysql",
  mariadb: "mysql",
  "better-sqlite3": "sqlite",
};

const owners = new WeakMap<DataSource, Transactions<DataSource>>();

/**
 * Transactions on a TypeORM data source, which stays yours to initialize and destroy. Given a `db`,
 * it gives the `Transactions` that made it.
 *
 * @example
 * const notes = typeormTransactions(dataSource).follow((db) => db.getRepository(Note));
 */
export function typeormTransactions(
  source: DataSource,
  options?: TransactionsOptions,
): Transactions<DataSource> {
  const owner = owners.get(source);
  if (owner && options) unsupported("options for a db", "Give them where that db is made.");
  if (owner) return owner;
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
    standIn: (route) => standIn(source, route, dialect === "sqlite"),
  };
  const transactions = new Transactions(driver, options);
  owners.set(transactions.db, transactions);
  return transactions;
}

const heard = new WeakSet<EventEmitter>();

/** TypeORM listens to a connection a moment too late, and an error that nobody hears ends the process. */
function listenForErrors(source: DataSource): void {
  const isNew = (emitter: EventEmitter) => !heard.has(emitter) && !!heard.add(emitter);
  const { master } = source.driver as { master?: EventEmitter }; // pg's pool, once initialized
  if (master && isNew(master))
    master.on("acquire", (client: EventEmitter) => isNew(client) && client.on("error", ignore));
}

/** The events of a transaction that TypeORM awaits, and the subscriber's method for each. */
const METHODS: Partial<Record<string, keyof EntitySubscriberInterface>> = {
  BeforeQuery: "beforeQuery",
  BeforeTransactionStart: "beforeTransactionStart",
  AfterTransactionStart: "afterTransactionStart",
  BeforeTransactionCommit: "beforeTransactionCommit",
  AfterTransactionCommit: "afterTransactionCommit",
};

/**
 * A third of a short transaction's promises are for announcing events that no subscriber takes, and
 * for asking again for the connection.
 */
function savePromises(runner: QueryRunner, source: DataSource): void {
  const { broadcaster } = runner;
  const connect = runner.connect.bind(runner);
  let connecting: Promise<unknown> | undefined;
  runner.connect = () => (connecting ??= connect());
  const broadcast = broadcaster.broadcast.bind(broadcaster);
  broadcaster.broadcast = (event, ...args) => {
    const method = METHODS[event];
    const isHeard = !method || source.subscribers.some((subscriber) => method in subscriber);
    return isHeard ? broadcast(event, ...args) : DONE;
  };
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
  if (dialect !== "sqlite") savePromises(runner, source); // SQLite's runner is not ours alone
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
    await runner.rollbackTransaction().catch(() => discard(runner, dialect));
    throw error;
  } finally {
    await runner.release();
  }
}

interface Connection {
  end(): Promise<void>;
  destroy(): void;
}

async function discard(runner: QueryRunner, dialect: Dialect) {
  // The database library's own, or none if the pool gave none.
  const connection = (await runner.connect().catch(ignore)) as Connection | undefined;
  if (dialect === "postgres") connection?.end().catch(ignore);
  else if (dialect === "mysql") connection?.destroy();
  else {
    // SQLite has one runner for good, which must not go on believing that it is in a transaction.
    await runner.query("rollback").catch(ignore);
    Object.assign(runner, { isTransactionActive: false, transactionDepth: 0 });
  }
}
