import { Box, configOf, containerOf } from "../../fixtures/support.js";
import {
  child,
  getConfig,
  getContainer,
  lazy,
  prototype,
  select,
  singleton,
  value,
  wrap,
} from "../index.js";

const describing = (flag) => ({ get: lazy(flag), describe: () => (flag ? "on" : "off") });

test("a function that hands a value to lazy and also tests it sees the value", () => {
  const { config } = containerOf({
    flag: value(false),
    box: prototype(Box, (c) => [describing(c.flag)]),
  });
  for (let turn = 0; turn < 250; turn++) {
    const [{ get, describe }] = config.box.args;
    expect([get(), describe()]).toEqual([false, "off"]);
  }
});

test("so does one that hands it to a branch of select", () => {
  const either = (mode, other) => [select(mode, { a: other }), other !== null];
  const { config } = containerOf({
    mode: value("a"),
    other: value(null),
    box: singleton(Box, (c) => either(c.mode, c.other)),
  });
  expect(config.box.args).toEqual([null, false]);
});

test("a value that is perturbed to a spec is still built only when it is asked for", () => {
  const build = jest.fn(() => true);
  const config = getConfig(
    configOf({ flag: value(false), box: singleton(Box, (c) => [describing(c.flag)]) }),
  );
  config.flag = singleton(build);
  const [{ get }] = getContainer(config).config.box.args;
  expect(build).not.toHaveBeenCalled();
  expect(get()).toBe(true);
});

test("an inner value or target follows the variables of the build", () => {
  let outer = 1;
  const config = getConfig(
    configOf({
      mode: value("set"),
      box: singleton(Box, ({ mode }) => [
        mode,
        value(outer),
        singleton(mode === "set" ? Set : Map),
      ]),
    }),
  );
  outer = 2;
  expect(getContainer(config).config.box.args).toEqual(["set", 2, new Set()]);
});

describe("a draft's ref in a variable", () => {
  const App = configOf({ debug: value(false), client: singleton(Box) });

  test.each([
    (debug) => wrap((old) => (debug ? new Box(old) : old)),
    (debug) => ({ level: () => (debug ? "debug" : "info") }),
    (debug) => ({ flag: debug, read: () => [debug] }),
    (debug) => singleton(Box, () => [() => debug]),
  ])("is refused in %s", (make) => {
    const config = getConfig(App);
    const { debug } = config;
    expect(() => (config.client = make(debug))).toThrow(/config\.debug is used as a value/);
  });

  test.each([
    (debug) => singleton(Box, () => [debug]),
    () => ({
      log: (debug) => debug,
      debug() {},
      level: (options) => options.debug,
      name: () => "debug",
    }),
  ])("does not stand in the way of %s", (make) => {
    const config = getConfig(App);
    const { debug } = config;
    config.client = make(debug);
    expect(getContainer(config).config.client).toBeDefined();
  });
});

test("a perturbation's callback cannot read the draft later, but other code can", async () => {
  const config = getConfig(
    configOf({ debug: value(false), log: value(1), a: value(0), b: value(0) }),
  );
  config.a = { level: () => (config.debug ? "debug" : "info"), write: (entry) => entry.log };
  config.b = wrap(() => () => [config.debug]);
  const container = getContainer(config);
  expect(container.config.a.level).toThrow(/config\.debug is used as a value/);
  expect(container.config.b).toThrow(/config\.debug is used as a value/);
  expect(await container.resolve(config.log)).toBe(1);
});

test("a lazy ref that a callback holds is refused, though another field has its name", () => {
  const fields = (selector) => ({
    db: singleton(Box),
    infra: child(configOf({ db: singleton(Box) })),
    box: singleton(Box, selector),
  });
  const holding = (c) => {
    const db = c.db;
    return [lazy(db), c.infra.db, () => ({ db })];
  };
  expect(() => containerOf(fields(holding))).toThrow(/c\.db is used as a value/);
  const unrelated = (c) => [lazy(c.infra.db), ({ db }) => [db, db]];
  expect(containerOf(fields(unrelated)).config.box.args[0]()).toBeInstanceOf(Box);
});
