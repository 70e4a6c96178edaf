import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import {
  Config,
  forward,
  getConfig,
  getContainer,
  globalInput,
  lazy,
  merge,
  prototype,
  PrototypeMixin,
  select,
  singleton,
  singletonDict,
  singletonList,
  SingletonMixin,
  singletonTuple,
  value,
  WiringError,
} from "../index.js";

test("a singleton is built once a container, and a prototype at each read and injection", () => {
  class App extends Config {
    @singleton(Box) one;
    @prototype(Box) many;
    @singleton(Box, (c) => [c.one, c.one, c.many, c.many]) user;
  }
  const config = getConfig(App);
  const c = getContainer(config).config;
  expect(c.user.args[0]).toBe(c.one);
  expect(c.user.args[1]).toBe(c.one);
  expect(c.user.args[2]).not.toBe(c.user.args[3]);
  expect(c.many).not.toBe(c.many);
  expect(getContainer(config).config.one).not.toBe(c.one);
});

test("a value is never copied, scanned or frozen", () => {
  const untouchable = new Proxy(
    {},
    {
      get: () => {
        throw new Error("read");
      },
      ownKeys: () => {
        throw new Error("scanned");
      },
    },
  );
  const list = [];
  const { config } = containerOf({
    a: [value(), untouchable],
    b: value(list),
    c: singleton(Box, (c) => [c.a, value(untouchable)]),
  });
  expect(config.c.args.every((arg) => arg === untouchable)).toBe(true);
  expect(config.b).toBe(list);
  expect(Object.isFrozen(list)).toBe(false);
});

test.each([undefined, null, 0, "", false])("%p is a value like any other", (given) => {
  const make = jest.fn(() => given);
  const App = configOf({
    input: [globalInput(), "default"],
    changed: [value(), "old"],
    made: singleton(() => make()),
    all: prototype(Box, (c) => [c.input, c.changed, c.made]),
  });
  const config = getConfig(App, { input: given });
  config.changed = given;
  const container = getContainer(config);
  expect(container.config.all.args).toEqual([given, given, given]);
  expect(container.get("made", "fallback")).toBe(given);
  expect(make).toHaveBeenCalledTimes(1);
});

test("collections are cached and hold built objects", () => {
  const { config } = containerOf({
    p: prototype(Box),
    list: singletonList((c) => [c.p, 1, singleton(Box, () => ["inner"])]),
    tuple: singletonTuple((c) => [c.list, "x"]),
    dict: singletonDict((c) => ({ deep: { list: [c.list] } })),
  });
  expect(config.list).toEqual([new Box(), 1, new Box("inner")]);
  expect(config.tuple[0]).toBe(config.list);
  expect(config.dict).toBe(config.dict);
  expect(config.dict.deep.list[0]).toBe(config.list);
});

test("an inner spec has the lifetime it would have as a field", () => {
  const { config } = containerOf({
    n: value(7),
    outer: prototype(Box, (c) => [
      singleton(Box, () => [c.n]),
      prototype(Box, (inner) => [inner.n]),
    ]),
  });
  const [a, b] = [config.outer, config.outer];
  expect(a.args).toEqual([new Box(7), new Box(7)]);
  expect(a.args[0]).toBe(b.args[0]);
  expect(a.args[1]).not.toBe(b.args[1]);
});

test("a ref reaches into a built object, as it is at each injection", () => {
  const { config } = containerOf({
    box: singleton(Box, () => [{ n: 1 }]),
    n: forward((c) => c.box.args[0].n),
  });
  expect(config.n).toBe(1);
  config.box.args[0].n = 2;
  expect(config.n).toBe(2);
});

test("merge gives the shallow union and leaves its parts alone", () => {
  const shared = { x: 1, z: 3 };
  const { config } = containerOf({
    shared: value(shared),
    y: value(2),
    box: singleton(Box, (c) => [merge(c.shared, { y: c.y, z: 4 })]),
  });
  expect(config.box.args).toEqual([{ x: 1, y: 2, z: 4 }]);
  expect(shared).toEqual({ x: 1, z: 3 });
});

describe("select", () => {
  const unwanted = jest.fn();
  const fields = () => ({
    mode: globalInput(),
    a: singleton(Box),
    b: singleton(unwanted),
    chosen: forward((c) => select(c.mode, { a: c.a, b: c.b, true: { a: c.a } })),
  });

  test("builds only the chosen branch", () => {
    const { config } = containerOf(fields(), { mode: "a" });
    expect(config.chosen).toBe(config.a);
    expect(containerOf(fields(), { mode: true }).config.chosen).toEqual({ a: new Box() });
    expect(unwanted).not.toHaveBeenCalled();
  });

  test("lists the branches when the key names none", () => {
    expect(() => containerOf(fields(), { mode: "toString" }).config.chosen).toThrow(
      /chosen.*only a, b, true/,
    );
  });
});

test("lazy is a factory, and closes a cycle", () => {
  const { config } = containerOf({
    a: singleton(Box, (c) => [lazy(c.b), lazy(c.fresh)]),
    b: singleton(Box, (c) => [c.a]),
    fresh: prototype(Box),
  });
  const [getB, makeFresh] = config.a.args;
  expect(getB().args[0]).toBe(config.a);
  expect(makeFresh()).not.toBe(makeFresh());
});

test("a subclass redeclares fields and leaves its parent unchanged", () => {
  class Parent extends Config {
    @value() size = 1;
    @value() colour = "red";
    @singleton(Box, (c) => [c.size, c.colour]) box;
  }
  class Sub extends Parent {
    @prototype(() => 2) size = undefined;
    colour = "blue";
  }
  expect(getContainer(getConfig(Sub)).config.box.args).toEqual([2, "blue"]);
  expect(getContainer(getConfig(Parent)).config.box.args).toEqual([1, "red"]);
});

test("the mixins give a class a static spec", () => {
  class One extends SingletonMixin() {}
  class Many extends PrototypeMixin(Box) {}
  class App extends Config {
    @One.spec() one;
    @Many.spec((c) => [c.one]) many;
  }
  const { config } = getContainer(getConfig(App));
  expect(config.many).toBeInstanceOf(Many);
  expect(config.many).not.toBe(config.many);
  expect(config.many.args[0]).toBe(config.one);
});

test.each([
  "name",
  "length",
  "get",
  "config",
  "toString",
  "toJSON",
  "path",
  "state",
  "hasOwnProperty",
])("a field may be called %s", (name) => {
  const config = getConfig(
    configOf({ [name]: [value(), 1], box: singleton(Box, (c) => [c[name]]) }),
  );
  config[name] = 2;
  const container = getContainer(config);
  expect([container.config[name], container.get(name), container.config.box.args[0]]).toEqual([
    2, 2, 2,
  ]);
});

test.each(["constructor", "__proto__", "then", "a.b"])(
  "a field called %s is refused when declared",
  (name) => {
    expect(caught(() => configOf({ [name]: value(1) }))).toMatchObject({
      name: "WiringError",
      address: name,
    });
  },
);

test("a spec is refused on a static field, a method, or beside another spec", () => {
  expect(
    () =>
      class extends Config {
        @value() static a = 1;
      },
  ).toThrow(WiringError);
  expect(
    () =>
      class extends Config {
        @value() a() {}
      },
  ).toThrow(WiringError);
  expect(
    () =>
      class extends Config {
        @value() @value() a = 1;
      },
  ).toThrow(/two specs/);
});
