// What only one library has.
import assert from "node:assert/strict";
import { it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import {
  assertStored,
  assertWholePool,
  DATABASE,
  fail,
  failure,
  ignore,
  isFailure,
  LIBRARY,
  library,
  refusal,
  using,
} from "./pair.mjs";

const { transactions, atomically, add, db } = using();
const undone = (work) =>
  assert.rejects(
    atomically(async () => (await work(), fail())),
    isFailure,
  );

const PARTICULARS = {
  pg() {
    it("a query with a callback joins the transaction, and so does what the callback does", async () => {
      const twice = (done) =>
        db.query("insert into notes values ('a')", () =>
          db.query("insert into notes values ($1)", ["b"], done),
        );
      await undone(promisify(twice));
      await assertStored([]);
    });

    it("refuses a client that is no pool", () => {
      assert.throws(() => library.wrap(new library.client.Client()), /pg with Client/);
    });
  },

  pglite() {
    it("tx.rollback() undoes the work and returns its result", async () => {
      const work = async (tx) => (await add("a"), await tx.rollback(), tx.closed);
      assert.equal(await db.transaction(work), true);
      await assertStored([]);
    });

    it("refuses to wait for ever for its one connection", async () => {
      await assert.rejects(
        atomically(() => transactions.outside(() => add("a"))),
        refusal("STALLED"),
      );
      await assertStored([]);
    });
  },

  drizzle() {
    it("a prepared statement and a relational query follow each transaction", async () => {
      const insert = library.add(db, "a").prepare("insert_a");
      const { notes } = db.query;
      await undone(async () => {
        await insert.execute();
        assert.deepEqual(await notes.findMany(), [{ name: "a" }]);
      });
      await assertStored([]);
    });

    it("tx.rollback() and tx.transaction() work as Drizzle's", async () => {
      const { TransactionRollbackError } = await import("drizzle-orm");
      await db.transaction(async (tx) => {
        await add("a");
        const inner = tx.transaction((savepoint) => add("b").then(() => savepoint.rollback()));
        await assert.rejects(inner, TransactionRollbackError);
      });
      await assertStored(["a"]);
    });

    it("refuses another database by name", async () => {
      const { drizzle } = await import("drizzle-orm/mysql-proxy");
      assert.throws(() => library.wrap(drizzle(ignore)), /Drizzle with MySqlRemote/);
    });
  },

  kysely() {
    it("plugins, and a builder made beforehand, follow each transaction", async () => {
      const { CamelCasePlugin } = await import("kysely");
      const camel = db.withPlugin(new CamelCasePlugin());
      const insert = camel.insertInto("notes").values({ name: "a" });
      const work = async (tx) => {
        await insert.execute();
        assert.deepEqual(await tx.selectFrom("notes").select("name as theName").execute(), [
          { theName: "a" },
        ]);
        await db.connection().execute((held) => library.add(held, "b"));
        throw failure;
      };
      await assert.rejects(camel.transaction().execute(work), isFailure);
      await assertStored([]);
    });

    if (DATABASE === "postgres" && "supportsMultipleConnections" in db.getExecutor().adapter)
      it("an abort signal cancels a query in a transaction", async () => {
        const { sql } = await import("kysely");
        const work = () =>
          sql`select pg_sleep(600)`.execute(db, {
            signal: globalThis.AbortSignal.timeout(500),
            inflightQueryAbortStrategy: "cancel query",
          });
        await assert.rejects(atomically(work), { name: "TimeoutError" });
        await assertWholePool();
      });

    it("a controlled transaction's savepoints work inside a transaction", async () => {
      await atomically(async () => {
        const tx = await db.startTransaction().execute();
        await library.add(tx, "a");
        const after = await tx.savepoint("after a").execute();
        await library.add(after, "a").catch(() => after.rollbackToSavepoint("after a").execute());
        await tx.commit().execute();
      });
      await assertStored(["a"]);
    });

    it("refuses another database by name", async () => {
      const { Kysely, MssqlAdapter } = await import("kysely");
      const createAdapter = () => new MssqlAdapter();
      const other = new Kysely({
        dialect: { createAdapter, createDriver: ignore, createQueryCompiler: ignore },
      });
      assert.throws(() => library.wrap(other), /Kysely with MssqlAdapter/);
    });
  },

  typeorm() {
    const notes = transactions.follow((db) => db.getRepository(library.Note));

    it("a followed repository, its extensions and its builders join each transaction", async () => {
      const custom = notes.extend({
        add(name) {
          return this.save({ name });
        },
      });
      const insert = notes.createQueryBuilder().insert().values({ name: "b" });
      await undone(async () => {
        await custom.add("a");
        await insert.execute();
        await notes.manager.transaction((manager) => manager.withRepository(custom).add("c"));
        assert.equal(await notes.count(), 3);
      });
      await notes.save({ name: "d" });
      await assertStored(["d"]);
    });

    it("a relation's builder loads what the transaction has written", async () => {
      const related = () => db.createQueryBuilder().relation("links", "note").of("a").loadMany();
      await undone(async () => {
        await add("a");
        assert.deepEqual(await related(), [{ name: "a" }]);
      });
      assert.deepEqual(await related(), []);
    });

    it("a save() that nobody awaited is stored whole", async () => {
      let saved;
      await atomically(
        () => void (saved = notes.save([{ name: "a" }, { name: "b" }], { chunk: 1 })),
      );
      await saved;
      await assertStored(["a", "b"]);
    });

    it("a save() that fails in a sandbox leaves nothing, as on the pool", async (t) => {
      library.client.subscribers.push({ afterInsert: fail });
      t.after(() => library.client.subscribers.pop());
      const sandbox = await transactions.sandbox();
      t.after(() => sandbox[Symbol.asyncDispose]());
      await assert.rejects(notes.save({ name: "a" }), isFailure);
      assert.equal(await notes.count(), 0);
    });

    it("subscribers write in the transaction, and cannot fail one that is stored", async (t) => {
      const logged = t.mock.method(console, "error", ignore);
      library.client.subscribers.push({
        afterInsert: ({ entity, manager }) =>
          entity.name.length === 1 && manager.insert(library.Note, { name: `saw ${entity.name}` }),
        afterTransactionCommit: fail,
      });
      t.after(() => library.client.subscribers.pop());
      await undone(() => notes.save({ name: "a" }));
      await atomically(() => notes.save({ name: "b" }));
      await assertStored(["b", "saw b"]);
      assert.equal(logged.mock.callCount(), 1);
    });

    for (const method of [
      // On better-sqlite3, TypeORM 0.3.20 has no query events.
      ...(DATABASE === "sqlite" ? [] : ["beforeQuery", "afterQuery"]),
      "beforeTransactionStart",
      "afterTransactionStart",
      "beforeTransactionCommit",
      "afterTransactionCommit",
    ])
      it(`a subscriber with only ${method} is called as in TypeORM's own transaction`, async (t) => {
        const called = t.mock.fn();
        library.client.subscribers.push({ [method]: called });
        t.after(() => library.client.subscribers.pop());
        await library.client.transaction((manager) => manager.query("select 1"));
        const inOwn = called.mock.callCount();
        await atomically(() => transactions.db.query("select 1"));
        assert.notEqual(inOwn, 0);
        assert.equal(called.mock.callCount(), 2 * inOwn);
      });

    if (DATABASE === "sqlite")
      it("a save() beside a failing transaction is stored", async () => {
        await Promise.all([
          undone(() => add("a").then(() => sleep(20))),
          notes.save({ name: "b" }),
        ]);
        await assertStored(["b"]);
      });

    it("refuses another database by name", () => {
      const other = Object.create(library.client, { options: { value: { type: "oracle" } } });
      assert.throws(() => library.wrap(other), /TypeORM with oracle/);
    });
  },

  prisma() {
    it("a list of operations is one transaction, whichever client made them", async () => {
      const list = (...names) =>
        db.$transaction(names.map((name, at) => library.add(at ? library.client : db, name)));
      assert.deepEqual(await list("a", "b"), [{ name: "a" }, { name: "b" }]);
      await assert.rejects(list("c", "d", "a"), { code: "P2002" });
      await undone(() => list("e", "f"));
      await assertStored(["a", "b"]);
    });

    it("extensions follow, whether added before or after", async () => {
      const shouting = {
        result: { notes: { loud: { compute: ({ name }) => name.toUpperCase() } } },
      };
      const before = library.wrap(library.client.$extends(shouting)).db;
      for (const extended of [before, db.$extends(shouting)]) {
        const work = async (tx) => {
          assert.equal((await library.add(tx, "a")).loud, "A");
          await library.add(extended, "b");
          throw failure;
        };
        await assert.rejects(extended.$transaction(work), isFailure);
      }
      await assertStored([]);
    });

    it("an error of Prisma's own, such as a missing row, may be caught", async () => {
      await atomically(() => db.notes.findFirstOrThrow().catch(() => add("a")));
      await assertStored(["a"]);
    });

    it("nothing is stored after Prisma's timeout", async () => {
      const slow = () =>
        add("a")
          .then(() => sleep(300))
          .then(() => add("b"))
          .catch(ignore);
      await assert.rejects(db.$transaction(slow, { timeout: 100 }), /timeout of 100 ms/);
      await assertStored([]);
      await assertWholePool();
    });

    it("refuses another database by name", () => {
      const other = Object.create(library.client, { _activeProvider: { value: "mysql" } });
      assert.throws(() => library.wrap(other), /Prisma with mysql/);
    });
  },

  slonik() {
    it("an error of slonik's own, such as a missing row, may be caught", async () => {
      const { sql } = await import("slonik");
      await atomically(() => db.one(sql.unsafe`select name from notes`).catch(() => add("a")));
      await undone(() => db.connect((connection) => library.add(connection, "b")));
      await assertStored(["a"]);
    });
  },
};

export default PARTICULARS[LIBRARY];
