import { inBothModes, loggedResources } from "../../fixtures/disposal.js";
import { Box, configOf } from "../../fixtures/support.js";
import {
  current,
  forward,
  getConfig,
  getContainer,
  lazy,
  prototype,
  scoped,
  select,
  singleton,
  value,
  wrap,
} from "../index.js";

const { log, Resource } = loggedResources();
const boxed = (args, options = undefined) => wrap.from(args, (...all) => new Box(...all), options);

inBothModes((open) => {
  test("the wrapper gets the old object, and then its dependencies, async ones too", async () => {
    const app = open(
      {
        mailer: value("mailer"),
        limit: singleton.async(async () => 3),
        user: singleton(Box, (c) => [c.mailer]),
      },
      { mailer: boxed((c) => [c.limit, { retries: c.limit }, prototype(Box)]) },
    );
    expect((await app.resolve("user")).args[0].args).toEqual([
      "mailer",
      3,
      { retries: 3 },
      new Box(),
    ]);
  });

  test.each([
    ["singleton", singleton(Box), 1],
    ["scoped", scoped(Box), 2],
    ["prototype", prototype(Box), 4],
  ])(
    "it keeps the lifetime of a %s, and of a forward to one, beside a prototype",
    (_, field, count) => {
      const fields = { field, alias: forward((c) => c.field), part: prototype(Box) };
      for (const name of ["field", "alias"]) {
        const app = open(fields, { [name]: boxed((c) => [c.part]) });
        const scopes = [app.createScope(), app.createScope()];
        expect(new Set(scopes.flatMap(({ config }) => [config[name], config[name]])).size).toBe(
          count,
        );
      }
    },
  );

  test.each([
    ["singleton", singleton(Box), 1],
    ["scoped", scoped(Box), 2],
    ["prototype", prototype(Box), 4],
  ])("it follows a later change that makes a forward's target a %s", (_, later, count) => {
    for (const real of [singleton(Box), scoped(Box), prototype(Box)]) {
      const fields = { real, alias: forward((c) => c.real), n: value(1) };
      const app = open(fields, { alias: boxed((c) => [c.n]), real: later });
      const scopes = [app.createScope(), app.createScope()];
      expect(new Set(scopes.flatMap(({ config }) => [config.alias, config.alias])).size).toBe(
        count,
      );
    }
  });

  test("it lives as long as the branch that a select takes", () => {
    const fields = {
      a: singleton(Box),
      b: prototype(Box),
      field: forward((c) => select("a", { a: c.a, b: c.b })),
    };
    const { config } = open(fields, { field: boxed((c) => [c.b]) });
    expect(config.field).toBe(config.field);
  });

  test("with a scoped dependency, it stays scoped when a fake replaces the forward's target", () => {
    const fields = { real: scoped(Box), tx: scoped(Box), alias: forward((c) => c.real) };
    const app = open(fields, { alias: boxed((c) => [c.tx]), real: "fake" });
    for (const { config } of [app.createScope(), app.createScope()]) {
      expect(config.alias).toBe(config.alias);
      expect(config.alias.args[1]).toBe(config.tx);
    }
  });

  test("round a singleton, it holds nothing of the request that asked first", async () => {
    const fields = { db: singleton(Box), log: singleton(Box), tx: scoped(Box) };
    const decorate = (_, getLog, getTx) => ({ getLog, tx: getTx() });
    const db = wrap.from((c) => [lazy(c.log), current.optional(c.tx)], decorate);
    const app = open(fields, { db });
    const { getLog, tx } = await app.withScope({}, ({ config }) => config.db);
    expect([getLog() === app.config.log, tx]).toEqual([true, undefined]);
  });

  test("it stays in the named scope of its field", () => {
    const app = open(
      { pool: scoped(Box, undefined, { scope: "tenant" }), n: value(1) },
      { pool: boxed((c) => [c.n]) },
    );
    const tenant = app.createScope({}, { name: "tenant" });
    expect(tenant.createScope().config.pool).toBe(tenant.createScope().config.pool);
  });

  test("it is disposed before the old object and its dependencies, which it does not own", async () => {
    const fields = {
      db: singleton(Resource, () => ["db"]),
      spare: singleton(Resource, () => ["spare"]),
    };
    const app = open(fields, {
      db: boxed((c) => [c.spare], { dispose: () => log.push("wrapper") }),
    });
    void app.config.db;
    await app.dispose();
    expect([log[0], log.splice(0).length]).toEqual(["wrapper", 3]);

    const swapped = open(fields, {
      db: wrap.from(
        (c) => [c.spare],
        (_, spare) => spare,
      ),
    });
    void swapped.config.db;
    await swapped.dispose();
    expect(log.toSorted()).toEqual(["db", "spare"]);
  });
});

describe("its dependencies are checked like any others", () => {
  const App = configOf({
    db: singleton(Box),
    tx: scoped(Box),
    repo: singleton(Box, (c) => [c.db]),
  });
  function containerWith(selector) {
    const config = getConfig(App);
    config.db = boxed((c) => selector(c, config));
    return getContainer(config);
  }

  test.each([
    [(c) => [c.tx], /db: a singleton reaches a scoped field/],
    [(c) => [c.repo], /db -> repo -> db/],
    [(c) => [c.rep], /no field "rep"/],
  ])("%s is refused", (selector, message) => {
    expect(() => containerWith(selector)).toThrow(message);
  });

  test("a scoped one is refused round a forward to a singleton, and round a fake of a scoped field", () => {
    const Scoped = configOf({
      db: singleton(Box),
      tx: scoped(Box),
      unit: scoped(Box),
      alias: forward((c) => c.db),
    });
    for (const name of ["alias", "unit"]) {
      const config = getConfig(Scoped);
      config.unit = "fake";
      config[name] = boxed((c) => [c.tx]);
      expect(() => getContainer(config)).toThrow(`${name}: a singleton reaches a scoped field`);
    }
  });

  test("lazy closes a cycle, with a ref of the draft too", () => {
    const { config } = containerWith((_, draft) => [lazy(draft.repo)]);
    expect(config.db.args[1]()).toBe(config.repo);
  });
});
