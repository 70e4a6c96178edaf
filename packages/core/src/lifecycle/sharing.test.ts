import { loggedResources } from "../../fixtures/disposal.js";
import { Box, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import { storeOf } from "../container/container.js";
import { Control } from "../container/control.js";
import { forkSharing } from "../container/fork.js";
import { fork, forward, lazy, prototype, scoped, singleton, value, wrap } from "../index.js";

const { log, Resource } = loggedResources();
const pool = singleton(Resource, () => ["pool"]);
const changed = (app, version = 2) =>
  fork(app, { perturb: (config) => (config.version = version) });

describe("what a fork's disposer builds through lazy closes before its dependency", () => {
  const connect = async (from) => (await tick(), new Resource("mailer", from));
  test.each([
    ["built at once", singleton(Resource, (c) => ["mailer", c.pool]), lazy, (get) => get()],
    ["awaited", singleton.async(connect, (c) => [c.pool]), lazy.async, (get) => get()],
    ["not awaited", singleton.async(connect, (c) => [c.pool]), lazy.async, (get) => void get()],
  ])("%s", async (_, mailer, defer, call) => {
    const app = containerOf({
      version: value(1),
      pool,
      mailer,
      outbox: singleton(Box, (c) => [c.pool, defer(c.mailer)], {
        dispose: ({ args }) => call(args[1]),
      }),
    });
    void app.config.outbox;
    const next = changed(app);
    await app.dispose();
    await next.dispose();
    expect(log).toEqual(["mailer", "pool"]);
  });
});

test("a fork closes in order what its disposer builds in a closed container that another fork uses too", async () => {
  const app = containerOf({
    version: value(1),
    pool: singleton(Resource, (c) => ["pool", c.version]),
    mailer: singleton(Resource, (c) => ["mailer", c.pool]),
    outbox: singleton(Box, (c) => [c.pool, lazy(c.mailer)], { dispose: ({ args }) => args[1]() }),
    base: singleton(Box),
    cache: singleton(Resource, () => ["cache"]),
  });
  const middle = fork(app, { share: (c) => [c.base], perturb: (config) => (config.version = 2) });
  const [last, other] = [fork(middle), changed(middle, 3)];
  void [middle.config.outbox, middle.config.cache];
  await middle.dispose();
  await last.dispose();
  expect(log).toEqual(["mailer", "pool"]);
  expect(other.config.cache.name).toBe("cache");
});

test("a lazy cycle that a fork completes during the original's disposal closes users first", async () => {
  const stuck = gate();
  const app = containerOf({
    version: value(1),
    bus: singleton(Resource, (c) => ["bus", lazy(c.handler)]),
    handler: singleton(Resource, (c) => ["handler", c.bus]),
    server: singleton(Box, (c) => [c.version], { dispose: () => stuck.promise }),
  });
  void [app.config.bus, app.config.server];
  const next = changed(app);
  const disposal = app.dispose();
  void next.config.handler;
  await next.dispose();
  stuck.open();
  await disposal;
  expect(log).toEqual(["handler", "bus"]);
});

describe("a shutdown that has run out of time", () => {
  const open = (dispose = undefined) => {
    const app = containerOf({
      version: value(1),
      pool,
      server: singleton(Resource, (c) => ["server", c.version], { dispose }),
      cache: singleton(Resource, (c) => ["cache", c.version], {
        dispose: async () => log.push("cache"),
      }),
      late: singleton(Resource, () => ["late"]),
      url: singleton.async(async () => "url"),
      db: singleton.async(
        async () => new Resource("db"),
        (c) => [c.url],
      ),
      pair: singleton(Box, (c) => [lazy.async(c.user)]),
      user: singleton(Box, (c) => [c.db]),
      own: singleton.async(
        async () => 1,
        (c) => [c.version],
      ),
    });
    void [app.config.pool, app.config.cache, app.config.server];
    return [app, changed(app), new Control(app)];
  };

  test("leaves open what a fork shares, though the container has closed meanwhile", async () => {
    const [app, next, control] = open();
    await app.dispose();
    await control.disposeUnblocked();
    expect(log.splice(0).toSorted()).toEqual(["cache", "server"]);
    await next.dispose();
    expect(log).toEqual(["pool"]);
  });

  test("leaves open what a fork builds while it waits for a disposer", async () => {
    const stuck = gate();
    const [app, next, control] = open(() => stuck.promise);
    const disposals = [app.dispose(), control.disposeUnblocked()];
    void next.config.late;
    await tick();
    stuck.open();
    await Promise.all(disposals);
    expect(log.splice(0)).toEqual(["cache"]);
    await next.dispose();
    expect(log.toSorted()).toEqual(["late", "pool"]);
  });

  test("leaves open what a fork builds, and closes what the slow disposer was using", async () => {
    const stuck = gate();
    const app = containerOf({
      version: value(1),
      cache: singleton(Resource, (c) => ["cache", c.version]),
      socket: singleton(Resource, (c) => ["socket", c.version]),
      server: singleton(Box, (c) => [c.socket], { dispose: () => stuck.promise }),
      pool,
    });
    void [app.config.cache, app.config.server];
    const next = changed(app);
    const disposal = app.dispose();
    await new Control(app).disposeUnblocked();
    void next.config.pool;
    stuck.open();
    await disposal;
    expect(log).toEqual(["cache", "socket"]);
  });

  test.each([false, true])(
    "stops its own builds, and not a fork's (closed: %s)",
    async (isClosed) => {
      const [app, next, control] = open();
      const { pair } = next.config;
      control.stopBuilding();
      expect((await rejection(app.resolve("own"))).code).toBe("DISPOSED");
      if (isClosed) await app.dispose();
      expect((await pair.args[0]()).args[0]).toBe(await next.resolve("db"));
    },
  );

  test("stops every build once its forks are gone", async () => {
    const [app, next, control] = open();
    await next.dispose();
    control.stopBuilding();
    expect((await rejection(app.resolve("db"))).code).toBe("DISPOSED");
  });
});

test("three generations use one object, which the last of them disposes", async () => {
  const line = [containerOf({ version: value(1), pool })];
  line.push(changed(line[0]));
  line.push(fork(line[1]), fork(line[1]));
  expect(new Set(line.toReversed().map(({ config }) => config.pool)).size).toBe(1);
  for (const each of line) {
    expect(log).toEqual([]);
    await each.dispose();
  }
  expect(log).toEqual(["pool"]);
});

describe("a wrapper", () => {
  const perturb = (config) =>
    (config.pool = wrap((old) => new Box(old), { dispose: () => log.push("wrapper") }));

  test("that no change reaches is shared like a singleton", async () => {
    const app = fork(containerOf({ version: value(1), pool }), { perturb });
    const next = changed(app);
    expect(next.config.pool).toBe(app.config.pool);
    await app.dispose();
    expect(log).toEqual([]);
    await next.dispose();
    expect(log).toEqual(["wrapper"]);
  });

  test("is disposed before the object that a closed container kept for it", async () => {
    const app = containerOf({ pool });
    const next = fork(app, { perturb });
    void next.config.pool;
    await app.dispose();
    await next.dispose();
    expect(log).toEqual(["wrapper", "pool"]);
  });
});

describe("an object that a shared field and a rebuilt one both give", () => {
  const shared = () => ({ version: value(1), pool });
  const handOn = (options) =>
    singleton(
      (given) => given,
      (c) => [c.pool, c.version],
      options,
    );

  test("stays open for the fork", async () => {
    const app = containerOf({ ...shared(), alias: handOn() });
    const next = changed(app);
    void app.config.alias;
    await app.dispose();
    expect(log).toEqual([]);
    await next.dispose();
    expect(log).toEqual(["pool"]);
  });

  test("stays open for a second fork, once the container that built it has closed", async () => {
    const app = containerOf({ ...shared(), alias: handOn() });
    const forks = [fork(app), changed(app)];
    void app.config.alias;
    await app.dispose();
    await forks[0].dispose();
    expect(log).toEqual([]);
    await forks[1].dispose();
    expect(log).toEqual(["pool"]);
  });

  test("is still given to the rebuilt field's dispose function", async () => {
    const app = containerOf({ ...shared(), alias: handOn({ dispose: () => log.push("alias") }) });
    changed(app);
    void app.config.alias;
    await app.dispose();
    expect(log).toEqual(["alias"]);
  });
});

describe("a closed container", () => {
  const cachedIn = (container) =>
    storeOf(container)
      .slots.filter((each) => each instanceof Resource)
      .map(({ name }) => name);

  test("keeps only what it built and a fork can use, and then nothing", async () => {
    const app = containerOf({
      version: value(1),
      pool,
      given: value(new Resource("given")),
      replaced: value(new Resource("replaced")),
      server: singleton(Resource, (c) => ["server", c.version, c.pool, c.given, c.replaced]),
    });
    const middle = fork(app, { perturb: (config) => (config.replaced = 0) });
    const last = changed(middle);
    void [app.config.server, middle.config.server];
    await app.dispose();
    await middle.dispose();
    expect([cachedIn(app), cachedIn(middle)]).toEqual([["pool", "given"], ["given"]]);
    await last.dispose();
    expect(cachedIn(app)).not.toContain("pool");
  });

  test("lets go of what it only borrowed", async () => {
    const app = containerOf({ pool });
    void app.config.pool;
    const next = fork(app);
    await next.dispose();
    expect(cachedIn(next)).toEqual([]);
  });
});

test.each([
  ["prototype", prototype(Array, (c) => [lazy(c.pool)])],
  ["forward", forward((c) => [lazy(c.pool)])],
])(
  "a %s is not shared, so the lazy getter in it still ends with its request",
  async (_, getters) => {
    const app = containerOf({ pool, getters });
    for (const each of [fork(app), app]) {
      const [get] = await each.withScope({}, ({ config }) => config.getters);
      expect(get).toThrow(/the scope is disposed/);
    }
  },
);

test("a selector that tests a value, and also hands it to lazy, sees the fork's value", () => {
  const describing = (version) => [lazy(version), version === 2];
  const app = containerOf({ version: value(1), box: singleton(Box, (c) => describing(c.version)) });
  expect([app, changed(app)].map(({ config }) => config.box.args[1])).toEqual([false, true]);
});

test("a field that was declared scoped, and perturbed into a singleton, is shared", () => {
  const perturb = (config) => (config.unit = singleton(Box));
  const app = fork(containerOf({ unit: scoped(Box) }), { perturb });
  expect(fork(app).config.unit).toBe(app.config.unit);
});

test("a scan's case neither disposes what it shares nor keeps it open", async () => {
  const app = containerOf({ pool });
  const open = () => forkSharing(app, storeOf(app).config.clone(), [0]);
  const [first, second] = [open(), open()];
  expect(first.config.pool).toBe(second.config.pool);
  await first.dispose();
  expect(log).toEqual([]);
  await app.dispose();
  expect(log).toEqual(["pool"]);
});
