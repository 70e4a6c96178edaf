import { inBothModes } from "../../fixtures/disposal.js";
import { Box, configOf, containerOf } from "../../fixtures/support.js";
import {
  child,
  getConfig,
  getContainer,
  lazy,
  localInput,
  pick,
  prototype,
  scoped,
  select,
  singleton,
  singletonDict,
  singletonList,
  value,
} from "../index.js";

const leaves = { a: value(1), b: value(2), off: value(false), options: value({ n: 3 }) };
const CHANGED = /gave other refs or specs than when the config was checked.*select\(\)/;

inBothModes((open) => {
  const argsOf = (selector) => open({ ...leaves, box: prototype(Box, selector) }).config.box.args;

  test("a callback that tests a destructured flag sees its value", () => {
    const [{ send }] = argsOf(({ off }) => [{ off, send: () => (off ? "skipped" : "sent") }]);
    expect(send()).toBe("sent");
  });

  test("a ref that falls back on another gives what the code says", () => {
    expect(argsOf(({ a, off }) => [a, off || a])).toEqual([1, 1]);
  });

  test("a ref that is passed to new, beside being an argument, is its value", () => {
    expect(argsOf(({ a }) => [a, new Box(a)])).toEqual([1, new Box(1)]);
  });

  test("a ref that is an argument and is also deferred is a value and a getter", () => {
    const [a, get, read] = argsOf(({ a }) => [a, lazy(a), () => a]);
    expect([a, get(), read()]).toEqual([1, 1, 1]);
  });

  test("a variable that holds an object's ref may be deferred", () => {
    expect(argsOf(({ options }) => [lazy(options)])[0]()).toEqual({ n: 3 });
  });

  test("a callback may have a c of its own", () => {
    expect(argsOf((c) => [c.a, (c) => c.a])[1]({ a: "own" })).toBe("own");
  });

  test("one const in a selector is one object, for inner specs too, and new at each build", () => {
    const selector = () => {
      const bus = new Box();
      return [bus, prototype(Box, () => [bus]), prototype(() => bus), value(bus)];
    };
    const [[bus, worker, ...others], [next]] = [argsOf(selector), argsOf(selector)];
    for (const other of [worker.args[0], ...others]) expect(other).toBe(bus);
    expect(next).not.toBe(bus);
  });

  test("an object with refs and specs in it is one object for a selector and its inner spec", () => {
    const [shared, inner] = argsOf((c) => {
      const shared = { a: c.a, made: prototype(Box) };
      return [shared, prototype(Box, () => [shared])];
    });
    expect(shared).toEqual({ a: 1, made: new Box() });
    expect(inner.args[0]).toBe(shared);
  });

  test("an object with a lazy ref in it may be given to both a selector's target and its inner spec", () => {
    const [shared, inner] = argsOf((c) => {
      const shared = { get: lazy(c.a) };
      return [shared, prototype(Box, () => [shared])];
    });
    expect([shared.get(), inner.args[0].get()]).toEqual([1, 1]);
  });

  test("an inner singleton that stands twice is one object", () => {
    const [first, { second }] = argsOf(() => {
      const spec = singleton(Box, () => [new Map()]);
      return [spec, { second: spec }];
    });
    expect(first).toEqual(new Box(new Map()));
    expect(second).toBe(first);
  });

  test("inner specs of every sort land in their own places", () => {
    const args = argsOf((c) => [
      { fixed: prototype(Box, (c) => [c.a]), member: c.options.n },
      [prototype(Box, () => [c.b, new Set()]), prototype(Box, () => [new Map()])],
    ]);
    expect(args).toEqual([
      { fixed: new Box(1), member: 3 },
      [new Box(2, new Set()), new Box(new Map())],
    ]);
  });

  test("an inner spec's options are those of the run that builds it", async () => {
    const app = open({
      box: singleton(Box, () => {
        const state = { isClosed: false };
        return [state, singleton(Box, undefined, { dispose: () => (state.isClosed = true) })];
      }),
    });
    const [state] = app.config.box.args;
    await app.dispose();
    expect(state.isClosed).toBe(true);
  });

  test("a frozen object with a spec in it arrives filled, frozen, and as one object", () => {
    const [first, second, open] = argsOf(() => {
      const frozen = Object.freeze({ made: prototype(Box) });
      return [frozen, frozen, { made: prototype(Box) }];
    });
    expect(first).toEqual({ made: new Box() });
    expect(second).toBe(first);
    expect([first, open].map(Object.isFrozen)).toEqual([true, false]);
  });

  test("a callback sees the selector's own object with its specs built", () => {
    const [options, read] = argsOf(() => {
      const options = { made: prototype(Box) };
      return [options, () => options];
    });
    expect(read()).toBe(options);
  });

  test("an outer variable is read at the build, with or without a callback beside it", () => {
    const env = { url: "first" };
    const { config } = open({
      plain: singleton(Box, () => [{ url: env.url }]),
      logged: singleton(Box, () => [{ url: env.url, log: () => {} }]),
      inner: singleton(Box, () => [singleton(Box, () => [{ url: env.url }])]),
    });
    env.url = "second";
    const urls = [config.plain, config.logged, config.inner.args[0]].map(({ args }) => args[0].url);
    expect(urls).toEqual(["second", "second", "second"]);
  });

  test("a list whose literals follow an outer flag never holds a ref", () => {
    let isDebug = false;
    const chain = singletonList((c) => [...(isDebug ? [new Box()] : []), c.a, new Set()]);
    const { config } = open({ ...leaves, chain });
    isDebug = true;
    expect(config.chain).toEqual([new Box(), 1, new Set()]);
  });

  test.each([
    ["another field", (c, isLater) => [isLater() ? c.b : c.a]],
    ["one more field", (c, isLater) => (isLater() ? [c.a, c.b] : [c.a])],
    ["a new spec", (c, isLater) => [isLater() ? prototype(Box) : 1]],
    ["no spec", (c, isLater) => [isLater() ? 1 : prototype(Box)]],
    ["no object round its spec", (c, isLater) => [isLater() ? null : { a: prototype(Box) }]],
    [
      "arguments for a spec that had none",
      (c, isLater) => [isLater() ? prototype(Box, () => [1]) : prototype(Box)],
    ],
    [
      "other refs in an inner spec",
      (c, isLater) => [prototype(Box, isLater() ? () => [c.b] : () => [c.a])],
    ],
    ["another lifetime", (c, isLater) => [(isLater() ? singleton : prototype)(Box)]],
    [
      "another lifetime, with a callback",
      (c, isLater) => [(isLater() ? singleton : prototype)(Box, () => [() => {}])],
    ],
    [
      "lazy refs that changed places",
      ({ a, b }, isLater) => (isLater() ? [lazy(b), lazy(a)] : [lazy(a), lazy(b)]),
    ],
    [
      "lazy members that changed places",
      ({ options: { n, m } }, isLater) => (isLater() ? [lazy(m), lazy(n)] : [lazy(n), lazy(m)]),
    ],
    [
      "nothing in place of a lazy member",
      ({ options: { n } }, isLater) => [lazy(isLater() ? undefined : n)],
    ],
    [
      "another object in place of a lazy one",
      ({ options }, isLater) => [lazy(isLater() ? { n: 4 } : options)],
    ],
    ["an async spec", (c, isLater) => [(isLater() ? prototype.async : prototype)(Box)]],
    [
      "branches that changed places",
      ({ a, b }, isLater) => [select("x", isLater() ? { x: b, y: a } : { x: a, y: b })],
    ],
  ])("a selector that gives %s after it was checked is refused", (_, selector) => {
    let isLater = false;
    const { config } = open({ ...leaves, box: prototype(Box, (c) => selector(c, () => isLater)) });
    isLater = true;
    expect(() => config.box).toThrow(CHANGED);
  });

  test("an inner spec has the class and the selector that the build's run gave it", () => {
    let at = 0;
    const inner = () => prototype([Box, Array][at], [() => [1], () => [1, 2]][at]);
    const { config } = open({ box: prototype(Box, () => [inner()]) });
    at = 1;
    expect(config.box.args).toEqual([[1, 2]]);
  });
});

