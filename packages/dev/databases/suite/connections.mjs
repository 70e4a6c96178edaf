// Rule 4, on a real server that misbehaves.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import {
  assertStored,
  assertWholePool,
  behindProxy,
  DATABASE,
  eventually,
  fail,
  ignore,
  isFailure,
  isPostgres,
  LIBRARY,
  observe,
  range,
  using,
} from "./pair.mjs";

const OWN_ID = `select ${isPostgres ? "pg_backend_pid()" : "connection_id()"} as id`;
const kill = (id) =>
  observe(isPostgres ? `select pg_terminate_backend(${id}, 5000)` : `kill ${id}`);

const losesSlots =
  LIBRARY === "slonik" &&
  process.env.VERSIONS === "oldest" &&
  "this slonik's own pool loses a slot when a connection dies in a query";

/** A pool finds its dead connections by trying them. */
const flush = ({ atomically, query }) =>
  Promise.allSettled(range(20).map(() => atomically(() => query("select 1"))));

export default function connections() {
  const main = using();
  const { atomically, add, query } = main;
  const killOwn = async () => kill((await query(OWN_ID))[0].id);

  it("rejects if its connection is killed, with the work's own error if it has one", async () => {
    await assert.rejects(atomically(() => add("a").then(killOwn)));
    await assert.rejects(
      atomically(() => add("b").then(killOwn).then(fail)),
      isFailure,
    );
    await assert.rejects(
      atomically(() =>
        atomically(killOwn)
          .catch(ignore)
          .then(() => add("c").catch(ignore)),
      ),
    );
    await assertStored([]);
    await assertWholePool();
  });

  /** Requests that were sent COMMIT may be stored although they rejected. No others may. */
  async function underLoad(disturb) {
    const outcomes = [];
    let isOn = true;
    async function client() {
      while (isOn) {
        const n = outcomes.push("failed") - 1;
        const work = async () => {
          await add(`from ${n}`);
          await add(`to ${n}`);
          outcomes[n] = "unknown";
        };
        await atomically(work).then(
          () => (outcomes[n] = "succeeded"),
          () => sleep(20),
        );
      }
    }
    const clients = Promise.all(range(12).map(client));
    try {
      await eventually(() => outcomes.includes("succeeded"));
      await disturb();
      const next = outcomes.length;
      await eventually(() => outcomes.includes("succeeded", next));
    } finally {
      isOn = false;
      await clients;
    }
    const stored = new Set((await observe("select name from notes")).map(({ name }) => name));
    const isStored = (outcome, n) =>
      outcome === "unknown" ? stored.has(`from ${n}`) : outcome === "succeeded";
    assert.ok(outcomes.some((outcome) => outcome !== "succeeded"));
    await assertStored(
      outcomes.flatMap((outcome, n) => (isStored(outcome, n) ? [`from ${n}`, `to ${n}`] : [])),
    );
    await flush(main);
    await assertWholePool();
  }

  it("survives connections that are killed under load", { skip: losesSlots }, () =>
    underLoad(async () => {
      const newest = isPostgres
        ? "select pid as id from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid() order by backend_start desc limit 3"
        : "select id from information_schema.processlist where db = database() and id <> connection_id() order by id desc limit 3";
      for (let round = 0; round < 10; round++)
        await Promise.allSettled((await observe(newest)).map(({ id }) => kill(id)));
    }),
  );

  it("survives a restart of the server under load", { skip: losesSlots }, () =>
    underLoad(async () => {
      // PostgreSQL restarts itself when a process of its own dies. The test restarts MariaDB.
      if (isPostgres)
        process.kill(await atomically(async () => (await query(OWN_ID))[0].id), "SIGKILL");
      else await observe("shutdown");
      await sleep(500);
      await eventually(() => observe("select 1").catch(ignore));
    }),
  );

  it("recovers after all its idle connections died unnoticed", { skip: losesSlots }, async (t) => {
    const proxied = await behindProxy(t);
    await assertWholePool(proxied.on);
    proxied.proxy.forget();
    await flush(proxied);
    await assertWholePool(proxied.on);
  });

  it("stores nothing after the server's statement timeout, although that is caught", async () => {
    const work = async () => {
      await add("a");
      if (isPostgres) await query("set local statement_timeout = 50");
      const slow = isPostgres
        ? "select 1 from pg_sleep(30)"
        : "set statement max_statement_time = 0.05 for select sleep(30)";
      await query(slow).catch(ignore);
    };
    await assert.rejects(atomically(work), { code: "ROLLED_BACK" });
    await assertStored([]);
  });

  // slonik has no such setting.
  if (isPostgres && LIBRARY !== "slonik")
    it("does not let the next request commit one that met pg's query_timeout", async (t) => {
      const { atomically, add, query } = await behindProxy(t, "?query_timeout=700");
      await observe("select 1");
      // The ROLLBACK that waits behind this statement times out too.
      await assert.rejects(
        atomically(() => add("failed").then(() => query("select 1 from pg_sleep(2)"))),
      );
      await assertWholePool();
      await atomically(() => add("next"));
      await assertStored(["next"]);
    });

  for (const [what, times] of [
    ["once", 1],
    ["every time", Infinity],
  ])
    it(`does not reuse a connection whose rollback fails ${what}`, async (t) => {
      const { proxy, on, atomically, add } = await behindProxy(t);
      let spoilt = 0;
      const spoil = (word) => (spoilt++ < times ? "nonsense" : word);
      proxy.edit = (data) =>
        Buffer.from(data.toString("latin1").replace(/rollback/i, spoil), "latin1");
      await assert.rejects(
        atomically(() => add("failed").then(fail)),
        isFailure,
      );
      assert.ok(spoilt);
      await atomically(() => add("next"));
      await assertStored(["next"]);
      await assertWholePool(on);
    });

  it("sends no more statements than the library's own transaction", async (t) => {
    const { proxy, on, atomically, add } = await behindProxy(t);
    async function countOf(work) {
      let count = 0;
      proxy.edit = (data) => ((count += statementsIn(data)), data);
      await work();
      return count;
    }
    const own = async (name) => {
      if (on.transaction)
        return on.transaction(on.client, async (tx) => void (await on.add(tx, name)));
      const { tx, commit } = await on.begin(on.client);
      return on.add(tx, name).then(commit);
    };
    await own("warm");
    const theirs = await countOf(() => own("a"));
    assert.ok(theirs >= 3);
    assert.equal(await countOf(() => atomically(() => add("b"))), theirs);
  });
}

function statementsIn(data) {
  if (DATABASE === "mysql") return 1;
  let count = 0;
  // A message is a letter and its length. Query and Execute each run a statement.
  for (let at = 0; at < data.length; at += 1 + data.readInt32BE(at + 1))
    if ("QE".includes(String.fromCharCode(data[at]))) count++;
  return count;
}
