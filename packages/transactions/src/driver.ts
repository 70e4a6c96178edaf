import type { Isolation, TransactionOptions } from "./options.js";

/** What `Transactions` needs of a database library. `Db` is its client, and `Tx` an open transaction. */
export interface Driver<Db, Tx> {
  readonly dialect: "postgres" | "mysql" | "sqlite";
  /** The client, if it has one connection and no pool. All work on it then takes turns. */
  readonly singleConnection?: object;
  /**
   * Begins a transaction and calls `work` once. Commits if that resolves, and otherwise rolls back
   * and rejects. The connection must end up outside any transaction, or destroyed.
   */
  transaction(work: (tx: Tx) => Promise<void>, options: BeginOptions): PromiseLike<unknown>;
  /** Runs SQL that has no parameters, such as `savepoint s1`. */
  execute(tx: Tx, sql: string): PromiseLike<unknown>;
  /** Makes `db`: a client that sends every statement through `route.run`, at the moment it runs. */
  standIn(route: Route<Tx>): Db;
}

export interface BeginOptions {
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** Milliseconds, for a library that limits a transaction's time. A sandbox gives `Infinity`. */
  readonly timeout?: number | undefined;
  /** Milliseconds, for a library that limits the wait for a connection. */
  readonly maxWait?: number | undefined;
}

export interface Statement {
  /** Its text, so that one which would end the transaction can be refused. */
  readonly sql?: string | undefined;
  /** For a stream: closes it, because its transaction is ending. */
  readonly stop?: () => void;
}

/** Leads a stand-in's work to the transaction under way. */
export interface Route<Tx> {
  /** That transaction. Send statements only through `run`. */
  readonly current: Tx | undefined;
  /** Calls `send` in its turn, with the transaction, or with `undefined` for the pool. */
  run<T>(send: (tx: Tx | undefined) => PromiseLike<T>, statement?: Statement): Promise<T>;
  /** For the library's callback `transaction` method. `work` gets a route that is tied to the new one. */
  atomically<T>(
    work: (route: Route<Tx>) => T | PromiseLike<T>,
    options?: TransactionOptions & BeginOptions,
  ): Promise<T>;
  /** For a method of several statements, which on the pool would open a transaction of its own. */
  join<T>(work: () => Promise<T>): Promise<T>;
  /** For a transaction that the library's user ends by hand. */
  begin(options?: BeginOptions): Promise<ManualTransaction<Tx>>;
}

export interface ManualTransaction<Tx> {
  readonly route: Route<Tx>;
  commit(): Promise<void>;
  /** Does nothing if it has ended. */
  rollback(): Promise<void>;
}
