// What services do with a client that they believe is the library's own.
import assert from "node:assert/strict";
import { AsyncResource } from "node:async_hooks";
import { it } from "node:test";
import {
  assertStored,
  assertWholePool,
  causedBy,
  fail,
  ignore,
  isFailure,
  library,
  refusal,
  using,
} from "./pair.mjs";

export default function standIn() {
  const { transactions, atomically, add, db } = using();
  const { transaction, begin, stream } = library;
  const addTo = async (tx, name) => void (await library.add(tx, name));

  if (transaction) {
    it("the library's own transaction method is atomically", async () => {
      const sent = [];
      const both = async (tx, name) => {
        await addTo(tx, `${name} by tx`);
        await add(`${name} by db`);
        await transactions.afterCommit(() => sent.push(name));
        return name;
      };
      assert.equal(await transaction(db, (tx) => both(tx, "a")), "a");
      await assert.rejects(
        transaction(db, (tx) => both(tx, "b").then(fail)),
        isFailure,
      );
      await assert.rejects(
        atomically(() => transaction(db, (tx) => both(tx, "c")).then(fail)),
        isFailure,
      );
      await transaction(db, (tx) => atomically(() => addTo(tx, "d").then(fail)).catch(ignore));
      await assertStored(["a by tx", "a by db"]);
      assert.deepEqual(sent, ["a"]);
    });

    it("its tx stays with its transaction, in another async context and after the end", async () => {
      const elsewhere = AsyncResource.bind((work) => work());
      const work = (tx) => elsewhere(() => addTo(tx, "a")).then(fail);
      await assert.rejects(transaction(db, work), isFailure);
      const [leaked] = await transaction(db, async (tx) => [tx]);
      await assert.rejects(addTo(leaked, "late"), causedBy("ENDED"));
      await assertStored([]);
    });
  }

  if (transaction?.length === 3)
    it("it may ask for an isolation level only if the transaction under way has it", async () => {
      const work = () => transaction(db, (tx) => addTo(tx, "a"), "serializable");
      await assert.rejects(atomically(work), refusal("BAD_OPTION"));
      await atomically(work, { isolation: "serializable" });
      await assertStored(["a"]);
    });

  if (begin) {
    const byHand = async (name, end, beside) => {
      const open = await begin(db);
      await addTo(open.tx, name);
      await beside?.();
      await open[end]();
    };

    it("a transaction that is ended by hand is a savepoint inside another", async () => {
      await byHand("a", "commit");
      await byHand("b", "rollback");
      await assert.rejects(
        atomically(() => byHand("c", "commit").then(fail)),
        isFailure,
      );
      await atomically(async () => {
        await byHand("d", "rollback");
        await byHand("e", "commit", () => add("beside"));
      });
      await assertStored(["a", "e", "beside"]);
      await assertWholePool();
    });

    it("the whole fails if such a savepoint takes other work down with it", async () => {
      await assert.rejects(
        atomically(() => byHand("a", "rollback", () => add("beside"))),
        refusal("ROLLED_BACK"),
      );
      await assertStored([]);
    });
  }

  if (stream) {
    const fill = () => Promise.all(["a", "b", "c"].map(add));
    const ALL = "select name from notes";

    it("a stream reads its transaction's rows", async () => {
      const names = [];
      await atomically(async () => {
        await fill();
        for await (const { name } of await stream(db, ALL)) names.push(name);
        await add("after");
      });
      assert.deepEqual(names.sort(), ["a", "b", "c"]);
      await assertStored(["a", "b", "c", "after"]);
    });

    it("a stream that is left open does not keep its transaction from ending", async () => {
      const leaveOpen = async () => {
        await fill();
        await (await stream(db, ALL))[Symbol.asyncIterator]().next();
      };
      await assert.rejects(
        atomically(() => leaveOpen().then(fail)),
        isFailure,
      );
      await atomically(leaveOpen);
      await assertStored(["a", "b", "c"]);
      await assertWholePool();
    });

    it("a stream that fails fails its transaction, although that is caught", async () => {
      const read = async () => {
        for await (const row of await stream(db, "select missing from notes")) assert.fail(row);
      };
      await assert.rejects(
        atomically(() => fill().then(read).catch(ignore)),
        refusal("ROLLED_BACK"),
      );
      await assertStored([]);
    });
  }
}
