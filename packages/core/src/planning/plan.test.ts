import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import {
  child,
  Config,
  CycleError,
  forward,
  getConfig,
  getContainer,
  globalInput,
  localInput,
  prototype,
  singleton,
  value,
  wrap,
} from "../index.js";

test("one report holds unknown fields, bad inputs and cycles, before any constructor runs", () => {
  const build = jest.fn();
  class Shop extends Config {
    @globalInput(Number) port;
    @singleton(build, (c) => [c.prot, c.missing]) server;
    @singleton(build, (c) => [c.b]) a;
    @singleton(build, (c) => [{ a: c.a }]) b;
  }
  const error = caught(() => getConfig(Shop, { port: "80", extra: 1 }));
  expect(error.name).toBe("UnknownFieldError");
  expect(error.problems.map(({ code, address }) => `${code} ${address}`)).toEqual([
    "UNKNOWN_FIELD server",
    "UNKNOWN_FIELD server",
    "INPUT port",
    "INPUT extra",
    "CYCLE a",
  ]);
  expect(error.message).toMatch(/^5 problems in Shop\n.*Did you mean "port"/);
  expect(build).not.toHaveBeenCalled();
});

test("a declared cycle is refused by getContainer, so a perturbation can still mend it", () => {
  const config = getConfig(
    configOf({
      a: singleton(Box, (c) => [c.b]),
      b: forward((c) => c.a),
      self: prototype(Box, (c) => [[c.self]]),
    }),
  );
  const error = caught(() => getContainer(config));
  expect(error).toBeInstanceOf(CycleError);
  expect(error.problems.map(({ cycle }) => cycle)).toEqual([
    ["a", "b", "a"],
    ["self", "self"],
  ]);
  expect(error.cycle).toEqual(["a", "b", "a"]);
  config.b = config.self = 1;
  expect(getContainer(config).config.a.args).toEqual([1]);
});

test("members that no perturbation could reach are refused", () => {
  class App extends Config {
    @value() a = 1;
    @value() b = this.a + 1;
    plain = 2;
    @singleton(Box) both = 3;
    @value() spec = singleton(Box);
    method() {}
  }
  const { problems } = caught(() => getConfig(App));
  expect(Object.fromEntries(problems.map(({ address, message }) => [address, message]))).toEqual({
    b: expect.stringContaining("reads `this`"),
    plain: expect.stringContaining("no decorator"),
    method: expect.stringContaining("no decorator"),
    both: expect.stringContaining("both a spec and an initialiser"),
    spec: expect.stringContaining("as the decorator"),
  });
  expect(() => new App()).toThrow(/getConfig\(App\)/);
});

test.each([
  [singleton(Box, () => [globalInput(String)]), /only be a decorator/],
  [wrap((x) => x), /only be assigned/],
  [singleton(Box, undefined, { init() {} }), /singleton\.async/],
  [globalInput({ optional: true }), /options come second/],
])("a spec in the wrong place is refused (%#)", (spec, message) => {
  expect(() => getConfig(configOf({ wrong: spec }))).toThrow(message);
});

describe("child configs", () => {
  class Db extends Config {
    @localInput() url = "default";
    @singleton(Box, (c) => [c.url]) pool;
  }
  const pools = (fields) => {
    const { config } = containerOf({ x: value("x"), y: value("x"), ...fields });
    return [config.a.pool, config.b.pool];
  };

  test.each([
    [undefined, undefined, true],
    [undefined, () => ({ url: "default" }), true],
    [() => ({ url: 1 }), () => ({ url: "1" }), false],
    [(c) => ({ url: c.x }), (c) => ({ url: c.x }), true],
    [(c) => ({ url: c.x }), (c) => ({ url: c.y }), false],
    [(c) => ({ url: { a: 1, b: [c.x] } }), (c) => ({ url: { b: [c.x], a: 1 } }), true],
    [() => ({ url: { a: 1 } }), () => ({ url: { a: 2 } }), false],
    [() => ({ url: new Map() }), () => ({ url: new Map() }), false],
  ])("with %s and %s, being one config is %s", (first, second, isOne) => {
    const [a, b] = pools({ a: child(Db, first), b: child(Db, second) });
    expect(a === b).toBe(isOne);
  });

  test("a local input that is handed on through two parents is still one input", () => {
    const middle = () => configOf({ url: localInput(), db: child(Db, (c) => ({ url: c.url })) });
    const given = (c) => ({ url: c.url });
    const config = getConfig(
      configOf({ url: value("a"), left: child(middle(), given), right: child(middle(), given) }),
    );
    config.url = "b";
    const { left, right } = getContainer(config).config;
    expect(left.db).toBe(right.db);
    expect(right.db.pool.args).toEqual(["b"]);
  });

  test("local inputs may refer into siblings, both ways", () => {
    const Side = configOf({ other: localInput(), own: singleton(Box) });
    const { config } = containerOf({
      a: child(Side, (c) => ({ other: c.b.own })),
      b: child(Side, (c) => ({ other: c.a.own })),
    });
    expect(config.a.other).toBe(config.b.own);
    expect(config.b.other).toBe(config.a.own);
    expect(config.a.own).not.toBe(config.b.own);
  });

  test("configs may be each other's children", () => {
    class A extends Config {
      @child(() => B) b;
      @value() n = 1;
    }
    class B extends Config {
      @child(A) a;
      @forward((c) => c.a.n) n;
    }
    const config = getConfig(A);
    config.b.a.n = 2;
    expect(getContainer(config).get("b.n")).toBe(2);
  });

  test("a config with local inputs can be a root", () => {
    expect(getContainer(getConfig(Db, { url: "root" })).config.pool.args).toEqual(["root"]);
  });

  test("two classes with one name are two configs", () => {
    const [a, b] = pools({
      a: child(configOf({ pool: value(1) })),
      b: child(configOf({ pool: value(2) })),
    });
    expect([a, b]).toEqual([1, 2]);
  });
});