describe("a config's refs are built", () => {
  const App = configOf({ ...leaves, headers: singletonDict((c) => ({ auth: c.b })) });

  test.each([
    ["an assigned literal", (config) => ({ auth: config.a }), { auth: 1 }],
    ["a nested list", (config) => ({ all: [[config.options.n]] }), { all: [[3]] }],
    ["a literal with a spec", (config) => [prototype(Box, () => [config.a])], [new Box(1)]],
    [
      "a selector, beside its own",
      (config) => prototype(Box, (c) => [config.a, c.b]),
      new Box(1, 2),
    ],
  ])("inside %s", (_, assigned, expected) => {
    const config = getConfig(App);
    config.headers = assigned(config);
    expect(getContainer(config).config.headers).toEqual(expected);
  });
});

test("pick and lazy give the same arguments once their field is hot", () => {
  const box = prototype(Box, (c) => [pick(c, "a", "b"), lazy(c.a), { options: c.options }]);
  const { config } = containerOf({ ...leaves, box });
  for (let read = 0; read < 205; read++) {
    const [picked, get, { options }] = config.box.args;
    expect([picked, get(), options]).toEqual([{ a: 1, b: 2 }, 1, { n: 3 }]);
  }
});

test("a selector that reads the same name from another config after the check is refused", () => {
  let isLater = false;
  const { config } = containerOf({
    ...leaves,
    inner: child(configOf(leaves)),
    box: prototype(Box, (c) => {
      const { inner } = c;
      return [(isLater ? c : inner).a];
    }),
  });
  isLater = true;
  expect(() => config.box).toThrow(CHANGED);
});

