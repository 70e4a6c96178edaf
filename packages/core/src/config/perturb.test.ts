import { format, inspect } from "node:util";
import { Box, caught, configOf } from "../../fixtures/support.js";
import {
  child,
  cloneConfig,
  Config,
  CycleError,
  forward,
  freeze,
  FrozenConfigError,
  getConfig,
  getContainer,
  NewKeyConfigError,
  perturb,
  PerturbSpecError,
  prototype,
  scoped,
  SetChildConfigError,
  singleton,
  UnknownFieldError,
  value,
  wrap,
} from "../index.js";

class Engines extends Config {
  @value() token = "t";
  @singleton(Box, (c) => ["db", c.token]) db;
  @singleton(Box, () => ["mock"]) mock;
  @forward((c) => c.db) engine;
}
class Cars extends Config {
  @child(Engines) engines;
  @singleton(Box, (c) => [c.engines.engine]) car;
}
const engineOf = (config) => getContainer(config).config.car.args[0].args;

test.each([
  ["a value", (c) => (c.engines.token = "a"), ["db", "a"]],
  [
    "a spec, whose c is the owning config",
    (c) => (c.engines.engine = singleton(Box, (e) => [e.token])),
    ["t"],
  ],
  ["a ref", (c) => (c.engines.engine = c.engines.mock), ["mock"]],
  ["a forward of a ref", (c) => (c.engines.engine = forward(c.engines.mock)), ["mock"]],
  ["a ref into an object", (c) => (c.engines.token = c.engines.mock.args[0]), ["db", "mock"]],
  [
    "a ref in a selector",
    (c) => (c.engines.engine = singleton(Box, () => [c.engines.token])),
    ["t"],
  ],
  ["an address", (c) => perturb(c, { "engines.token": "a" }), ["db", "a"]],
  ["an address below a child", (c) => perturb(c.engines, { token: "a" }), ["db", "a"]],
])("a deep field is perturbed by %s, in that config alone", (_, change, expected) => {
  const config = getConfig(Cars);
  change(config);
  expect(engineOf(config)).toEqual(expected);
  expect(engineOf(getConfig(Cars))).toEqual(["db", "t"]);
});

test("perturbing a forward leaves its target alone", () => {
  const config = getConfig(Cars);
  config.engines.engine = 1;
  expect(getContainer(config).config.engines.db.args).toEqual(["db", "t"]);
});

test.each([
  [(c) => (c.engines.tokn = 1), NewKeyConfigError, /engines\.tokn.*Did you mean "token"/],
  [(c) => (c.engines = 1), SetChildConfigError, /Perturb its fields/],
  [(c) => (c.car.engine = 1), PerturbSpecError, /car: cannot set "engine".*Promote/],
  [() => (singleton(Box).engine = 1), PerturbSpecError, /Promote/],
  [(c) => perturb(c, { "car.engine": 1 }), PerturbSpecError, /Promote/],
  [(c) => perturb(c, { "__proto__.x": 1 }), NewKeyConfigError, /__proto__/],
  [(c) => perturb(c, { "constructor.prototype.x": 1 }), NewKeyConfigError, /constructor/],
  [(c) => c.engines.nope, UnknownFieldError, /engines\.nope/],
  [
    (c) => (c.car = singleton(Box, (x) => [x.nope])),
    UnknownFieldError,
    /car: Cars has no field "nope"/,
  ],
  [(c) => (c.car = getConfig(Cars).engines.db), Error, /another config/],
  [(c) => (c.car = c.engines), Error, /is a config/],
  [(c) => delete c.car, Error, /cannot be deleted/],
  [
    (c) => perturb(c, { "engines.token": "a", car: wrap(() => 1), nope: 1 }),
    NewKeyConfigError,
    /nope/,
  ],
])("%s fails and changes nothing", (change, type, message) => {
  const config = getConfig(Cars);
  const error = caught(() => change(config));
  expect(error).toBeInstanceOf(type);
  expect(error.message).toMatch(message);
  expect(engineOf(config)).toEqual(["db", "t"]);
});

test.each([getContainer, freeze])("%p freezes a child that was held from before", (close) => {
  const config = getConfig(Cars);
  const { engines } = config;
  close(config);
  expect(() => (engines.token = "a")).toThrow(FrozenConfigError);
  expect(() => perturb(config, { car: 1 })).toThrow(FrozenConfigError);
});

test("a clone is unfrozen, keeps the perturbations and goes its own way", () => {
  const config = getConfig(Cars);
  config.engines.token = "a";
  const copy = cloneConfig(freeze(config));
  copy.engines.token = wrap((old) => `${old}b`);
  expect([engineOf(config), engineOf(copy)]).toEqual([
    ["db", "a"],
    ["db", "ab"],
  ]);
});

test("a cycle made by perturbing is refused, and can then be mended", () => {
  const config = getConfig(Cars);
  config.engines.token = config.car;
  const error = caught(() => getContainer(config));
  expect(error).toBeInstanceOf(CycleError);
  expect(error.cycle).toEqual(["car", "engines.engine", "engines.db", "engines.token", "car"]);
  config.engines.token = "a";
  expect(engineOf(config)).toEqual(["db", "a"]);
});

test.each([
  ["one", true, true],
  ["toOne", true, true],
  ["plain", true, true],
  ["perScope", true, false],
  ["toPerScope", true, false],
  ["many", false, false],
  ["toMany", false, false],
])("wrap keeps the lifetime of %s", (name, sameInScope, sameAcrossScopes) => {
  const config = getConfig(
    configOf({
      plain: value(1),
      one: singleton(Box),
      many: prototype(Box),
      perScope: scoped(Box),
      toOne: forward((c) => c.one),
      toMany: forward((c) => c.many),
      toPerScope: forward((c) => c.perScope),
    }),
  );
  config[name] = wrap((old) => ({ old }));
  config[name] = wrap((inner) => ({ inner }));
  const container = getContainer(config);
  const [a, b] = [container.createScope(), container.createScope()];
  expect(a.get(name).inner.old).toBeDefined();
  expect([a.get(name) === a.get(name), a.get(name) === b.get(name)]).toEqual([
    sameInScope,
    sameAcrossScopes,
  ]);
});

test("a config lists its fields", () => {
  const config = getConfig(Cars);
  expect(Object.keys(config)).toEqual(["engines", "car"]);
  expect(["car" in config, "toString" in config]).toEqual([true, false]);
});

test("configs, refs and container.config can be awaited, logged and compared, and build nothing", async () => {
  const build = jest.fn();
  const config = getConfig(configOf({ db: singleton(build), cars: child(Cars) }));
  const container = getContainer(config);
  for (const subject of [
    config,
    config.cars,
    config.db,
    config.db.member,
    container,
    container.config,
    container.config.cars,
  ]) {
    expect((await subject) === subject).toBe(true);
    format("%o %O %j", subject, subject, subject);
    inspect(subject, { showHidden: true, customInspect: false, showProxy: true });
    expect(() => expect(subject).toEqual(1)).toThrow(/toEqual/);
  }
  expect([inspect(config), inspect(config.cars.car), inspect(container.config)]).toEqual([
    "Test { db, cars }",
    "[ref config.cars.car]",
    "Test { db, cars }",
  ]);
  expect(build).not.toHaveBeenCalled();
});
