import assert from "node:assert/strict";
import { it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import {
  assertStored,
  assertWholePool,
  causedBy,
  DATABASE,
  fail,
  failure,
  gate,
  hasServer,
  ignore,
  isFailure,
  isPostgres,
  library,
  range,
  refusal,
  using,
} from "./pair.mjs";

export default function rules() {
  const { transactions, atomically, add, query, db } = using();

  it("stores work that resolves, and shows it to others only then", async () => {
    const result = await atomically(async () => {
      await add("a");
      if (hasServer) await assertStored([]);
      return 7;
    });
    assert.equal(result, 7);
    await assertStored(["a"]);
  });

  it("stores nothing of work that throws, and rejects with the very value", async () => {
    for (const thrown of [failure, Object.freeze({ statusCode: 404 }), "text", undefined, null]) {
      const work = () => add("a").then(() => Promise.reject(thrown));
      assert.deepEqual(await atomically(work).catch((error) => [error === thrown]), [true]);
    }
    await assertStored([]);
  });

  it("runs a lazy query that the work returns inside the transaction", async () => {
    await assert.rejects(
      atomically(() => atomically(() => library.add(db, "a")).then(fail)),
      isFailure,
    );
    await atomically(() => library.add(db, "b"));
    await assertStored(["b"]);
  });

  it("fails after a failed statement, although the work caught it and went on", async () => {
    const work = async () => {
      await add("a");
      await add("a").catch(ignore);
      await add("b").catch(ignore);
    };
    await assert.rejects(atomically(work), refusal("ROLLED_BACK"));
    await assertStored([]);
  });

  it("waits for a statement that nobody awaited, and fails if that does", async () => {
    const work = async (name) => {
      await add(name);
      query("insert into notes values ('b')").catch(ignore);
      await sleep(0);
    };
    await atomically(() => work("a"));
    await assert.rejects(
      atomically(() => work("c")),
      refusal("ROLLED_BACK"),
    );
    await assertStored(["a", "b"]);
  });

  it("undoes a failed savepoint alone, at any depth", async () => {
    await atomically(async () => {
      await add("a");
      await assert.rejects(
        atomically(() => atomically(() => add("b")).then(fail)),
        isFailure,
      );
      await assert.rejects(atomically(() => add("c").then(() => add("a"))));
      await assert.rejects(
        atomically(() => add("a").catch(ignore)),
        refusal("ROLLED_BACK"),
      );
      await atomically(() => add("d"));
    });
    await assertStored(["a", "d"]);
  });

  it("lets savepoints and statements that start together take turns", async () => {
    const slowly = (name) => add(name).then(() => sleep(5));
    await atomically(() =>
      Promise.allSettled([
        atomically(() => slowly("undone").then(fail)),
        add("a"),
        atomically(() => slowly("b")),
        add("c"),
      ]),
    );
    await assertStored(["a", "b", "c"]);
  });

  it("rolls joined work back with the transaction that it joined", async () => {
    await transactions.join(() => add("a"));
    await assert.rejects(
      atomically(() => transactions.join(() => add("b")).then(fail)),
      isFailure,
    );
    await assertStored(["a"]);
  });

  it("refuses work that goes on after its transaction or savepoint has ended", async () => {
    for (const finish of [ignore, fail]) {
      const later = gate();
      const late = [];
      const leave = () => {
        late.push(
          assert.rejects(
            later.then(() => add("late")),
            causedBy("ENDED"),
          ),
        );
        for (const method of ["atomically", "join", "afterCommit"])
          late.push(
            assert.rejects(
              later.then(() => transactions[method](ignore)),
              refusal("ENDED"),
            ),
          );
        return finish();
      };
      await atomically(leave).catch(ignore);
      await atomically(async () => {
        await atomically(leave).catch(ignore);
        later.open();
        await Promise.all(late);
      });
    }
    await assertStored([]);
  });

  it("cuts off a savepoint that is still open when its transaction fails", async () => {
    const [begun, later] = [gate(), gate()];
    let savepoint;
    const inner = async () => {
      await add("a");
      begun.open();
      await later;
    };
    await assert.rejects(
      atomically(() => ((savepoint = atomically(inner)), begun.then(fail))),
      isFailure,
    );
    await atomically(async () => {
      await add("next");
      later.open();
      await assert.rejects(savepoint, refusal("ENDED"));
    });
    await assertStored(["next"]);
  });

  it("refuses SQL that would end the transaction behind its back", async () => {
    const implicit = DATABASE === "mysql" ? ["truncate notes", "create table t (n int)"] : [];
    const work = async () => {
      await add("a");
      for (const sql of ["COMMIT", "/* why */ rollback", "begin", ...implicit])
        await assert.rejects(query(sql), causedBy("UNSUPPORTED"));
      throw failure;
    };
    await assert.rejects(atomically(work), isFailure);
    await assertStored([]);
  });

  it("sends after the outermost commit, outside it, and never for work that was undone", async () => {
    const errors = [];
    const { transactions, atomically, add } = using({ onError: (error) => errors.push(error) });
    const send = (name) => transactions.afterCommit(() => add(name));
    await assert.rejects(
      atomically(() => send("rolled back").then(fail)),
      isFailure,
    );
    await atomically(async () => {
      await add("a");
      await transactions.afterCommit(() => assertStored(["a"]).then(fail));
      await atomically(() => atomically(() => send("undone")).then(fail)).catch(ignore);
      await atomically(() => send("sent"));
    });
    await send("at once");
    await assertStored(["a", "sent", "at once"]);
    assert.deepEqual(errors, [failure]);
  });

  it("keeps what outside() wrote when the transaction fails", async () => {
    let audit;
    const work = async () => {
      await add("a");
      audit = transactions.outside(() => library.add(db, "audit"));
      if (hasServer) await audit;
      throw failure;
    };
    await assert.rejects(atomically(work), isFailure);
    await audit;
    await assertStored(["audit"]);
  });

  it("keeps two Transactions apart", async () => {
    const other = using();
    let theirs;
    const work = async () => {
      await add("a");
      theirs = Promise.all([other.add("b"), other.atomically(() => other.add("c"))]);
      await (hasServer ? theirs : sleep(20));
      throw failure;
    };
    await assert.rejects(atomically(work), isFailure);
    await theirs;
    await assertStored(["b", "c"]);
  });

  it("passes isolation and readOnly on, or refuses them before any work runs", async () => {
    const never = () => assert.fail("The work ran.");
    const bad = refusal("BAD_OPTION");
    await atomically(() => assert.rejects(atomically(never, { isolation: "serializable" }), bad));
    await assert.rejects(atomically(never, { isolation: "snapshot" }), bad);
    if (DATABASE === "sqlite") {
      await assert.rejects(atomically(never, { isolation: "read committed" }), bad);
      await assert.rejects(atomically(never, { readOnly: true }), bad);
    } else {
      const options = { isolation: "repeatable read", readOnly: true };
      await assert.rejects(
        atomically(() => add("a"), options),
        (error) => /read.only/i.test(error.message + error.cause),
      );
    }
    const level = async () =>
      (await query("select current_setting('transaction_isolation') as level"))[0].level;
    if (isPostgres) {
      assert.equal(await atomically(level, { isolation: "repeatable read" }), "repeatable read");
      assert.equal(await atomically(level), "read committed");
    }
    await atomically(() => add("b"), { isolation: "serializable" });
    await assertStored(["b"]);
  });

  it("stores exactly the requests that succeed, of 200 at once with a third failing", async () => {
    const request = async (n) => {
      await add(`from ${n}`);
      await sleep(n % 3);
      await atomically(() => add(`to ${n}`));
      if (n % 3 === 0) await (n % 2 ? fail() : add(`to ${n}`));
    };
    const outcomes = await Promise.allSettled(range(200).map((n) => atomically(() => request(n))));
    const good = range(200).filter((n) => n % 3);
    assert.deepEqual(
      range(200).filter((n) => outcomes[n].status === "fulfilled"),
      good,
    );
    await assertStored(good.flatMap((n) => [`from ${n}`, `to ${n}`]));
    await assertWholePool();
  });
}
