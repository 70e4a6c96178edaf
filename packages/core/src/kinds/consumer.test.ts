import { inBothModes } from "../../fixtures/disposal.js";
import { Box, configOf, containerOf } from "../../fixtures/support.js";
import {
  child,
  consumer,
  current,
  forward,
  getConfig,
  getContainer,
  group,
  lazy,
  localInput,
  merge,
  pick,
  prototype,
  scoped,
  select,
  singleton,
  singletonList,
  value,
  wrap,
} from "../index.js";

const named = () =>
  prototype.from(
    (c) => [c.prefix, consumer()],
    (prefix, name) => prefix + name,
  );
const logs = group("logs");
const fields = () => ({
  prefix: value("for "),
  log: named(),
  alias: forward((c) => c.log),
  adds: logs.add((c) => [c.alias]),
});

inBothModes((open) => {
  describe.each(Object.entries({ singleton, scoped, prototype }))("given to a %s", (_, spec) => {
    test.each([
      ["directly", (c) => [c.log], (got) => got],
      ["through a forward", (c) => [c.alias], (got) => got],
      ["through pick", (c) => [pick(c, "log")], ({ log }) => log],
      ["through merge", (c) => [merge({ log: c.log })], ({ log }) => log],
      ["through select", (c) => [select(c.prefix, { "for ": c.log })], (got) => got],
      ["through a group", () => [logs.all()], ([log]) => log],
      ["through lazy", (c) => [lazy(c.alias)], (get) => get()],
      [
        "through lazy.async and a group",
        () => [lazy.async(logs.all())],
        async (get) => (await get())[0],
      ],
      ["through current", (c) => [current(c.log)], (get) => get()],
      ["as an inner spec", () => [named()], (got) => got],
    ])("%s, it names that field", async (_, args, read) => {
      const top = prototype(Box, (c) => [c.users]);
      const app = open({ ...fields(), orders: spec(Box, args), users: spec(Box, args), top });
      const names = await app.withScope({}, ({ config }) =>
        Promise.all([config.orders, config.top.args[0]].map((box) => read(box.args[0]))),
      );
      expect(names).toEqual(["for orders", "for users"]);
    });
  });

  test("read directly, it names itself, whoever is being built", () => {
    const app = open({ ...fields(), asks: singleton(() => app.config.log) });
    expect([app.config.log, app.config.alias, app.config.asks]).toEqual(Array(3).fill("for log"));
  });

  test("it names a child's field by its address, and a cached list as the list", () => {
    const Orders = configOf({ log: localInput(String), service: singleton(Box, (c) => [c.log]) });
    const { config } = open({
      ...fields(),
      orders: child(Orders, (c) => ({ log: c.log })),
      list: singletonList((c) => [c.log]),
    });
    expect([config.orders.service.args, config.list]).toEqual([
      ["for orders.service"],
      ["for list"],
    ]);
  });

  test("it holds under a wrap, for a wrapper, and where the build awaits", async () => {
    const slow = prototype.async.from(
      () => [consumer()],
      async (name) => name,
    );
    const app = open(
      { ...fields(), slow, db: singleton(Box, (c) => [c.log, c.slow]) },
      {
        log: wrap((log) => `${log}!`),
        db: wrap.from(
          (c) => [c.log],
          (db, log) => [...db.args, log],
        ),
      },
    );
    expect(await app.resolve("db")).toEqual(["for db!", "db", "for db!"]);
  });

  test("a perturbation may bring it in", () => {
    const plain = { prefix: value("for "), log: value("plain"), db: scoped(Box, (c) => [c.log]) };
    expect(open(plain, { log: named() }).createScope().config.db.args).toEqual(["for db"]);
  });
});

test.each([singleton, scoped])("a cached field may not take it (%#)", (spec) => {
  expect(() => containerOf({ log: spec(Box, () => [merge({ name: consumer() })]) })).toThrow(
    /log: is built once for all that use it.*Make it a prototype/,
  );
});

test("a prototype with consumer() that is perturbed into a singleton is refused", () => {
  const withName = (make) => make(Box, () => [consumer()]);
  const config = getConfig(
    configOf({ log: withName(prototype), a: singleton(Box, (c) => [c.log]) }),
  );
  config.log = withName(singleton);
  expect(() => getContainer(config)).toThrow(/log: is built once for all that use it/);
});
