import { inBothModes, loggedResources } from "../../fixtures/disposal.js";
import { unlessSourceIs } from "../../fixtures/source.js";
import { containerOf } from "../../fixtures/support.js";
import { collectWarnings } from "../../fixtures/warnings.js";
import { forward, prototype, scoped, singleton, value, wrap } from "../index.js";

const { log, Resource, disposals } = loggedResources();
const warnings = collectWarnings();

inBothModes((open) => {
  const tenants = () =>
    new Map([
      ["x", new Resource("other")],
      ["a", new Resource("pool")],
    ]);
  const find = (pools, id) => pools.get(id.toLowerCase());

  test("a Map from outside the selector is shared, and one that it makes is not", async () => {
    const outside = tenants();
    expect(await disposals(open({ field: scoped(find, () => [outside, "A"]) }))).toEqual([[], []]);
    expect(await disposals(open({ field: scoped(find, () => [tenants(), "A"]) }))).toEqual([
      ["pool"],
      [],
    ]);
  });

  test("a member of a singleton is shared, and so is a singleton under a wrap", async () => {
    const fields = {
      holder: singleton(() => ({ pools: tenants() })),
      pools: singleton(tenants),
      member: scoped(find, (c) => [c.holder.pools, "A"]),
      field: scoped(find, (c) => [c.pools, "A"]),
    };
    expect(await disposals(open(fields), "member")).toEqual([[], []]);
    expect(await disposals(open(fields, { pools: wrap((old) => new Map(old)) }))).toEqual([[], []]);
  });

  test("the scope's other disposables do not make its bundle a shared one", async () => {
    const app = open({
      tx: scoped(Resource, () => ["tx"]),
      bundle: scoped(
        () => ({ conn: new Resource("conn") }),
        (c) => [c.tx],
      ),
      field: scoped(
        (bundle) => bundle.conn,
        (c) => [c.bundle],
      ),
    });
    expect(await disposals(app)).toEqual([["conn", "tx"], []]);
  });

  test("a bundle with a disposer keeps its member, beside the scope's other disposables", async () => {
    const app = open({
      tx: scoped(Resource, () => ["tx"]),
      bundle: scoped(
        () => ({ conn: new Resource("conn") }),
        (c) => [c.tx],
        { dispose: () => log.push("bundle") },
      ),
      field: scoped(
        (bundle) => bundle.conn,
        (c) => [c.bundle],
      ),
    });
    expect(await disposals(app)).toEqual([["bundle", "tx"], []]);
  });

  test("a singleton disposes what it finds in another singleton's table, and not in a value's", async () => {
    const field = singleton(find, (c) => [c.pools, "A"]);
    expect(await disposals(open({ pools: singleton(tenants), field }))).toEqual([[], ["pool"]]);
    expect(await disposals(open({ pools: value(tenants()), field }))).toEqual([[], []]);
  });

  test.each([
    [5, []],
    [6, ["pool"]],
  ])("of an entry %i tables deep, a scope disposes %j, as in 0.3", async (depth, expected) => {
    const pool = new Resource("pool");
    const nested = Array.from({ length: depth }).reduce((inner) => [inner], pool);
    const field = scoped(
      (tables) => tables.flat(Infinity)[0],
      (c) => [c.tables],
    );
    expect(await disposals(open({ tables: value(nested), field }))).toEqual([expected, []]);
  });

  test("an instance of the field's class is its own, though the constructor has it listed", async () => {
    const enrol = (list, member) => list.push(member);
    class Session extends Resource {
      constructor(sessions) {
        super("session");
        enrol(sessions, this);
      }
    }
    const app = open({ sessions: value([]), field: scoped(Session, (c) => [c.sessions]) });
    expect([await disposals(app), warnings]).toEqual([[["session"], []], []]);
  });

  test("a get that acquires is told from a Map's, in objects that refer to themselves", async () => {
    const pool = { get: () => new Resource("own"), settings: tenants() };
    pool.pool = pool;
    const field = scoped(
      (pool) => pool.get(pool.settings),
      (c) => [c.pool],
    );
    expect(await disposals(open({ pool: value(pool), field }))).toEqual([["own"], []]);
  });

  const compiled = (text) => new Function(`return ${text}`)();
  const registry = () => {
    const pool = new Resource("pool");
    const pools = new Map([["a", pool]]);
    return {
      pools,
      main: pool,
      tenants: new Map([["a", { pool }]]),
      get hidden() {
        return pools;
      },
    };
  };

  test.each([
    "({ all, id }) => all.pools.get(id)",
    "({all:{pools:t},id:e})=>t.get(e)",
    "({ all, id }) => { const pool = all.pools.get(id); if (!pool) throw new Error(`no ${id}`); return pool; }",
    '({ all }) => all.pools.get("b") ?? all.main',
    "({ all, id }) => all.tenants.get(id).pool",
    "({ all, id }) => (all.pools.has(id) ? all.hidden.get(id.trim()) : null)",
    "({ all }, name = 'main') => all[name]",
  ])("what %s finds is the scope's only if the argument is", async (text) => {
    const field = scoped(compiled(text), (c) => [{ all: c.alias, id: c.id }]);
    const run = (all) =>
      disposals(open({ all, alias: forward((c) => c.all), id: value("a"), field }));
    expect(await run(singleton(registry))).toEqual([[], []]);
    expect(await run(scoped(registry))).toEqual([["pool"], []]);
  });

  test.each([
    "(all) => ({ [Symbol.dispose]: all.main[Symbol.dispose], name: 'pool' })",
    "(all) => { return { __proto__: null, name: 'pool', [Symbol.dispose]: all.main[Symbol.dispose] } }",
    "(all) => new all.main.constructor('pool')",
  ])("%s makes an object, and disposes it", async (text) => {
    const field = scoped(compiled(text), (c) => [c.all]);
    expect(await disposals(open({ all: singleton(registry), field }))).toEqual([["pool"], []]);
  });

  function Connection(all) {
    this.all = all;
    this.name = "own";
  }
  Connection.prototype[Symbol.dispose] = Resource.prototype[Symbol.dispose];
  const acquire = () => new Resource("own");

  test.each([
    ["an ES5 constructor", Connection],
    ["a bound function", acquire.bind(null)],
    ["a function behind a proxy", new Proxy(acquire, {})],
  ])("%s is never taken for a look-up", async (_, make) => {
    const field = scoped(make, (c) => [c.all]);
    expect(await disposals(open({ all: singleton(registry), field }))).toEqual([["own"], []]);
  });

  test.each([
    ["a scoped bundle", (make) => scoped(make), ["conn"]],
    ["a prototype", (make) => prototype(make), ["conn"]],
    [
      "a bundle with a disposer",
      (make) => scoped(make, undefined, { dispose: () => log.push("bundle") }),
      ["bundle"],
    ],
    ["a singleton", (make) => singleton(make), []],
    ["a named scope's object", (make) => scoped(make, undefined, { scope: "tenant" }), []],
  ])("an object that a request looks up in %s (%#)", async (_, spec, expected) => {
    for (const find of [(bundle) => bundle.conn, ({ conn }) => conn]) {
      const tenant = open({
        pool: scoped(Object, undefined, { scope: "tenant" }),
        bundle: spec(() => ({ conn: new Resource("conn") })),
        field: scoped(find, (c) => [c.bundle]),
      }).createScope({}, { name: "tenant" });
      expect(await disposals(tenant)).toEqual([expected, []]);
    }
  });
});

