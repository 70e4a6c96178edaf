import { loggedResources } from "../../fixtures/disposal.js";
import { Box, configOf, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import { collectWarnings } from "../../fixtures/warnings.js";
import {
  child,
  current,
  fork,
  getConfig,
  getContainer,
  globalInput,
  group,
  lazy,
  scoped,
  scopeInput,
  singleton,
  value,
  withScope,
  wrap,
} from "../index.js";
import { storeOf } from "./container.js";

const { log, Resource } = loggedResources();
const warnings = collectWarnings();

const fields = (more = {}) => ({
  password: globalInput(String, { default: "old" }),
  cache: singleton(Resource, () => ["cache"]),
  pool: singleton(Resource, (c) => [c.password]),
  orders: singleton(Resource, (c) => ["orders", c.pool, c.cache]),
  ...more,
});
const rotated = (app, password = "new") =>
  fork(app, { perturb: (config) => (config.password = password) });

test("a fork rebuilds what a change reaches, and the original is untouched", async () => {
  const app = containerOf(fields());
  const { orders, cache } = app.config;
  const next = rotated(app);
  expect(next.config.orders.deps).toEqual([new Resource("new"), cache]);
  expect(next.config.cache).toBe(cache);
  expect([app.config.orders === orders, app.config.password]).toEqual([true, "old"]);
  await app.dispose();
  expect(log.splice(0)).toEqual(["orders", "old"]);
  expect(() => app.config.cache).toThrow(/the container is disposed/);
  await next.dispose();
  expect([log[0], log.toSorted()]).toEqual(["orders", ["cache", "new", "orders"]]);
});

test("giving a field the value that it has changes nothing", () => {
  const app = containerOf(fields());
  expect(rotated(app, "old").config.orders).toBe(app.config.orders);
});

test("a shared async singleton is built once, whoever asks and whenever", async () => {
  const connect = jest.fn(async () => (await tick(), new Resource("db")));
  const app = containerOf(fields({ db: singleton.async(connect) }));
  const forks = [rotated(app), rotated(app)];
  await app.dispose();
  const [first, second] = await Promise.all(forks.map((each) => each.resolve("db")));
  expect([first === second, forks[1].config.db === first]).toEqual([true, true]);
  await forks[0].dispose();
  expect(log).toEqual([]);
  await forks[1].dispose();
  expect([log, connect.mock.calls.length]).toEqual([["db"], 1]);
});

test("a shared object's lazy argument outlives the container that built it", async () => {
  const slow = gate();
  const app = containerOf(
    fields({
      late: singleton.async(() => slow.promise),
      jobs: singleton(Box, (c) => [lazy(c.cache), lazy.async(c.late)]),
      stale: singleton(Box, (c) => [lazy(c.pool)]),
    }),
  );
  const { jobs, stale } = app.config;
  const next = rotated(app);
  await app.dispose();
  expect(jobs.args[0]()).toBe(next.config.cache);
  expect(stale.args[0]).toThrow(/disposed/);

  const building = jobs.args[1]();
  const disposal = next.dispose();
  slow.open(new Resource("late"));
  await Promise.all([building, disposal]);
  expect(log.toSorted()).toEqual(["cache", "late"]);
  expect(jobs.args[0]).toThrow(/disposed/);
});

test("with two disposals under way, a shared object waits for the dependents in both", async () => {
  const slow = gate();
  const dispose = async (pool) => (
    pool.name === "old" && (await slow.promise),
    log.push(pool.name)
  );
  const app = containerOf(
    fields({ pool: singleton(Resource, (c) => [c.password, c.cache], { dispose }) }),
  );
  const both = [app, rotated(app)];
  both.forEach(({ config }) => config.pool);
  const disposals = both.map((each) => each.dispose());
  await disposals[1];
  expect(log).toEqual(["new"]);
  slow.open();
  await disposals[0];
  expect(log).toEqual(["new", "old", "cache"]);
});

test("a fork whose build fails disposes what it built for itself, and the original serves on", async () => {
  const check = (pool, cache) => (pool.name === "wrong" ? JSON.parse("{") : cache);
  const app = containerOf(fields({ ready: singleton.from((c) => [c.pool, c.cache], check) }));
  const next = rotated(app, "wrong");
  expect((await rejection(next.resolve("ready"))).code).toBe("BUILD");
  await next.dispose();
  expect(log.splice(0)).toEqual(["wrong"]);
  expect(app.config.ready.name).toBe("cache");
  await app.dispose();
  expect(log.toSorted()).toEqual(["cache", "old"]);
});

test("a fork that is refused holds nothing open", async () => {
  const app = containerOf(fields());
  void app.config.cache;
  const cyclic = (config) => (config.pool = singleton(Box, (c) => [c.orders]));
  expect(() => fork(app, { perturb: cyclic })).toThrow(
    /pool -> orders -> pool|orders -> pool -> orders/,
  );
  await app.dispose();
  expect(log).toEqual(["cache"]);
});

test("what reads or opens scopes is new, and uses the fork's scopes", async () => {
  const app = containerOf(
    fields({
      tx: scoped(Box, (c) => [c.password]),
      unit: scoped(Box),
      reader: singleton(Box, (c) => [current(c.unit)]),
      worker: singleton(Box, (c) => [withScope(c)]),
    }),
  );
  const next = rotated(app);
  expect(next.config.reader).not.toBe(app.config.reader);
  const seen = await next.config.worker.args[0]({}, ({ config }) => [
    config.tx.args,
    next.config.reader.args[0]() === config.unit,
  ]);
  expect(seen).toEqual([["new"], true]);
});

describe("a request of one container that calls a service of the other", () => {
  const open = () => {
    const app = containerOf(
      fields({
        tx: scopeInput(undefined, { optional: true }),
        client: scoped(Box, (c) => [c.pool]),
        service: singleton(Box, (c) => [
          current.optional(c.tx),
          current.optional(c.client),
          withScope(c),
        ]),
      }),
    );
    return [app, rotated(app)];
  };

  test("stays in its transaction, in either direction and in a scope that inherits", async () => {
    for (const [asker, { config }] of [open(), open().reverse()]) {
      const [tx, , inScope] = config.service.args;
      const seen = await asker.withScope({ tx: "tx" }, async () => [
        tx(),
        await inScope({}, tx, { inherit: true }),
      ]);
      expect([...seen, tx()]).toEqual(["tx", "tx", undefined]);
    }
  });

  test("sees the innermost transaction, whichever of them opened it", async () => {
    const [app, next] = open();
    const [tx] = app.config.service.args;
    expect(await app.withScope({}, () => next.withScope({ tx: "inner" }, tx))).toBe("inner");
  });

  test("is refused a field that differs between them, and is not told that there is no scope", async () => {
    const [app, next] = open();
    const error = await rejection(app.withScope({}, next.config.service.args[1]));
    expect(error.message).toMatch(/client: is read by current\(\) in a scope of another fork/);
  });
});

test("an async perturb is refused, and not half applied", () => {
  const perturb = async (config) => (config.password = await "new");
  expect(() => fork(containerOf(fields()), { perturb })).toThrow(
    /cannot wait for an async perturb/,
  );
});

test("a wrapper is the fork's own, and wraps the shared object", async () => {
  const app = containerOf(fields());
  const perturb = (config) => (config.cache = wrap((cache) => new Box(cache)));
  const next = fork(app, { perturb });
  expect(next.config.cache.args[0]).toBe(app.config.cache);
  await app.dispose();
  expect(log).toEqual([]);
  await next.dispose();
  expect(log).toEqual(["cache"]);
});

test("an inner singleton goes with its field", async () => {
  const client = singleton(Box, ({ password }) => [
    password,
    singleton(() => new Resource(password)),
  ]);
  const app = containerOf(fields({ client }));
  void app.config.client;
  const [next, replaced] = [rotated(app), fork(app, { perturb: (config) => (config.client = 1) })];
  expect(next.config.client.args[1].name).toBe("new");
  await app.dispose();
  expect([log, replaced.config.client]).toEqual([["old"], 1]);
});

test("a fork does not dispose a shared object that one of its own factories hands on", async () => {
  const handOn = singleton.from(
    (c) => [c.holder, c.password],
    (holder) => holder.args[0],
  );
  const app = containerOf(fields({ holder: singleton(Box, (c) => [c.cache]), handOn }));
  const next = rotated(app);
  void next.config.handOn;
  await next.dispose();
  expect(log).toEqual([]);
});

test("turning a module on or off reaches its group, and nothing else", async () => {
  const workers = group("workers");
  const Cron = configOf({
    job: singleton(Resource, () => ["job"]),
    adds: workers.add((c) => [c.job]),
  });
  const app = containerOf(
    fields({
      isOn: value(true),
      cron: child(Cron, undefined, { when: (c) => c.isOn }),
      runner: singleton(Box, () => [workers.all()]),
    }),
  );
  expect(app.config.runner.args[0]).toHaveLength(1);
  const next = fork(app, { perturb: (config) => (config.isOn = false) });
  expect([next.config.runner.args, next.config.cache === app.config.cache]).toEqual([[[]], true]);
  await app.dispose();
  expect(log).toEqual(["job"]);
});

describe("share", () => {
  test("shares only those fields and what they need", async () => {
    const app = containerOf(fields({ db: singleton(Box, (c) => [c.pool]) }));
    const { config } = fork(app, { share: (c) => [c.db] });
    const isShared = (name) => config[name] === app.config[name];
    expect(["db", "pool", "cache", "orders"].map(isShared)).toEqual([true, true, false, false]);
  });

  test("is refused for a field that a change reaches, or that belongs to one container", () => {
    const app = containerOf(fields({ tx: scoped(Box) }));
    const perturb = (config) => (config.password = "new");
    expect(() => fork(app, { perturb, share: (c) => [c.orders, c.tx] })).toThrow(
      /orders: cannot be shared, as a change reaches it \(orders -> pool -> password\)[^]*tx: cannot be shared, as it is scoped/,
    );
  });
});

test("a scope, or a container that is disposed, cannot be forked", async () => {
  const app = getContainer(getConfig(configOf(fields())));
  expect(() => fork(app.createScope())).toThrow(/takes a container, not a scope/);
  await app.dispose();
  expect(() => fork(app)).toThrow(/the container is disposed/);
});

test("a misspelt option is warned of", () => {
  fork(containerOf(fields()), { perturbs() {}, shares() {} });
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^fork has no option "perturbs".*"perturb"/),
    expect.stringMatching(/^fork has no option "shares".*"share"/),
  ]);
});

test("a fork generates code only if the original does", () => {
  const app = getContainer(getConfig(configOf(fields())), { jit: false });
  expect(storeOf(fork(app)).generatesCode).toBe(false);
});

test("share names a field that is itself the change", () => {
  const options = { perturb: (config) => (config.pool = 1), share: (c) => [c.pool] };
  expect(() => fork(containerOf(fields()), options)).toThrow("a change reaches it (pool)");
});
