// The library and database under test, which the environment names, and what the tests share.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createRequire } from "node:module";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { LIBRARIES } from "./libraries.mjs";

const require = createRequire(import.meta.url);

export const { LIBRARY, DATABASE, DATABASE_URL } = process.env;
export const isPostgres = DATABASE === "postgres" || DATABASE === "pglite";
export const hasServer = DATABASE === "postgres" || DATABASE === "mysql";

export const open = (url = DATABASE_URL) => LIBRARIES[LIBRARY]({ database: DATABASE, url });

export const library = await open();

/** Runs SQL where only committed rows show: on a new connection, if there is a server. */
export async function observe(sql) {
  if (!hasServer) return library.query(library.client, sql);
  if (DATABASE === "mysql") {
    const connection = await require("mysql2/promise").createConnection(DATABASE_URL);
    return (await connection.query(sql).finally(() => connection.destroy()))[0];
  }
  const client = new (require("pg").Client)(DATABASE_URL).on("error", () => {});
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

export async function assertStored(names) {
  const rows = await observe("select name from notes");
  assert.deepEqual(rows.map(({ name }) => name).sort(), names.toSorted());
}

/** A `Transactions`, with short ways to write through its `db`. */
export function using(options, on = library) {
  const transactions = on.wrap(on.client, options);
  return {
    transactions,
    db: transactions.db,
    atomically: (...args) => transactions.atomically(...args),
    add: async (name) => void (await on.add(transactions.db, name)),
    query: async (sql) => on.query(transactions.db, sql),
  };
}

export const range = (length) => [...Array(length).keys()];
export const ignore = () => {};
export const failure = new Error("The work failed.");
export const fail = () => Promise.reject(failure);
export const isFailure = (error) => error === failure;
export const refusal = (code) => ({ name: "TransactionError", code });

/** Libraries wrap what the driver underneath them throws. */
export const causedBy = (code) => (error) => (error.code ?? error.cause?.code) === code;

export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

export async function eventually(isMet) {
  for (let tries = 0; tries < 1200; tries++, await sleep(50)) if (await isMet()) return;
  assert.fail(`never came true: ${isMet}`);
}

/** No connection is in a transaction, and ten can be used at once. */
export async function assertWholePool(on = library) {
  if (!hasServer) return;
  const inTransaction =
    DATABASE === "mysql"
      ? "select 1 from information_schema.innodb_trx"
      : "select 1 from pg_stat_activity where xact_start is not null and pid <> pg_backend_pid() and backend_type = 'client backend'";
  // MariaDB refreshes that table only if nobody has read it for 100 ms.
  await eventually(async () => !(await observe(inTransaction)).length || sleep(150));
  const { atomically, query } = using({}, on);
  const everyone = gate();
  let count = 0;
  const hold = async () => {
    await query("select 1");
    if (++count === 10) everyone.open();
    await everyone;
  };
  await Promise.all(range(10).map(() => atomically(hold)));
}

/** The library again, behind a proxy that can change, count or lose what it sends. */
export async function behindProxy(t, search = "") {
  const url = new URL(DATABASE_URL);
  const { port, hostname } = url;
  const links = new Set();
  const proxy = {
    edit: (data) => data,
    /** As a load balancer does: a connection that it has forgotten is reset on its next packet. */
    forget: () => links.forEach((link) => (link.isForgotten = true)),
  };
  const server = createServer({ noDelay: true }, (client) => {
    const link = { client, upstream: connect({ port, host: hostname, noDelay: true }) };
    links.add(link);
    client.on("data", (data) =>
      link.isForgotten ? client.resetAndDestroy() : link.upstream.write(proxy.edit(data)),
    );
    link.upstream.pipe(client);
    for (const socket of [client, link.upstream])
      socket.on("error", ignore).on("close", () => (client.end(), link.upstream.end()));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  Object.assign(url, { port: server.address().port, search });
  const on = await open(url.href);
  t.after(async () => {
    await on.close();
    server.close();
    for (const { client } of links) client.destroy();
  });
  return { proxy, on, ...using({}, on) };
}
