import { configOf, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import {
  DisposedError,
  DisposeError,
  getConfig,
  getContainer,
  globalInput,
  lazy,
  prototype,
  scoped,
  singleton,
  value,
  wrap,
} from "../index.js";

let log;
beforeEach(() => (log = []));

class Resource {
  constructor(name, ...deps) {
    Object.assign(this, { name, deps });
  }
  async [Symbol.asyncDispose]() {
    await tick();
    log.push(this.name);
  }
}

test("what was built is disposed once, dependents first, by option or else by symbol", async () => {
  const container = containerOf(
    {
      top: singleton(Resource, (c) => ["top", c.handler, c.custom]),
      handler: prototype(Resource, (c) => ["prototype", c.sync, c.given, c.input, c.kept]),
      sync: singleton(
        () => ({ [Symbol.dispose]: () => log.push("sync") }),
        (c) => [c.custom],
      ),
      custom: singleton(Resource, () => ["symbol"], { dispose: () => log.push("option") }),
      kept: singleton(Resource, () => ["kept"], { dispose: false }),
      given: value(new Resource("value")),
      input: globalInput(),
      unbuilt: singleton(Resource, () => ["unbuilt"]),
    },
    { input: new Resource("input") },
  );
  {
    await using held = container;
    held.get("top");
    await Promise.all([held.dispose(), held.dispose()]);
  }
  expect(log).toEqual(["top", "sync", "option"]);
});

test("a connection outlives its users, also when reached through lazy, even first by a disposer", async () => {
  const container = containerOf({
    user: singleton(Resource, (c) => ["user", lazy(c.connection)]),
    connection: singleton(Resource, () => ["connection"]),
    flusher: singleton(
      (get) => get,
      (c) => [lazy(c.late)],
      { dispose: (get) => log.push(`flush to ${get().name}`) },
    ),
    late: singleton(Resource, () => ["late"]),
  });
  container.config.user.deps[0]();
  container.get("flusher");
  await container.dispose();
  expect(log).toEqual(["flush to late", "late", "user", "connection"]);
});

test("an object that two fields give is disposed once, and never by a scope that borrowed it", async () => {
  const shared = new Resource("shared");
  const config = getConfig(
    configOf({
      pool: singleton(Resource, () => ["pool"]),
      borrowed: scoped(
        (pool) => pool,
        (c) => [c.pool],
      ),
      unpacked: scoped(
        ({ pool }) => pool,
        (c) => [{ pool: c.a }],
      ),
      a: singleton(() => shared),
      b: singleton(() => shared),
    }),
  );
  config.pool = wrap((pool) => new Proxy(pool, {}));
  const container = getContainer(config);
  const scope = container.createScope();
  await scope.resolve((c) => [c.borrowed, c.unpacked, c.a, c.b]);
  await scope.dispose();
  expect(log).toEqual([]);
  await container.dispose();
  expect(log.toSorted()).toEqual(["pool", "shared"]);
});

test("failing disposers do not stop the others, and are reported together", async () => {
  const error = new Error("a");
  const container = containerOf({
    base: singleton(Resource, () => ["base"]),
    a: singleton(Object, (c) => [[c.base]], { dispose: () => Promise.reject(error) }),
    b: scoped(Object, (c) => [[c.a]], {
      dispose: () => {
        throw "b";
      },
    }),
  });
  container.createScope().get("b");
  const failure = await rejection(container.dispose());
  expect(failure).toBeInstanceOf(DisposeError);
  expect(failure.errors).toEqual(["b", error]);
  expect(failure.problems.map(({ address }) => address)).toEqual(["b", "a"]);
  expect(log).toEqual(["base"]);
});

test("disposal waits for pending builds and closes open scopes first", async () => {
  const slow = gate();
  const container = containerOf({
    db: singleton(Resource, () => ["db"]),
    tx: scoped.async(
      (db) => slow.promise.then(() => new Resource("tx", db)),
      (c) => [c.db],
    ),
  });
  const pending = container.createScope().resolve("tx");
  const disposal = container.dispose();
  await tick();
  slow.open();
  await Promise.all([pending, disposal]);
  expect(log).toEqual(["tx", "db"]);
});

test("an object whose init failed, and objects that were cleared, are disposed", async () => {
  const container = containerOf({
    db: singleton(Resource, () => ["db"]),
    bad: singleton.async(Resource, (c) => ["bad", c.db], {
      init: () => Promise.reject(new Error("no")),
    }),
  });
  await expect(container.resolve("bad")).rejects.toMatchObject({ code: "BUILD" });
  container.clear();
  container.get("db");
  await container.dispose();
  expect(log).toEqual(["bad", "db", "db"]);
});

test("every use after disposal is refused", async () => {
  const container = containerOf({
    a: singleton(Object),
    get: singleton(
      (get) => get,
      (c) => [lazy(c.a)],
    ),
  });
  const [closed, open] = [container.createScope(), container.createScope()];
  const { get } = container.config;
  get();
  await closed.dispose();
  expect(() => closed.config.a).toThrow(DisposedError);
  expect(open.config.a).toBe(container.config.a);
  await container.dispose();
  for (const use of [
    get,
    () => container.config.a,
    () => open.config.a,
    () => container.get("a"),
    () => container.createScope(),
  ]) {
    expect(use).toThrow(DisposedError);
  }
  await expect(container.resolve("a")).rejects.toThrow(DisposedError);
});
