import type { Pool, PoolClient, QueryResult } from "pg";
import { TransactionError, type Driver, type Isolation, type Route } from "../index.js";
import { ignore, modeOf, overriding } from "./shared.js";

type Callback = (error: unknown, ...results: unknown[]) => void;

/** A cursor, a query stream or a COPY. */
interface Submittable {
  submit: unknown;
  handleError(error: unknown, connection?: unknown): void;
  destroy?(error?: unknown): void;
  close?(callback: () => void): void;
}

export const isPool = (value: unknown): value is Pool =>
  typeof value === "object" && !!value && "totalCount" in value && "connect" in value;

/** A connection in use has no `error` listener of the pool's, and a promise would add ours too late. */
const checkOut = (pool: Pool) =>
  new Promise<PoolClient>((resolve, reject) => {
    pool.connect((error, client) =>
      client ? resolve(client.on("error", ignore)) : reject(error!),
    );
  });

export const pgDriver = (pool: Pool): Driver<Pool, PoolClient> => ({
  dialect: "postgres",
  async transaction(work, options) {
    const client = await checkOut(pool);
    let isClean = false;
    try {
      const mode = modeOf(options);
      await client.query(mode ? `begin ${mode}` : "begin");
      try {
        await work(client);
      } catch (error) {
        await client.query("rollback");
        isClean = true;
        throw error;
      }
      let answer: QueryResult;
      try {
        answer = await client.query("commit");
      } catch (error) {
        // A conflict leaves a sound connection, which the retry will want.
        isClean = (error as { code?: string }).code === "40001";
        throw error;
      }
      isClean = true;
      if (answer.command === "ROLLBACK")
        throw new TransactionError("ROLLED_BACK", "PostgreSQL answered COMMIT by rolling back.");
    } finally {
      client.release(!isClean);
      if (isClean) client.off("error", ignore);
    }
  },
  execute: (client, sql) => client.query(sql),
  standIn: (route) =>
    overriding(pool, {
      query: (...args: unknown[]) => query(route, pool, args),
      connect(callback?: Callback) {
        const { current } = route;
        if (!current) return callback ? pool.connect(callback) : pool.connect();
        const client = borrowed(route, pool, current);
        if (!callback) return Promise.resolve(client);
        process.nextTick(callback, undefined, client, () => client.release());
        return undefined;
      },
    }),
});

function textOf(query: unknown): string | undefined {
  const text = typeof query === "string" ? query : (query as { text?: unknown } | undefined)?.text;
  return typeof text === "string" ? text : undefined;
}

const isSubmittable = (query: unknown): query is Submittable =>
  typeof (query as Partial<Submittable> | undefined)?.submit === "function";

/** Calls `query` with whichever of its many signatures the user chose. */
const callQuery = (target: Pool | PoolClient, args: unknown[]) =>
  (target as unknown as { query(...args: unknown[]): Promise<unknown> }).query(...args);

function withCallback(args: unknown[], run: (args: unknown[]) => Promise<unknown>) {
  const callback = args.at(-1);
  if (typeof callback !== "function") return run(args);
  const answer = callback as Callback;
  run(args.slice(0, -1)).then((result) => answer(undefined, result), answer);
  return undefined;
}

function query(route: Route<PoolClient>, pool: Pool, args: unknown[]): unknown {
  const [first] = args;
  if (isSubmittable(first))
    return route.current ? submit(route, first, args) : callQuery(pool, args);
  return withCallback(args, (rest) =>
    route.run((client) => callQuery(client ?? pool, rest), { sql: textOf(first) }),
  );
}

function submit(route: Route<PoolClient>, stream: Submittable, args: unknown[]): Submittable {
  const handleError = stream.handleError.bind(stream);
  let isSent = false;
  const send = (client?: PoolClient) =>
    new Promise<void>((resolve, reject) => {
      isSent = true;
      stream.handleError = (error, connection) => {
        client?.off("drain", resolve);
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- passed on as it was thrown
        reject(error as Error);
        handleError(error, connection);
      };
      void callQuery(client!.once("drain", resolve), args);
    });
  const stop = () => (stream.destroy ? stream.destroy() : stream.close?.(ignore));
  route.run(send, { stop }).catch((error: unknown) => {
    if (!isSent) handleError(error);
  });
  return stream;
}

const BEGIN = /^\s*(?:begin|start\s+transaction)\b([\w\s,]*);?\s*$/i;
const END = /^\s*(commit|end|rollback|abort)(?:\s+work|\s+transaction)?\s*;?\s*$/i;
const ISOLATION = /read (un)?committed|repeatable read|serializable/;

/** What `connect()` gives in a transaction: the same connection, where BEGIN opens a savepoint. */
function borrowed(outer: Route<PoolClient>, pool: Pool, client: PoolClient): PoolClient {
  let own: ReturnType<typeof outer.begin> | undefined;
  let route = outer;

  async function send(args: unknown[]): Promise<unknown> {
    const text = textOf(args[0])?.toLowerCase() ?? "";
    const mode = BEGIN.exec(text)?.[1];
    const end = END.exec(text)?.[1];
    if (mode !== undefined) {
      const isolation = ISOLATION.exec(mode)?.[0] as Isolation | undefined; // as ISOLATION spells them
      own ??= outer.begin({ isolation, readOnly: mode.includes("read only") });
      ({ route } = await own);
    } else if (end) {
      const ending = own;
      own = undefined;
      route = outer;
      if (end === "commit" || end === "end") await (await ending)?.commit();
      else await ending?.then((transaction) => transaction.rollback(), ignore);
    } else {
      return query(own ? (await own).route : outer, pool, args);
    }
    return { command: (end ?? "begin").toUpperCase(), rowCount: null, rows: [], fields: [] };
  }

  return overriding(client, {
    query: (...args: unknown[]) =>
      isSubmittable(args[0]) ? query(route, pool, args) : withCallback(args, send),
    release: () => void send(["rollback"]),
  });
}
