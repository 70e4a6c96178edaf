import { inBothModes, loggedResources } from "../../fixtures/disposal.js";
import { Box, gate, rejection, tick } from "../../fixtures/support.js";
import { scoped, singleton } from "../index.js";
import { Control } from "../internal.js";

const { log, Resource } = loggedResources();

inBothModes((containerOf) => {
  const scopeWith = (begin, more = {}) =>
    containerOf({
      tx: scoped.async(begin),
      a: scoped(Box, (c) => [c.tx]),
      b: scoped(Box, (c) => [c.tx]),
      ...more,
    }).createScope();

  test("readers share a scope's pending build, whenever they come", async () => {
    const opened = gate();
    const begin = jest.fn(() => opened.promise);
    const scope = scopeWith(begin);
    const reads = [scope.resolve("a"), scope.resolve("b")];
    await tick();
    opened.open(new Resource("tx"));
    reads.push(scope.resolve("tx"));
    const [a, b, tx] = await Promise.all(reads);
    expect(a.args[0]).toBe(tx);
    expect(b.args[0]).toBe(tx);
    expect(begin).toHaveBeenCalledTimes(1);
    await scope.dispose();
    expect(log).toEqual(["tx"]);
  });

  test.each([
    ["rejects", (cause) => Promise.reject(cause)],
    [
      "throws",
      (cause) => {
        throw cause;
      },
    ],
  ])(
    "when the factory %s, each reader gets its own path and the next tries again",
    async (_, fail) => {
      const cause = new Error("down");
      let calls = 0;
      const scope = scopeWith(() => (calls++ ? Promise.resolve("up") : fail(cause)));
      const errors = await Promise.all([scope.resolve("a"), scope.resolve("b")].map(rejection));
      expect(errors.map(({ path }) => path)).toEqual([
        ["a", "tx"],
        ["b", "tx"],
      ]);
      expect(errors.map((error) => error.cause)).toEqual([cause, cause]);
      expect((await scope.resolve("b")).args).toEqual(["up"]);
      expect(calls).toBe(2);
      await scope.dispose();
    },
  );

  test("a factory that starts a read of its own dependent runs once", async () => {
    let calls = 0;
    let inner;
    const scope = scopeWith(async () => {
      if (!calls++) inner = scope.resolve("b");
      return new Resource("tx");
    });
    const a = await scope.resolve("a");
    expect((await inner).args[0]).toBe(a.args[0]);
    expect(calls).toBe(1);
  });

  test("a factory gets its arguments as they are when it starts, a turn after the read", async () => {
    const app = containerOf({
      db: singleton(Box),
      tx: scoped.async(
        async (db) => db,
        (c) => [c.db],
      ),
    });
    const cleared = app.config.db;
    const scope = app.createScope();
    const reads = [scope.resolve("tx"), scope.resolve("tx")];
    app.clear();
    const [first, second] = await Promise.all(reads);
    expect(first).not.toBe(cleared);
    expect(first).toBe(app.config.db);
    expect(second).toBe(first);
  });

  test("two factories overlap, show as busy, and hold up the disposal until they end", async () => {
    const gates = [gate(), gate()];
    const scope = scopeWith(() => gates[0].promise, {
      lock: scoped.async(() => gates[1].promise),
      both: scoped(Box, (c) => [c.tx, c.lock]),
    });
    const busy = () => new Control(scope).busyFields().map(({ address }) => address);
    const both = scope.resolve("both");
    await tick();
    expect(busy().toSorted()).toEqual(["lock", "tx"]);
    gates[0].open(new Resource("tx"));
    await tick();
    expect(busy()).toEqual(["lock"]);
    const disposal = scope.dispose();
    await tick();
    expect(log).toEqual([]);
    gates[1].open(new Resource("lock"));
    await Promise.all([both, disposal]);
    expect(log.toSorted()).toEqual(["lock", "tx"]);
  });
});
