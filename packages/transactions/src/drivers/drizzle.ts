import { TransactionRollbackError } from "drizzle-orm";
import {
  Transactions,
  type Driver,
  type Isolation,
  type Route,
  type TransactionsOptions,
} from "../index.js";
import { isPool, pgDriver } from "./pg-driver.js";
import { isPglite, pgliteDriver } from "./pglite-driver.js";
import { modeOf, nameOf, unsupported } from "./shared.js";

/** What we use of a Drizzle database beyond its public types. */
interface Inside {
  constructor: new (dialect: unknown, session: object, schema: unknown) => object;
  _: { schema?: object };
  dialect: unknown;
  session?: { client?: unknown };
  $cache?: unknown;
  $primary?: unknown;
}

interface Mode {
  isolationLevel?: Isolation;
  accessMode?: "read only" | "read write";
  deferrable?: boolean;
}

const SUPPORTED = "Use drizzle-orm/node-postgres with a Pool, or drizzle-orm/pglite.";

function driverUnder({ session, $primary }: Inside): Driver<object, unknown> {
  if ($primary) unsupported("Drizzle's withReplicas()", "Give it the primary database.");
  const kind: unknown =
    session && Reflect.get(session.constructor, Symbol.for("drizzle:entityKind"));
  const client = session?.client;
  if (kind === "NodePgSession" && isPool(client)) return pgDriver(client);
  if (kind === "PgliteSession" && isPglite(client)) return pgliteDriver(client);
  const name = typeof kind === "string" ? kind.replace(/Session$/, "") : "an unknown driver";
  return unsupported(`Drizzle with ${name} (on ${nameOf(client)})`, SUPPORTED);
}

/**
 * Transactions on a Drizzle database, on node-postgres or PGlite.
 *
 * @example
 * singleton(drizzleTransactions<NodePgDatabase<typeof schema>>, (c) => [c.drizzle])
 */
export function drizzleTransactions<Db extends { select: unknown; transaction: unknown }>(
  db: Db,
  options?: TransactionsOptions,
): Transactions<Db> {
  const inside = Object(db) as Inside; // driverUnder refuses anything else
  // Drizzle's own transactions lose dead connections, and reuse one whose rollback failed.
  const driver = driverUnder(inside);

  /** The same database on a stand-in for its client, so that prepared statements follow too. */
  function standIn(route: Route<unknown>): object {
    const client = driver.standIn(route);
    const session = Object.assign(Object.create(inside.session!) as object, { client });
    const copy = new inside.constructor(inside.dialect, session, inside._.schema && inside._);
    const transaction = (work: (tx: object) => Promise<unknown>, mode: Mode = {}) =>
      route.atomically(async (inner) => {
        if (mode.deferrable) await setTransaction(inner, { deferrable: true });
        return work(
          Object.assign(standIn(inner), {
            setTransaction: (later: Mode) => setTransaction(inner, later),
            rollback() {
              throw new TransactionRollbackError();
            },
          }),
        );
      }, optionsOf(mode));
    return Object.assign(copy, { $client: client, $cache: inside.$cache, transaction });
  }

  function setTransaction(route: Route<unknown>, mode: Mode) {
    const parts = [modeOf(optionsOf(mode)), mode.deferrable && "deferrable"].filter(Boolean);
    const sql = `set transaction ${parts.join(", ") || "read write"}`;
    return route.run((tx) => driver.execute(tx, sql));
  }

  return new Transactions({ ...driver, standIn: (route) => standIn(route) as Db }, options);
}

const optionsOf = ({ isolationLevel, accessMode }: Mode) => ({
  isolation: isolationLevel,
  readOnly: accessMode && accessMode === "read only",
});
