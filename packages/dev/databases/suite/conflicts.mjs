import assert from "node:assert/strict";
import { it } from "node:test";
import { openSqlite } from "./libraries.mjs";
import {
  assertStored,
  assertWholePool,
  DATABASE,
  DATABASE_URL,
  failure,
  gate,
  hasServer,
  ignore,
  isFailure,
  isPostgres,
  observe,
  range,
  using,
} from "./pair.mjs";

const RAISE = {
  postgres: "do $$ begin raise serialization_failure; end $$",
  mysql: "signal sqlstate '40001' set mysql_errno = 1213",
};

export default function conflicts() {
  const { transactions, atomically, add, query } = using();
  const counters = async () =>
    (await observe("select n from counters order by id")).map(({ n }) => n);

  /** A statement that meets a conflict. */
  async function conflict() {
    if (DATABASE !== "sqlite") return query(RAISE[isPostgres ? "postgres" : "mysql"]);
    const other = openSqlite(DATABASE_URL);
    other.exec("begin immediate");
    return add("blocked").finally(() => other.exec("rollback").close());
  }

  for (const [where, meet] of Object.entries({
    "left alone": conflict,
    caught: () => conflict().catch(ignore),
    "caught outside a savepoint": () => atomically(conflict).catch(ignore),
    "replaced by the work's own error": () => conflict().catch(() => Promise.reject(failure)),
  }))
    it(`runs the whole work again after a conflict that is ${where}`, async () => {
      const sent = [];
      let attempts = 0;
      const work = async () => {
        const attempt = ++attempts;
        await transactions.afterCommit(() => sent.push(attempt));
        if (attempt === 1) await meet();
        await add(`attempt ${attempt}`).catch(ignore);
      };
      await atomically(work, { retries: 3 });
      assert.deepEqual(sent, [2]);
      await assertStored(["attempt 2"]);
    });

  it("throws the last conflict when the retries run out, and by default has none", async () => {
    for (const [options, attempts] of [
      [undefined, 1],
      [{ retries: 2 }, 3],
    ]) {
      const met = [];
      const work = () => conflict().catch((error) => void met.push(error));
      const thrown = await atomically(work, options).catch((error) => error);
      assert.equal(met.length, attempts);
      assert.ok(thrown === met.at(-1) || thrown === met.at(-1).cause);
    }
  });

  it("does not retry another failure, even one that looks like a conflict", async () => {
    let attempts = 0;
    const foreign = Object.assign(new Error("from another database"), { code: "40001" });
    await assert.rejects(atomically(() => (attempts++, Promise.reject(foreign)), { retries: 3 }));
    await assert.rejects(
      atomically(() => conflict().catch(() => Promise.reject(failure))),
      isFailure,
    );
    assert.equal(attempts, 1);
  });

  if (isPostgres)
    it("rejects if COMMIT fails, and retries if that is a conflict", async () => {
      for (const sql of [
        "drop sequence if exists commits",
        "create sequence commits",
        `create or replace function at_commit() returns trigger language plpgsql as $$ begin
          if new.name = 'refused' then raise 'refused at commit'; end if;
          if nextval('commits') = 1 then raise serialization_failure; end if;
          return new;
        end $$`,
        `create constraint trigger at_commit after insert on notes initially deferred
          for each row when (new.name in ('refused', 'contested')) execute function at_commit()`,
      ])
        await observe(sql);
      const sent = [];
      const work = (name) => add(name).then(() => transactions.afterCommit(() => sent.push(name)));
      await assert.rejects(
        atomically(() => work("refused"), { retries: 3 }),
        /refused at commit/,
      );
      await atomically(() => work("contested"), { retries: 1 });
      assert.deepEqual(sent, ["contested"]);
      await assertStored(["contested"]);
      await assertWholePool();
    });

  if (hasServer)
    it("leaves no half of a request after a real deadlock inside a caught savepoint", async () => {
      const holding = [gate(), gate()];
      const request = async (me) => {
        await add(`debit ${me}`);
        await query(`update counters set n = n + 1 where id = ${1 + me}`);
        holding[me].open();
        await Promise.all(holding);
        await atomically(() => query(`update counters set n = n + 1 where id = ${2 - me}`)).catch(
          ignore,
        );
        await add(`credit ${me}`).catch(ignore);
      };
      await Promise.all([0, 1].map((me) => atomically(() => request(me), { retries: 10 })));
      await assertStored(["debit 0", "credit 0", "debit 1", "credit 1"]);
      assert.deepEqual(await counters(), [2, 2]);
    });

  it("lets 50 serializable requests on one row all succeed, with 10 retries", async () => {
    const increment = async () => {
      const [{ n }] = await query("select n from counters where id = 1");
      await query(`update counters set n = ${n + 1} where id = 1`);
    };
    const options = { isolation: "serializable", retries: 10 };
    await Promise.all(range(50).map(() => atomically(increment, options)));
    assert.deepEqual(await counters(), [50, 0]);
  });
}
