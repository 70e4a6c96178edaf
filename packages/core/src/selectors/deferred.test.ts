import { Box, configOf, containerOf } from "../../fixtures/support.js";
import {
  child,
  cloneConfig,
  getConfig,
  getContainer,
  lazy,
  perturb,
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
    (debug) =>
      wrap((old) => {
        if (debug) {
          return new Box(old);
        }
        return old;
      }),
    (debug) => wrap((old) => (debug === true ? new Box(old) : old)),
    (debug) =>
      singleton(
        class {
          level() {
            return debug ? 1 : 0;
          }
        },
      ),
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

  class Private {
    #flag;
    constructor(flag) {
      this.#flag = flag;
    }
    get flag() {
      return this.#flag;
    }
  }
  const hiding = [
    (flag) => wrap((old) => (flag ? new Box(old) : old)),
    (flag) => ({
      level() {
        if (!flag) return "info";
        return "debug";
      },
    }),
    (flag) => new Private(flag),
    (flag) => ({ client: new (class extends Private {})(flag) }),
    (flag) => value(new Private(flag)),
  ];

  test.each(hiding)("under another name, getContainer refuses it in %s", (make) => {
    const config = getConfig(App);
    config.client = make(config.debug);
    expect(() => getContainer(config)).toThrow(/config\.debug is used as a value/);
    expect(() => getContainer(cloneConfig(config))).toThrow(/config\.debug is used as a value/);
  });

  test("is not seen in a mock's own source, a spread of the draft, or value()", () => {
    const config = getConfig(configOf({ name: value("n"), a: value(0), b: value(0), c: value(0) }));
    const send = Object.assign(new Function("return name ? 1 : 2"), { _isMockFunction: true });
    config.a = { from: config.name, send };
    expect(Object.keys({ ...config })).toContain("name");
    config.b = value(config.name);
    config.c = new Private(1);
    expect(getContainer(config).config.a).toEqual({ from: "n", send });
  });

  test.each(hiding)("that goes to a field in the end is no fault of %s", (make) => {
    const config = getConfig(configOf({ debug: value(1), client: singleton(Box), copy: value(0) }));
    const { debug, client } = config;
    config.client = make(true);
    config.copy = debug;
    expect(getContainer(config).config.copy).toBe(1);
    expect(client).toBeDefined();
  });

  test("is not confused with a fake of the same name", async () => {
    const [db, log, replica] = ["fake", [], "fake replica"];
    const config = getConfig(
      configOf({ db: value(0), log: value(1), replica: value(2), a: value(0) }),
    );
    perturb(config, { replica: singleton(() => [replica]), a: config.replica });
    expect(config.db).toBeDefined();
    config.db = singleton(() => db);
    config.a = { logger: config.log, send: (line) => log.push(line) };
    const app = getContainer(config);
    app.config.a.send("sent");
    expect([app.config.db, app.config.replica, log]).toEqual([db, [replica], ["sent"]]);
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

test.each([
  (config) => ({
    send() {
      if (config.debug) {
        return "skipped";
      }
      return "sent";
    },
  }),
  (config) =>
    singleton(
      class {
        send() {
          return config.debug ? "skipped" : "sent";
        }
      },
    ),
  (config) =>
    new (class {
      send() {
        return config.debug ? "skipped" : "sent";
      }
    })(),
  (config) =>
    singleton(
      (send) => ({ send }),
      () => [() => (config.debug ? "skipped" : "sent")],
    ),
])("nor can %s", (make) => {
  const config = getConfig(configOf({ debug: value(false), mailer: value(0) }));
  config.mailer = make(config);
  const { mailer } = getContainer(config).config;
  expect(() => mailer.send()).toThrow(/config\.debug is used as a value/);
});

test("a draft may be read beside fakes that name the field on other objects", async () => {
  const fakes = { db: "fake" };
  const config = getConfig(configOf({ db: value(0), log: value(1), mailer: value(0) }));
  config.db = singleton(() => fakes.db);
  config.mailer = { send: (line) => console.log(line) };
  expect(await getContainer(config).resolve([config.db, config.log])).toEqual(["fake", 1]);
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
