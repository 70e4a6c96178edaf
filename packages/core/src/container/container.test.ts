import { inspect } from "node:util";
import { z } from "zod";
import { Box, caught, configOf, containerOf, rejection } from "../../fixtures/support.js";
import {
  BuildError,
  child,
  CycleError,
  FrozenConfigError,
  getConfig,
  getContainer,
  globalInput,
  lazy,
  localInput,
  prototype,
  scopeInput,
  select,
  singleton,
  UnknownFieldError,
  value,
} from "../index.js";

const thrower = (thrown) => () => {
  throw thrown;
};

test("only what is asked for is built", () => {
  const unwanted = jest.fn();
  expect(containerOf({ a: singleton(Box), b: singleton(unwanted, (c) => [c.a]) }).config.a).toEqual(
    new Box(),
  );
  expect(unwanted).not.toHaveBeenCalled();
});

test("an address reaches fields only", () => {
  const container = containerOf({ inner: child(configOf({ box: singleton(Box) })) });
  expect(container.get("inner.box")).toBe(container.config.inner.box);
  expect(container.get("inner")).toBe(container.config.inner);
  expect(container.has("inner.box")).toBe(true);
  for (const address of [
    "",
    "inner.",
    "inner.box.args",
    "constructor",
    "inner.__proto__",
    "toString",
  ]) {
    expect(container.has(address)).toBe(false);
    expect(container.get(address, undefined)).toBeUndefined();
    expect(() => container.get(address)).toThrow(UnknownFieldError);
  }
});

test("container.config is read-only and refuses unknown names", () => {
  const { config } = containerOf({ inner: child(configOf({ size: value(1) })) });
  expect(() => (config.inner.size = 2)).toThrow(FrozenConfigError);
  expect(() => (config.added = 2)).toThrow(FrozenConfigError);
  expect(() => config.inner.sise).toThrow(/inner\.sise.*Did you mean "size"/);
});

test.each([new RangeError("boom"), "text", undefined, Object.create(null)])(
  "what a constructor throws survives as the cause (%#)",
  (thrown) => {
    const { config } = containerOf({
      bad: singleton(thrower(thrown)),
      mid: prototype(Box, (c) => [{ bad: c.bad }]),
      top: singleton(Box, (c) => [c.mid]),
    });
    const error = caught(() => config.top);
    expect(error).toBeInstanceOf(BuildError);
    expect(error).toMatchObject({ code: "BUILD", address: "bad", path: ["top", "mid", "bad"] });
    expect(error.cause).toBe(thrown);
  },
);

test("a failed build is not cached, and what it needed is", () => {
  const flaky = jest.fn((dep) => dep).mockImplementationOnce(thrower(new Error("once")));
  const dep = jest.fn(() => "dep");
  const { config } = containerOf({ dep: singleton(dep), flaky: singleton(flaky, (c) => [c.dep]) });
  expect(() => config.flaky).toThrow(/flaky: failed to build: Error: once/);
  expect(config.flaky).toBe("dep");
  expect(dep).toHaveBeenCalledTimes(1);
});

test("the path goes on through a lazy call", () => {
  const cause = new Error("boom");
  const { config } = containerOf({
    bad: singleton(thrower(cause)),
    top: singleton(
      (get) => get(),
      (c) => [lazy(c.bad)],
    ),
  });
  expect(caught(() => config.top)).toMatchObject({ path: ["top", "bad"], cause });
});

test.each([singleton, prototype, singleton.async])(
  "calling a lazy argument at once to close a cycle gives CycleError (%#)",
  async (spec) => {
    const eager = jest.fn((get) => get());
    const container = containerOf({
      a: spec(eager, (c) => [lazy(c.b)]),
      b: prototype(Box, (c) => [c.a]),
    });
    const error = await rejection(container.resolve("a"));
    expect(error).toBeInstanceOf(CycleError);
    expect(error.cycle).toEqual(["a", "b", "a"]);
    expect(eager).toHaveBeenCalledTimes(1);
  },
);

test("clear forgets cached objects", () => {
  const container = containerOf({ a: singleton(Box) });
  const first = container.config.a;
  container.clear();
  expect(container.config.a).not.toBe(first);
});

describe("a secret", () => {
  const SECRET = "hunter2";
  const everything = (subject) =>
    [true, false]
      .map((customInspect) =>
        inspect(subject, { depth: null, showHidden: true, showProxy: true, customInspect }),
      )
      .join() + JSON.stringify(subject);
  const quoting = z.string().refine(() => false, { error: ({ input }) => `bad ${input}` });
  const secret = { secret: true };

  test("shows in no inspection of a config, ref, container or scope", () => {
    const config = getConfig(
      configOf({
        key: globalInput(String, secret),
        token: scopeInput(String, secret),
        db: singleton(Box, (c) => [c.key]),
      }),
      { key: SECRET },
    );
    const container = getContainer(config);
    expect(container.config.db.args).toEqual([SECRET]);
    const scope = container.createScope({ token: SECRET });
    for (const subject of [config, config.key, container, container.config, scope, scope.config])
      expect(everything(subject)).not.toContain(SECRET);
  });

  test.each([
    () => containerOf({ key: globalInput(quoting, secret) }, { key: SECRET }),
    () => containerOf({ key: globalInput(Number, secret) }, { key: SECRET }),
    () => containerOf({ key: globalInput(String, secret) }, { kye: SECRET }),
    () => containerOf({ key: scopeInput(quoting, secret) }).createScope({ key: SECRET }),
    () =>
      containerOf(
        {
          key: globalInput(String, secret),
          db: child(configOf({ url: localInput(quoting) }), (c) => ({ url: c.key })),
        },
        { key: SECRET },
      ),
    () =>
      containerOf(
        { key: globalInput(String, secret), x: singleton(Box, (c) => [select(c.key, { a: 1 })]) },
        { key: SECRET },
      ).config.x,
  ])("shows in no error (%#)", (act) => {
    const error = caught(act);
    expect(error.problems.length).toBeGreaterThan(0);
    expect(everything(error)).not.toContain(SECRET);
  });

  test("is not quoted from the error of a constructor that was given it", () => {
    const { config } = containerOf(
      {
        key: globalInput(String, secret),
        db: singleton(
          (key) => thrower(new Error(key))(),
          (c) => [c.key],
        ),
      },
      { key: SECRET },
    );
    const error = caught(() => config.db);
    expect(error.stack + JSON.stringify(error.problems)).not.toContain(SECRET);
    expect(error.cause.message).toBe(SECRET);
  });
});

test("a class's first container and its hundredth read alike, and show no keys", () => {
  const App = configOf({ input: globalInput(), inner: child(configOf({ box: singleton(Box) })) });
  for (let turn = 0; turn < 100; turn++) {
    const { config } = getContainer(getConfig(App, { input: turn }));
    expect([config.input, { ...config }, { ...config.inner }]).toEqual([turn, {}, {}]);
    expect(config.inner.box).toBe(config.inner.box);
  }
});

test("a constructor that reads its own field from the container gets CycleError", () => {
  const container = containerOf({
    a: singleton(() => container.config.b),
    b: singleton(Box, (c) => [c.a]),
  });
  expect(caught(() => container.config.a).code).toBe("CYCLE");
});
