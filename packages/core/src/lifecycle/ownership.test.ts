import { inBothModes, loggedResources, traced } from "../../fixtures/disposal.js";
import { unlessSourceIs } from "../../fixtures/source.js";
import { configOf, containerOf } from "../../fixtures/support.js";
import { collectWarnings } from "../../fixtures/warnings.js";
import {
  forward,
  getConfig,
  getContainer,
  lazy,
  prototype,
  scoped,
  scopeInput,
  select,
  singleton,
  value,
  wrap,
} from "../index.js";

const { log, Resource, disposals } = loggedResources();
collectWarnings();
const resource = (name, options) => singleton(Resource, () => [name], options);
const itself = (given) => given;

class HandsBack {
  constructor(given) {
    return given;
  }
}

test("request 201 leaves open a singleton that a constructor handed back, as request 1 does", async () => {
  const app = containerOf({ db: resource("db"), field: scoped(HandsBack, (c) => [c.db]) });
  for (let request = 1; request < 210; request++) await app.withScope({}, (s) => s.get("field"));
  expect(await disposals(app)).toEqual([[], ["db"]]);
});

inBothModes((open) => {
  const routes = {
    "a factory": scoped(itself, (c) => [c.db]),
    "a constructor": scoped(HandsBack, (c) => [c.db]),
    "an async factory": scoped.async(
      async (db) => db,
      (c) => [c.db],
    ),
    "an object argument": scoped.from(
      (c) => [{ db: c.db }],
      ({ db }) => db,
    ),
    "a callback": scoped.from(
      ({ db }) => [db, () => db],
      (_, get) => get(),
    ),
    lazy: scoped.from(
      (c) => [lazy(c.db)],
      (get) => get(),
    ),
    select: scoped(itself, (c) => [select("a", { a: c.db })]),
    "an inner spec": scoped(itself, (c) => [scoped(itself, () => [c.db])]),
    "a prototype": scoped(itself, (c) => [prototype(itself, () => [c.db])]),
    "a proxy": scoped(traced, (c) => [c.db]),
    "a proxy round a lazy argument": scoped.from(
      (c) => [lazy(c.db)],
      (get) => traced(get()),
    ),
    "a proxy that is all traps": scoped.from(
      (c) => [c.db],
      (db) => new Proxy({}, { has: (_, key) => key in db, get: (_, key) => db[key] }),
    ),
    "a proxy that refuses new properties": scoped.from(
      (c) => [c.db],
      (db) => new Proxy(db, { defineProperty: () => false }),
    ),
    "an object that inherits from it": scoped.from((c) => [c.db], Object.create),
  };
  describe.each(Object.keys(routes))("an object handed on by %s", (route) => {
    test.each([
      ["is disposed by its singleton alone", () => resource("db"), [[], ["db"]]],
      ["is disposed once by its scope", () => scoped(Resource, () => ["db"]), [["db"], []]],
      ["keeps dispose: false", () => resource("db", { dispose: false }), [[], []]],
      ["is not disposed if it is a value", () => value(new Resource("db")), [[], []]],
    ])("%s", async (_, db, expected) => {
      expect(await disposals(open({ db: db(), field: routes[route] }))).toEqual(expected);
    });
  });

  test.each([
    ["itself", scoped(itself, (c) => [c.given])],
    ["behind a proxy", scoped(traced, (c) => [c.given])],
    [
      "through lazy",
      scoped.from(
        (c) => [1, lazy(c.given)],
        (_, get) => get(),
      ),
    ],
  ])("a scope input that a field gives %s is not disposed", async (_, field) => {
    const app = open({ given: scopeInput(), field });
    expect(await disposals(app, "field", { given: new Resource("input") })).toEqual([[], []]);
  });

  test("an object that a selector passes in from outside is not disposed", async () => {
    const outside = new Resource("outside");
    const field = scoped.from(
      () => [1, { a: { b: [{ n: 1, outside }] } }],
      (_, { a }) => a.b[0].outside,
    );
    expect(await disposals(open({ field }))).toEqual([[], []]);
  });

  test.each([
    ["an instance", () => [{ made: new Resource("own") }]],
    ["a literal", () => [{ made: { [Symbol.dispose]: () => log.push("own") } }]],
    ["an instance beside a ref", (c) => [{ name: c.name, made: new Resource("own") }]],
  ])("%s that the selector made, and the factory returns, is disposed", async (_, selector) => {
    const field = scoped.async.from(selector, async ({ made }) => made);
    expect(await disposals(open({ name: value("a"), field }))).toEqual([["own"], []]);
  });

  test("an outer variable that is set anew for each container is not disposed", async () => {
    let pool = new Resource("first");
    const App = configOf({ field: singleton(itself, () => [pool]) });
    getConfig(App);
    pool = new Resource("second");
    expect(await disposals(getContainer(getConfig(App)))).toEqual([[], []]);
  });

  test("a member that the selector read, and the factory returns, is not disposed", async () => {
    const field = scoped.from(
      (c) => [1, c.holder.db],
      (_, db) => [db].pop(),
    );
    const holder = value({ db: new Resource("db") });
    expect(await disposals(open({ holder, field }))).toEqual([[], []]);
  });

  test("an argument that refers to itself does not hide a new object", async () => {
    const loop = {};
    loop.self = loop;
    const field = scoped(Resource, () => ["own", loop, null]);
    expect(await disposals(open({ field }))).toEqual([["own"], []]);
  });

  unlessSourceIs("hidden").test(
    "an object that its factory registers in a dependency is still its own",
    async () => {
      const field = scoped.from(
        (c) => [{ registry: c.registry }],
        ({ registry }) => (registry.latest = new Resource("own")),
      );
      expect(await disposals(open({ registry: value({}), field }))).toEqual([["own"], []]);
    },
  );

  test.each([
    ["of its dependency's class", (db) => new Resource("own", db)],
    ["that is frozen", (db) => Object.freeze(new Resource("own", db))],
    ["behind a proxy", (db) => traced(new Resource("own", db))],
    ["with a disposer of its own", (db) => ({ db, [Symbol.dispose]: () => log.push("own") })],
    ["with an async disposer", () => ({ [Symbol.asyncDispose]: async () => log.push("own") })],
  ])("a new object %s is disposed", async (_, make) => {
    const app = open({ db: resource("db"), field: scoped.from((c) => [c.db], make) });
    expect(await disposals(app)).toEqual([["own"], ["db"]]);
  });

  test("a new proxy that is all traps is disposed, if it was given nothing disposable", async () => {
    const field = scoped.from(
      (c) => [{ name: c.name }],
      ({ name }) => {
        const own = new Resource(name);
        return new Proxy({}, { has: (_, key) => key in own, get: (_, key) => own[key] });
      },
    );
    const app = open({ db: resource("db"), name: value("own"), field });
    app.get("db");
    expect(await disposals(app)).toEqual([["own"], ["db"]]);
  });

  test("a proxy is known among several objects of its class, and none is left marked", async () => {
    const app = open({
      a: resource("a"),
      b: resource("b"),
      own: singleton(Resource, (c) => ["own", c.a]),
      field: scoped.from(
        (c) => [c.own, lazy(c.b)],
        (_, get) => traced(get()),
      ),
    });
    const objects = [app.config.own, app.config.b];
    const [byScope, byContainer] = await disposals(app);
    expect([byScope, byContainer.toSorted()]).toEqual([[], ["a", "b", "own"]]);
    expect(objects.flatMap(Object.getOwnPropertySymbols)).toEqual([]);
  });

  test("an async disposer is preferred, and a symbol that holds no function is ignored", async () => {
    const app = open({
      both: singleton(() => ({
        [Symbol.dispose]: () => log.push("sync"),
        [Symbol.asyncDispose]: async () => log.push("async"),
      })),
      field: scoped.from(
        (c) => [c.both],
        () => ({ [Symbol.dispose]: true }),
      ),
    });
    expect(await disposals(app)).toEqual([[], ["async"]]);
  });

  describe("a wrapper", () => {
    const pools = {
      region: scopeInput(["eu", "us"]),
      eu: resource("eu"),
      us: resource("us", { dispose: false }),
      pool: forward((c) => select(c.region, { eu: c.eu, us: c.us })),
    };

    test.each([
      ["eu", "eu", ["eu"]],
      ["us", "us", []],
      ["pool", "eu", ["eu"]],
      ["pool", "us", []],
    ])("that is a proxy round %s in %s changes no disposal", async (field, region, expected) => {
      const app = open(pools, { [field]: wrap(traced) });
      expect(await disposals(app, field, { region })).toEqual([[], expected]);
    });

    test("that copies the disposer does not run it again", async () => {
      const field = singleton(() => ({ [Symbol.dispose]: () => log.push("db") }));
      const app = open({ field }, { field: wrap((db) => ({ ...db })) });
      expect(await disposals(app)).toEqual([[], ["db"]]);
    });

    test.each([
      ["option", wrap((db) => ({ db }), { dispose: () => log.push("wrapper") })],
      ["symbol", wrap(() => ({ [Symbol.dispose]: () => log.push("wrapper") }))],
      [
        "symbol and dependencies",
        wrap.from(
          () => ["wrapper"],
          (_, name) => ({ [Symbol.dispose]: () => log.push(name) }),
        ),
      ],
    ])("with its own dispose %s is disposed before what it wraps", async (_, field) => {
      const app = open({ field: resource("db") }, { field });
      expect(await disposals(app)).toEqual([[], ["wrapper", "db"]]);
    });
  });

  test("two objects of one class that a factory makes are both disposed", async () => {
    const app = open({
      a: scoped(Resource, () => ["a"]),
      field: scoped(Resource, (c) => ["b", c.a, scoped(Resource, () => ["inner", () => {}])]),
    });
    const [byScope] = await disposals(app);
    expect([byScope[0], byScope.toSorted()]).toEqual(["b", ["a", "b", "inner"]]);
  });

  test("an inner scope does not dispose what a named scope holds", async () => {
    const app = open({
      pool: scoped(Resource, () => ["pool"], { scope: "tenant" }),
      field: scoped.from(
        (c) => [lazy(c.pool)],
        (get) => get(),
      ),
    });
    const tenant = app.createScope({}, { name: "tenant" });
    expect(await disposals(tenant)).toEqual([[], ["pool"]]);
  });

  test("only an object with a commit option is committed, before any disposal", async () => {
    const app = open({
      db: scoped(Resource, () => ["db"]),
      field: scoped(Resource, (c) => ["tx", c.db], { commit: () => log.push("commit") }),
    });
    expect(await disposals(app)).toEqual([["commit", "tx", "db"], []]);
  });
});

