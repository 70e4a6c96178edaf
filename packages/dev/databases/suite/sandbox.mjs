import assert from "node:assert/strict";
import { AsyncResource } from "node:async_hooks";
import { it } from "node:test";
import {
  assertStored,
  assertWholePool,
  causedBy,
  fail,
  gate,
  ignore,
  isFailure,
  isPostgres,
  library,
  range,
  refusal,
  using,
} from "./pair.mjs";

export default function sandbox() {
  const { transactions, atomically, add, query, db } = using();
  const elsewhere = AsyncResource.bind((work) => work());

  /** What the work sees at its end. Nothing of it may be stored. */
  async function seenAfter(work) {
    const opened = await transactions.sandbox();
    let rows;
    try {
      await work();
      rows = await query("select name from notes");
    } finally {
      await opened[Symbol.asyncDispose]();
    }
    await assertStored([]);
    return rows.map(({ name }) => name).sort();
  }

  it("undoes work from any async context, and goes on after a failed statement", async () => {
    const seen = await seenAfter(async () => {
      await elsewhere(() => add("a"));
      await assert.rejects(add("a"));
      await elsewhere(() => atomically(() => add("b"), { isolation: "serializable" }));
    });
    assert.deepEqual(seen, ["a", "b"]);
    await add("after");
    await assertStored(["after"]);
    await assertWholePool();
  });

  it("lets transactions take turns, and runs afterCommit and outside", async () => {
    const request = async (n) => {
      await add(`row ${n}`);
      await transactions.outside(() => add(`audit ${n}`));
      await transactions.afterCommit(() => add(`sent ${n}`));
      if (n % 2) await fail();
    };
    const seen = await seenAfter(() =>
      Promise.allSettled(range(4).map((n) => atomically(() => request(n)))),
    );
    assert.deepEqual(seen, ["audit 0", "audit 2", "row 0", "row 2", "sent 0", "sent 2"]);
  });

  it("undoes the library's own transactions", async () => {
    const seen = await seenAfter(async () => {
      await library.transaction?.(db, async (tx) => void (await library.add(tx, "callback")));
      const open = await library.begin?.(db);
      if (open) await library.add(open.tx, "by hand").then(open.commit);
    });
    assert.deepEqual(
      seen,
      [library.begin && "by hand", library.transaction && "callback"].filter(Boolean),
    );
  });

  it("refuses a second sandbox, and work that outlives the first", async () => {
    const later = gate();
    let late;
    await seenAfter(async () => {
      await assert.rejects(transactions.sandbox(), refusal("UNSUPPORTED"));
      await atomically(
        () => void (late = later.then(() => transactions.outside(() => add("late")))),
      );
      await assert.rejects(
        atomically(() => add("a").then(fail)),
        isFailure,
      );
    });
    later.open();
    await assert.rejects(late, causedBy("ENDED"));
  });

  if (isPostgres)
    it("keeps readOnly to the transaction that asked for it", async () => {
      const seen = await seenAfter(async () => {
        await assert.rejects(atomically(() => add("a"), { readOnly: true }));
        await atomically(ignore, { readOnly: true });
        await add("b");
      });
      assert.deepEqual(seen, ["b"]);
    });
}