test("an inner spec that moves to another named scope after the check is refused", () => {
  let scope = "request";
  const app = containerOf({ box: scoped(Box, () => [scoped(Box, undefined, { scope })]) });
  scope = "tenant";
  const request = app.createScope({}, { name: "request" }).createScope();
  expect(() => request.config.box).toThrow(CHANGED);
});

test("a deferred ref that gives way to a literal after the check is refused", () => {
  let isLater = false;
  const box = prototype(Box, ({ a }) => [lazy(isLater ? 5 : a)]);
  const { config } = containerOf({ ...leaves, box });
  isLater = true;
  expect(() => config.box).toThrow(CHANGED);
});

test("an inner spec under lazy is of the class that the selector gives at the build", () => {
  let isLater = false;
  const { config } = containerOf({
    box: prototype(Box, () => [lazy(prototype(isLater ? Map : Box))]),
  });
  isLater = true;
  expect(config.box.args[0]()).toBeInstanceOf(Map);
});

test("a function that takes a member's place after the check is not tied to that member's object", () => {
  let isLater = false;
  function other() {
    return this;
  }
  const box = prototype(Box, (c) => ((n) => [isLater ? other : n])(c.options.n));
  const { config } = containerOf({ ...leaves, box });
  isLater = true;
  expect(config.box.args[0]).toBe(other);
});

test("a frozen object that needs nothing filled in is not copied", () => {
  const [first, second] = containerOf({
    ...leaves,
    box: prototype(Box, (c) => {
      const frozen = Object.freeze({ n: c.options.n });
      return [frozen, () => frozen];
    }),
  }).config.box.args;
  expect(second()).toBe(first);
});

test("a callback among a child's inputs sees the value of a ref", () => {
  const Child = configOf({ options: localInput() });
  const inner = child(Child, ({ a }) => ({ options: { a, made: prototype(Box), get: () => a } }));
  const { made, get } = containerOf({ ...leaves, inner }).config.inner.options;
  expect([made, get()]).toEqual([new Box(), 1]);
});

test("a callback among a child's inputs sees a singleton's object", () => {
  const Child = configOf({ options: localInput() });
  const inner = child(Child, ({ db }) => ({ options: { db, get: () => db } }));
  const { config } = containerOf({ db: singleton(Box), inner });
  expect(config.inner.options.get() === config.db).toBe(true);
});