test("an argument's object is found five levels down, and an argument of any depth is safe", async () => {
  const outside = new Resource("outside");
  const deep = Array.from({ length: 50_000 }).reduce((at) => ({ at }), {});
  const field = scoped.from(
    () => [{ a: { b: { c: { outside } } } }, deep],
    ({ a }) => [a.b.c.outside].pop(),
  );
  expect(await disposals(containerOf({ field }))).toEqual([[], []]);
});

test("a proxy that is all traps is known beside arguments that are not disposable", async () => {
  const field = scoped.from(
    (c) => ["label", c.db],
    (_, db) => new Proxy({}, { has: (_, key) => key in db, get: (_, key) => db[key] }),
  );
  expect(await disposals(containerOf({ db: resource("db"), field }))).toEqual([[], ["db"]]);
});

test("a new proxy that refuses new properties is disposed, if there is nothing that it could be round", async () => {
  const field = scoped(() => new Proxy(new Resource("own"), { defineProperty: () => false }));
  expect(await disposals(containerOf({ field }))).toEqual([["own"], []]);
});

test.each([
  ["its frozen dependency is not disposed again", (db) => new Proxy(db, {}), []],
  [
    "a new frozen object is disposed",
    (db) => new Proxy(Object.freeze(Object.assign(new Resource("own"), { deps: db.deps })), {}),
    ["own"],
  ],
])("a proxy round %s", async (_, make, expected) => {
  const app = containerOf({
    other: resource("other", { dispose: false }),
    db: singleton(() => Object.freeze(new Resource("db"))),
    field: scoped.from((c) => [c.db, c.other], make),
  });
  expect(await disposals(app)).toEqual([expected, ["db"]]);
});

test("what one request made is not remembered as the container's", async () => {
  const pooled = new Resource("connection");
  const app = containerOf({ field: scoped(() => [pooled].pop()) });
  await app.withScope({}, (scope) => scope.get("field"));
  expect(await disposals(app)).toEqual([["connection", "connection"], []]);
});