describe("a scoped factory whose result the container has never held", () => {
  const compiled = (text) => new Function("open", `return ${text}`)(() => new Resource("db"));
  const run = (pools, make) =>
    disposals(
      containerOf({ pools: value(pools), field: scoped.async.from((c) => [c.pools, "a"], make) }),
    );

  test.each([
    "pools=>pools.a",
    "async pools  =>  pools.a",
    "(pools,name)=>pools[name]",
    "(pools, name) => { return pools\n  [name.toLowerCase()]; }",
    "function find(pools, name) { /* a(b) */ return pools?.[name[0]] }",
    '(pools) => pools["x"] ?? pools?.b ?? pools.a',
    "(pools) => pools.b || pools.a",
    "({ a }) => a",
    "async (pools, name) => pools[name[0 + 0].trim()]",
  ])("%s has only looked it up, and does not dispose it", async (text) => {
    expect(await run({ a: new Resource("db") }, compiled(text))).toEqual([[], []]);
  });

  test.each([
    "(pools, name) => pools.get(name)",
    "(pools) => pools.b ?? open()",
    "(pools) => { const db = open(); return db }",
    "(pools) => pools.a ? open() : pools=>pools.a",
  ])("%s may have acquired it, and disposes it", async (text) => {
    const pools = { a: true, get: () => new Resource("db") };
    expect(await run(pools, compiled(text))).toEqual([["db"], []]);
  });

  test("does not dispose what the get of a Map gives", async () => {
    const make = compiled("(pools, name) => pools.get(name)");
    expect(await run(new Map([["a", new Resource("db")]]), make)).toEqual([[], []]);
  });

  test.each([
    "(all, name) => all.pools.get(name)",
    "({ pools }, name) => pools.get(name.trim())",
    "(all, name) => all.pools.get(`${name}`.repeat(2)) ?? all.other",
  ])("nor what %s gives", async (text) => {
    const db = new Resource("db");
    const pools = new Map([[text.includes("repeat") ? "aa" : "a", db]]);
    expect(await run({ pools }, compiled(text))).toEqual([[], []]);
  });

  test("disposes what another get gave, beside a Map", async () => {
    const pool = { get: () => new Resource("db") };
    const field = scoped.from(
      () => [pool, new Map([[1, 2]])],
      (pool, headers) => pool.get(headers),
    );
    expect(await disposals(containerOf({ field }))).toEqual([["db"], []]);
  });

  test("disposes what it made, though it was given a Map", async () => {
    const make = (pools, name) => new Resource(name, pools);
    expect(await run(new Map(), make)).toEqual([["a"], []]);
  });
});

