// On a driver that only records. packages/dev/databases has the tests on real databases.
import { AsyncLocalStorage } from "node:async_hooks";
import { Transactions } from "./index.js";

function recording(options?, overrides = {}) {
  const log = [];
  const execute = async (tx, sql) => {
    log.push(tx ? sql : `pool: ${sql}`);
    if (sql === "conflict")
      throw Object.assign(new Error(`conflict ${log.length}`), { code: "40001" });
  };
  const driver = {
    dialect: "postgres",
    async transaction(work, { isolation, readOnly }) {
      log.push(["begin", isolation, readOnly && "read only"].filter(Boolean).join(" "));
      try {
        await work("tx");
      } catch (error) {
        log.push("rollback");
        throw error;
      }
      log.push("commit");
    },
    execute,
    standIn: (route) => (sql) => route.run((tx) => execute(tx, sql), { sql }),
    ...overrides,
  };
  const transactions = new Transactions(driver, options);
  return { transactions, db: transactions.db, log };
}

test("a transaction sends its own statements and no others", async () => {
  const { transactions, db, log } = recording();
  await transactions.atomically(() => transactions.atomically(() => db("a")));
  await db("b");
  expect(log).toEqual([
    "begin",
    "savepoint specwire_1",
    "a",
    "release savepoint specwire_1",
    "commit",
    "pool: b",
  ]);
});

test("a call's options are laid over the defaults, which a savepoint ignores", async () => {
  const { transactions, log } = recording({ isolation: "serializable", readOnly: true });
  await transactions.atomically(() => transactions.atomically(() => {}), { readOnly: false });
  expect(log[0]).toBe("begin serializable");
});

test.each([
  [{ isolation: "SERIALIZABLE" }, /PostgreSQL has no isolation level 'SERIALIZABLE'. Use "read/],
  [{ retries: -1 }, /retries must be a whole number/],
  [{ retries: "3" }, /retries must be a whole number/],
  [{ readOnly: "yes" }, /readOnly must be true or false/],
  [{ isolationLevel: "serializable" }, /no option "isolationLevel". Use isolation, /],
  [null, /must be an object/],
])("%j is refused before anything begins", async (options, message) => {
  const { transactions, log } = recording();
  expect(() => recording(options)).toThrow(message);
  await expect(transactions.atomically(() => {}, options)).rejects.toThrow(message);
  expect(log).toEqual([]);
});

test.each([{ isolation: "serializable" }, { readOnly: true }, { retries: 1 }])(
  "a savepoint refuses %j",
  async (options) => {
    const { transactions } = recording();
    const nested = () => transactions.atomically(() => {}, options);
    await expect(transactions.atomically(nested)).rejects.toThrow(/savepoint, which cannot have/);
  },
);

test("join takes part in a transaction only if that is as isolated as it asks", async () => {
  const { transactions } = recording();
  const inside = (isolation) =>
    transactions.atomically(() => transactions.join(() => 1, { isolation: "repeatable read" }), {
      isolation,
    });
  expect(await inside("serializable")).toBe(1);
  await expect(inside("read committed")).rejects.toThrow(/asks for isolation: "repeatable read"/);
  await expect(inside(undefined)).rejects.toThrow(/asks for isolation/);
});

test("a promise in place of a function is refused", async () => {
  await expect(recording().transactions.atomically(Promise.resolve())).rejects.toThrow(
    /takes a function/,
  );
});

test("a client in place of a driver is refused", () => {
  expect(() => new Transactions({ query() {} })).toThrow(/takes a Driver.*pgTransactions/);
});

test("retries wait a growing, random time, and the last conflict is thrown", async () => {
  const sleep = jest
    .spyOn(jest.requireActual("node:timers/promises"), "setTimeout")
    .mockResolvedValue(undefined);
  const { transactions, db } = recording({ retries: 9 });
  await expect(transactions.atomically(() => db("conflict"))).rejects.toThrow("conflict 29");
  const waits = sleep.mock.calls.map(([ms]) => ms);
  sleep.mockRestore();
  expect(new Set(waits).size).toBe(9);
  expect(waits[0]).toBeLessThan(waits[3]);
  expect(waits[3]).toBeLessThan(waits[6]);
  expect(Math.max(...waits)).toBeLessThanOrEqual(2000);
});

test("a savepoint that nobody awaited ends before the commit", async () => {
  const { transactions, db, log } = recording();
  await transactions.atomically(() => {
    void transactions.atomically(() => new Promise(setImmediate).then(() => db("a")));
  });
  expect(log.slice(-3)).toEqual(["a", "release savepoint specwire_1", "commit"]);
});

test("a join that nobody awaited is stored whole, or not at all", async () => {
  const { transactions, db, log } = recording();
  const unawaited = (last) =>
    transactions.atomically(() => {
      transactions
        .join(() => db("a").then(() => new Promise(setImmediate).then(last)))
        .catch(() => {});
    });
  await unawaited(() => db("b"));
  await expect(unawaited(() => Promise.reject(new Error("late")))).rejects.toThrow("late");
  expect(log).toEqual(["begin", "a", "b", "commit", "begin", "a", "rollback"]);
});

test("the work and afterCommit run in the caller's async context, whichever the driver calls from", async () => {
  const request = new AsyncLocalStorage();
  const { transactions } = recording(
    {},
    { transaction: (work) => request.run("other", work, "tx") },
  );
  const seen = [];
  const note = () => seen.push(request.getStore());
  await request.run("mine", () =>
    transactions.atomically(() => (note(), transactions.afterCommit(note))),
  );
  expect(seen).toEqual(["mine", "mine"]);
});

test("an onError that throws does not fail a transaction that is stored", async () => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  const { transactions } = recording({ onError: () => Promise.reject("from onError") });
  await transactions.atomically(() => transactions.afterCommit(() => Promise.reject("from send")));
  expect(logged.mock.calls).toEqual([["from send", "from onError"]]);
  logged.mockRestore();
});

test("outside gives a plain result as it is", async () => {
  const { transactions } = recording();
  await transactions.atomically(() => expect(transactions.outside(() => 1)).toBe(1));
});

test("a driver that never calls its work fails the transaction", async () => {
  const { transactions } = recording({}, { transaction: async () => {} });
  await expect(transactions.atomically(() => {})).rejects.toThrow(/exactly once/);
});

test("a transaction that cannot begin leaves no sandbox behind", async () => {
  const { transactions } = recording({}, { transaction: () => Promise.reject(new Error("down")) });
  await expect(transactions.sandbox()).rejects.toThrow("down");
  await expect(transactions.sandbox()).rejects.toThrow("down");
});
