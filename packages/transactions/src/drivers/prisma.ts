import { clearTimeout, setTimeout } from "node:timers";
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

/** How Prisma names the transaction of an operation. `route` is our addition. */
interface Ticket {
  kind: "itx" | "batch";
  id: unknown;
  route?: Route<Tx>;
}

interface Tx {
  client: Client;
  ticket: Ticket;
  /** The last operation, which may be several statements. */
  running?: Promise<unknown>;
}

interface Operation {
  operation: string;
  args: unknown;
  query: (args: unknown, params?: object) => PromiseLike<unknown>;
  __internalParams: { transaction?: Ticket };
}

interface PrismaOptions {
  isolationLevel?: string | undefined;
  timeout?: number | undefined;
  maxWait?: number | undefined;
}

type Lazy = PromiseLike<unknown> & { requestTransaction?(ticket: Ticket): PromiseLike<unknown> };

/** What we use of a client. Its types are generated, and leave out the members that start with `_`. */
interface Client {
  _activeProvider?: string;
  _engineConfig: { adapter?: { adapterName: string }; transactionOptions: { timeout: number } };
  _createPrismaPromise<T>(run: (ticket: Ticket) => Promise<T>): PromiseLike<T>;
  _createItxClient(ticket: Ticket, scope: string, scopes: { stack: string[] }): Client;
  $on?(...args: unknown[]): unknown;
  $extends(extension: object): Client;
  $executeRawUnsafe(sql: string): PromiseLike<unknown>;
  $transaction(work: (client: Client) => Promise<void>, options: PrismaOptions): Promise<void>;
}

/**
 * Transactions on a Prisma client that uses `@prisma/adapter-pg`. It stays yours to disconnect.
 *
 * @example
 * singleton(prismaTransactions<PrismaClient>, (c) => [c.prisma])
 */
export function prismaTransactions<Db extends { $transaction: unknown; $extends: unknown }>(
  prisma: Db,
  options?: TransactionsOptions,
): Transactions<Db> {
  const client = Object(prisma) as Client; // checked next
  if (typeof client._createItxClient !== "function")
    unsupported(`Prisma with ${nameOf(prisma)}`, "Give prismaTransactions a PrismaClient.");
  const adapter = client._engineConfig.adapter?.adapterName;
  if (adapter !== "@prisma/adapter-pg" || client._activeProvider !== "postgresql")
    unsupported(
      `Prisma with ${client._activeProvider} (on ${adapter ?? "no driver adapter"})`,
      "Use PostgreSQL, with @prisma/adapter-pg.",
    );
  const driver: Driver<Db, Tx> = {
    dialect: "postgres",
    transaction: (work, mode) => transaction(client, work, mode),
    execute: (tx, sql) => tx.client.$executeRawUnsafe(sql),
    standIn: (route) => standIn(client, route) as unknown as Db, // the same client, extended
  };
  return new Transactions(driver, options);
}

const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Prisma returns a connection to the pool even if its ROLLBACK failed. So we roll back first, and
 * keep the time limit ourselves, since Prisma's would roll back behind us.
 */
function transaction(
  prisma: Client,
  work: (tx: Tx) => Promise<void>,
  {
    isolation,
    readOnly,
    maxWait,
    timeout = prisma._engineConfig.transactionOptions.timeout,
  }: BeginOptions,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const inTransaction = async (client: Client) => {
      let timer: NodeJS.Timeout | undefined;
      let tx: Tx | undefined;
      try {
        if (readOnly) await client.$executeRawUnsafe("set transaction read only");
        const ticket = await client._createPrismaPromise((given) => Promise.resolve(given));
        await new Promise<void>((done, failed) => {
          const expire = () => {
            // Rejecting first has every later statement refused, before the rollback goes out.
            const error = timedOut(timeout);
            reject(error);
            setTimeout(failed, 0, error);
          };
          if (timeout < LONGEST_TIMER) timer = setTimeout(expire, timeout).unref();
          work((tx = { client, ticket })).then(done, failed);
        });
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- passed on as it was thrown
        const giveUp = () => reject(error as Error);
        await tx?.running?.catch(ignore);
        await forceRollback("postgres", (sql) => client.$executeRawUnsafe(sql), giveUp);
        throw error;
      } finally {
        clearTimeout(timer);
      }
    };
    const isolationLevel = isolation?.replace(/(?:^| )(\w)/g, (_, first: string) =>
      first.toUpperCase(),
    );
    prisma
      .$transaction(inTransaction, { isolationLevel, maxWait, timeout: LONGEST_TIMER })
      .then(resolve, reject);
  });
}

const timedOut = (timeout: number) =>
  new TransactionError(
    "ROLLED_BACK",
    `The transaction passed Prisma's timeout of ${timeout} ms. Raise transactionOptions.timeout on the client.`,
  );

function sqlOf({ operation, args }: Operation): string | undefined {
  if (!operation.startsWith("$")) return undefined;
  const text: unknown = Array.isArray(args)
    ? args[0]
    : (args as { sql?: unknown } | undefined)?.sql;
  return typeof text === "string" ? text : undefined;
}

/** An extension sees each operation when it runs, which for Prisma's lazy promises is when they are awaited. */
function standIn(prisma: Client, outer: Route<Tx>): Client {
  function $allOperations(call: Operation) {
    const { args, query, __internalParams: params } = call;
    const given = params.transaction;
    const route = given?.route ?? outer;
    if (given && !given.route && route.current)
      unsupported(
        "the Prisma client's own $transaction inside another",
        "It would commit by itself. Call $transaction on transactions.db.",
      );
    const send = (tx?: Tx) =>
      tx
        ? (tx.running = Promise.resolve(query(args, { ...params, transaction: tx.ticket })))
        : query(args);
    return route.run(send, { sql: sqlOf(call) });
  }

  function $transaction(
    this: Client,
    work: ((client: Client) => unknown) | Lazy[],
    { isolationLevel, timeout, maxWait }: PrismaOptions = {},
  ) {
    const isolation = isolationLevel?.replace(/\B[A-Z]/g, " $&").toLowerCase() as Isolation; // checked by the route
    const inTransaction = async (route: Route<Tx>) => {
      const ticket = { ...route.current!.ticket, route };
      if (typeof work === "function") return work(this._createItxClient(ticket, "", { stack: [] }));
      const results = [];
      for (const operation of work) {
        if (!operation?.requestTransaction)
          throw new TypeError(
            "$transaction([…]) takes Prisma's own promises. Do not await them first.",
          );
        results.push(await operation.requestTransaction(ticket));
      }
      return results;
    };
    // An operation keeps its first result, so a list of them cannot be run again.
    const retries = typeof work === "function" ? undefined : 0;
    return outer.atomically(inTransaction, { isolation, timeout, maxWait, retries });
  }

  return prisma.$extends({
    name: "specwire",
    query: { $allOperations },
    client: { $transaction, $on: prisma.$on?.bind(prisma) },
  });
}
