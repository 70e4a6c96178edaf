import { Box, configOf, containerOf } from "../../fixtures/support.js";
import { child, Config, getConfig, getContainer, prototype, singleton, value } from "../index.js";

const leaves = { a: value(1) };

describe("a selector that only arranges refs", () => {
  const options = value(Object.freeze({ n: 3 }));
  const fields = { ...leaves, options, inner: child(configOf({ options })), fresh: prototype(Box) };
  const argsOf = (selector) =>
    containerOf({ ...fields, box: singleton(Box, selector) }).config.box.args;

  test.each([
    (c) => [{ a: c.a, all: c.options, n: c.options.n }],
    (c) => [{ a: c.a, all: c.inner.options, n: c.inner.options.n }],
  ])("writes nothing to an object that it reads along with a member: %s", (selector) => {
    expect(argsOf(selector)).toEqual([{ a: 1, all: { n: 3 }, n: 3 }]);
  });

  test("may read a member that every object inherits", () => {
    expect(argsOf((c) => [{ type: c.fresh.constructor.name }])).toEqual([{ type: "Box" }]);
  });

  test("gets a new prototype for each time that it names one", () => {
    const [{ first, second }] = argsOf((c) => [{ first: c.fresh, second: c.fresh }]);
    expect(first).not.toBe(second);
  });
});

describe("this in a selector", () => {
  test("is the config in a plain field", () => {
    class App extends Config {
      options = value({ n: 3 });
      a = value(1);
      box = singleton(Box, () => [this.options.n, this.a]);
    }
    expect(getContainer(getConfig(App)).config.box.args).toEqual([3, 1]);
  });

  test.each([
    ["its own member", { a: "own" }, ["own"]],
    ["its own failure", undefined, /selector threw TypeError/],
  ])("gives %s where it is another object", (_, self, expected) => {
    const selector = new Function('"use strict"; return () => [this.a]').call(self);
    const build = () => containerOf({ ...leaves, box: singleton(Box, selector) }).config.box.args;
    if (self) expect(build()).toEqual(expected);
    else expect(build).toThrow(expected);
  });
});
