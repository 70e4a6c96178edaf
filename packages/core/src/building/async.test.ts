import { Box, caught, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import {
  forward,
  NotReadyError,
  prototype,
  scoped,
  scopeInput,
  select,
  singleton,
  value,
} from "../index.js";

test("dependents get the settled value after init, and then it reads synchronously", async () => {
  const init = async (db) => {
    await tick();
    db.args.push("ready");
  };
  const container = containerOf({
    db: singleton.async(async () => new Box(), undefined, { init }),
    user: singleton(
      (db) => [...db.args],
      (c) => [c.db],
    ),
  });
  expect(caught(() => container.config.user)).toBeInstanceOf(NotReadyError);
  expect(await container.resolve((c) => c.user)).toEqual(["ready"]);
  expect(container.config.db.args).toEqual(["ready"]);
});

test("resolve takes an address, or an array or object of refs", async () => {
  const container = containerOf({ a: singleton.async(async () => ({ n: 1 })), b: value(2) });
  expect(await container.resolve("b")).toBe(2);
  expect(await container.resolve((c) => [c.a.n, c.b])).toEqual([1, 2]);
  expect(await container.resolve((c) => ({ deep: { b: c.b }, map: new Map() }))).toEqual({
    deep: { b: 2 },
    map: new Map(),
  });
  await expect(container.resolve(["a", "b"])).rejects.toMatchObject({ code: "WIRING" });
  await expect(container.resolve("c")).rejects.toMatchObject({ code: "UNKNOWN_FIELD" });
  await expect(container.resolve(() => singleton(Box))).rejects.toMatchObject({ code: "WIRING" });
});

test("each build starts as soon as its own dependencies are there", async () => {
  const gates = { a: gate(), b: gate(), afterA: gate() };
  const started = [];
  const step = (name) => (started.push(name), gates[name].promise);
  const container = containerOf({
    a: singleton.async(step, () => ["a"]),
    b: singleton.async(step, () => ["b"]),
    afterA: singleton.async(step, (c) => ["afterA", c.a]),
    top: singleton(Box, (c) => [{ b: c.b }, c.afterA]),
  });
  const top = container.resolve("top");
  await tick();
  expect(started.toSorted()).toEqual(["a", "b"]);
  gates.a.open(1);
  await tick();
  expect(started).toContain("afterA");
  gates.b.open(2);
  gates.afterA.open(3);
  expect((await top).args).toEqual([{ b: 2 }, 3]);
});

test("concurrent readers share one build, and each gets its own path when it fails", async () => {
  const cause = new Error("down");
  const connect = jest.fn(async () => "up").mockRejectedValueOnce(cause);
  const container = containerOf({
    db: singleton.async(connect),
    a: singleton(Box, (c) => [c.db]),
    b: singleton(Box, (c) => [c.db]),
  });
  const errors = await Promise.all(["a", "b"].map((name) => rejection(container.resolve(name))));
  expect(errors).toMatchObject([
    { path: ["a", "db"], cause },
    { path: ["b", "db"], cause },
  ]);
  const [first, second] = await Promise.all([
    container.resolve("a"),
    container.resolve("a"),
    container.resolve("b"),
  ]);
  expect(first).toBe(second);
  expect(connect).toHaveBeenCalledTimes(2);
});

test("a thenable is injected untouched", async () => {
  const thenable = { then: jest.fn() };
  const container = containerOf({
    db: singleton.async(async () => 1),
    app: singleton(
      () => thenable,
      (c) => [c.db],
    ),
    alias: forward((c) => c.app),
    user: singleton.async(Box, (c) => [c.alias]),
  });
  const [user, app] = await container.resolve((c) => [c.user, c.app]);
  expect(user.args[0]).toBe(thenable);
  expect(app).toBe(thenable);
  expect(thenable.then).not.toHaveBeenCalled();
});

test("an async prototype is built at each injection, and select awaits only its branch", async () => {
  let count = 0;
  const unwanted = jest.fn();
  const container = containerOf({
    key: singleton.async(async () => "a"),
    a: prototype.async(async () => ++count),
    b: singleton.async(unwanted),
    box: singleton(Box, (c) => [c.a, select(c.key, { a: c.a, b: c.b })]),
  });
  expect((await container.resolve("box")).args).toEqual([1, 2]);
  expect(unwanted).not.toHaveBeenCalled();
});

test("concurrent scopes keep their own objects and share the singleton", async () => {
  const connect = jest.fn(() => tick().then(() => "db"));
  const container = containerOf({
    id: scopeInput(Number),
    db: singleton.async(connect),
    tx: scoped.async(
      (db, id) => tick().then(() => ({ db, id })),
      (c) => [c.db, c.id],
    ),
  });
  const ids = [...Array(20).keys()];
  const all = await Promise.all(ids.map((id) => container.createScope({ id }).resolve("tx")));
  expect(all).toEqual(ids.map((id) => ({ db: "db", id })));
  expect(connect).toHaveBeenCalledTimes(1);
});

test("one selector gives each scope, container and config class its own objects", async () => {
  const fields = () => ({
    db: singleton.async(async () => new Box()),
    id: scopeInput(),
    session: scoped(Box, (c) => [c.db, c.id]),
  });
  const containers = [containerOf(fields()), containerOf({ first: value(0), ...fields() })];
  const results = [];
  for (let id = 0; id < 500; id++) {
    const container = containers[id % 2];
    const result = await container.createScope({ id }).resolve((c) => [c.session.args, c.id]);
    expect(result[0][0]).toBe(container.config.db);
    results.push(result);
  }
  results.forEach((result, id) => expect(result).toEqual([[new Box(), id], id]));
});

test("a selector that reads a variable is run at each resolve", async () => {
  const container = containerOf({ a: value(1), b: value(2) });
  const results = ["a", "b"].map((name) => container.resolve((c) => c[name]));
  expect(await Promise.all(results)).toEqual([1, 2]);
});

test("a reader that comes as a dependency settles still shares the pending build", async () => {
  for (let turns = 0; turns < 20; turns++) {
    const build = jest.fn(() => {
      throw new Error("boom");
    });
    const container = containerOf({
      db: singleton.async(async () => 1),
      user: singleton(build, (c) => [c.db]),
    });
    const first = rejection(container.resolve("user"));
    for (let turn = 0; turn < turns; turn++) await null;
    const wasPending = !build.mock.calls.length;
    await Promise.all([first, rejection(container.resolve("user"))]);
    if (wasPending) expect(build).toHaveBeenCalledTimes(1);
  }
});

test.each(["pool", "repo", "tenantPool"])(
  "a request that gives up on %s, which it does not hold, ends without it",
  async (field) => {
    const connected = gate();
    const tenant = containerOf({
      pool: singleton.async(() => connected.promise),
      repo: prototype(
        (pool) => pool,
        (c) => [c.pool],
      ),
      tenantPool: scoped.async(() => connected.promise, undefined, { scope: "tenant" }),
    }).createScope({}, { name: "tenant" });
    let pending;
    const answer = tenant.withScope({}, (scope) =>
      Promise.race([(pending = scope.resolve(field)), tick().then(() => "fallback")]),
    );
    expect(await answer).toBe("fallback");
    connected.open("up");
    expect(await pending).toBe("up");
  },
);

test("what clear() forgets during a resolve is built again", async () => {
  const slow = gate();
  let builds = 0;
  const container = containerOf({
    a: singleton.async(async () => ++builds),
    b: scoped.async(() => slow.promise),
    both: scoped(Box, (c) => [c.a, c.b]),
  });
  await container.resolve("a");
  const both = container.createScope().resolve("both");
  container.clear();
  slow.open("b");
  expect((await both).args).toEqual([2, "b"]);
});
