import { containerOf } from "../../fixtures/support.js";
import { collectWarnings } from "../../fixtures/warnings.js";
import { lazy, scoped, singleton, value } from "../index.js";

collectWarnings();

let closed;
beforeEach(() => (closed = 0));
class Pool {
  fork = () => new Pool();
  get = () => this;
  [Symbol.dispose]() {
    closed++;
  }
}
const proxy = (target) => new Proxy(target, {});

async function closedByRequests(fields) {
  const app = containerOf(fields);
  for (let request = 0; request < 250; request++)
    await app.withScope({}, ({ config }) => config.user);
  return closed;
}

test.each([
  (c) => [c.db.pool],
  (c) => [c.db.pool, () => 1],
  ({ db }) => [db.pool],
  (c) => [c.db?.pool],
])("no request closes a singleton's member through a proxy, given as %s", async (args) => {
  const db = singleton(() => ({ pool: new Pool() }));
  expect(await closedByRequests({ db, user: scoped.from(args, proxy) })).toBe(0);
});

test("nor a frozen singleton, nor the last of many of one class", async () => {
  const many = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`p${n}`, singleton(Pool)]));
  expect(
    await closedByRequests({
      ...many,
      frozen: singleton(() => Object.freeze(new Pool())),
      all: singleton(Array, (c) => Object.keys(many).map((name) => c[name])),
      last: scoped.from(
        (c) => [lazy(c.p39), c.all],
        (get) => proxy(get()),
      ),
      user: scoped.from((c) => [c.frozen, c.last], proxy),
    }),
  ).toBe(0);
});

test.each([
  [{ a: new Pool() }, (pools, key) => pools[key], 0],
  [{ pool: new Pool() }, (db) => db.pool, 0],
  [new Map([["a", new Pool()]]), (pools, key) => pools.get(key), 0],
  [new Map([["a", new Pool()]]), (pools) => pools.get("a"), 0],
  [new Pool(), (pool) => pool.fork(), 250],
  [new Pool(), (pool) => proxy(pool.fork()), 250],
  [{ get: () => new Pool() }, (pool, key) => pool.get(key), 250],
])(
  "a request closes what it acquired, and not what it looked up (%#)",
  async (source, make, count) => {
    expect(
      await closedByRequests({
        source: value(source),
        user: scoped.from((c) => [c.source, "a"], make),
      }),
    ).toBe(count);
  },
);

test("a new frozen object is closed, though it looks just like a frozen singleton", async () => {
  class Handle {
    [Symbol.dispose]() {
      closed++;
    }
  }
  const open = () => Object.freeze(new Handle());
  const fields = { first: singleton(open), user: scoped(open, (c) => [c.first]) };
  expect(await closedByRequests(fields)).toBe(250);
});

test.each([
  ["no node:util", undefined],
  ["a node:util without types", {}],
])("a runtime with %s still tells a proxy of a singleton from a new object", (_, util) =>
  jest.isolateModulesAsync(async () => {
    const { Config, getConfig, getContainer, scoped, singleton } = await import("../index.js");
    class App extends Config {
      pool = singleton(Pool);
      borrowed = scoped(proxy, () => [this.pool]);
      own = scoped(Pool, () => [this.borrowed]);
    }
    const scope = getContainer(getConfig(App)).createScope();
    const builtin = jest.spyOn(process, "getBuiltinModule").mockReturnValue(util);
    try {
      scope.get("own");
    } finally {
      builtin.mockRestore();
    }
    await scope.dispose();
    expect(closed).toBe(1);
  }),
);