test("a scoped function that finds its result inside a singleton's instance borrows it, and warns once", async () => {
  class Registry {
    pools = new Map([["a", new Resource("pool")]]);
    get(id) {
      return this.pools.get(id);
    }
  }
  const open = (options) =>
    containerOf({
      registry: singleton(Registry),
      field: scoped(
        (registry) => registry.get("a"),
        (c) => [c.registry],
        options,
      ),
    });
  const app = open();
  for (const _ of [1, 2]) await app.withScope({}, ({ config }) => [config.field, _]);
  expect(await disposals(open({ dispose: false }))).toEqual([[], []]);
  expect(log).toEqual([]);
  expect(warnings).toMatchObject([{ code: "UNCLEAR_OWNER", address: "field" }]);
  expect(warnings[0].message).toMatch(/argument holds, so the scope does not .*dispose: false/);
});

unlessSourceIs("hidden", "instrumented").describe("where no search can find the result", () => {
  class Registry {
    #pools = new Map([["a", new Resource("pool")]]);
    get(id) {
      return this.#pools.get(id);
    }
    get pool() {
      return this.#pools.get("a");
    }
    open() {
      return new Resource("pool");
    }
  }
  const outer = { a: new Resource("pool") };
  const opened = (registry) => registry.open();

  test.each([
    [(registry) => registry.get("a"), 1],
    [(registry) => registry.pool, 1],
    [({ pool }) => pool, 1],
    [() => outer.a, 1],
    [(registry) => registry.open(), 0],
    [(registry) => opened(registry), 0],
    [() => new Resource("pool"), 0],
    [() => ({ [Symbol.dispose]: outer.a[Symbol.dispose], name: "pool" }), 0],
  ])("the scope disposes what %s gives, with %i warnings", async (find, count) => {
    const app = containerOf({
      registry: singleton(Registry),
      field: scoped(find, (c) => [c.registry]),
    });
    expect(await disposals(app)).toEqual([["pool"], []]);
    const message = expect.stringContaining("does not seem to make, and the scope disposes it");
    expect(warnings).toMatchObject(Array(count).fill({ code: "UNCLEAR_OWNER", message }));
  });
});
