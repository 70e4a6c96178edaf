import * as v from "valibot";
import { z } from "zod";
import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import {
  child,
  getConfig,
  getContainer,
  globalInput,
  InputConfigError,
  localInput,
  prototype,
  value,
} from "../index.js";

const given = (spec, x) => containerOf({ x: spec }, { x }).config.x;

test.each([
  [String, "", 1],
  [Number, 0, NaN],
  [Boolean, false, "false"],
  [Box, new Box(), {}],
  [Array, [], {}],
  [["a", "b"], "b", "c"],
  [z.number().min(1), 1, 0],
  [v.string(), "a", null],
])("an input's type accepts and refuses (%#)", (inputType, good, bad) => {
  expect(given(globalInput(inputType), good)).toEqual(good);
  expect(() => given(globalInput(inputType), bad)).toThrow(InputConfigError);
});

test("a schema's output and default are used, but a coercion does not make up a missing input", () => {
  expect(given(globalInput(z.string().transform(Number)), "5")).toBe(5);
  expect(containerOf({ x: globalInput(z.number().default(3)) }).config.x).toBe(3);
  expect(() => containerOf({ x: globalInput(z.coerce.string()) })).toThrow(/missing input/);
  expect(() => given(globalInput(z.string().refine(async () => true)), "a")).toThrow(/synchronous/);
});

test("an optional input may be left out; a missing one is named with its description", () => {
  expect(containerOf({ x: globalInput(String, { optional: true }) }).config.x).toBeUndefined();
  expect(() =>
    containerOf({ toString: globalInput(String, { description: "the host" }) }, {}),
  ).toThrow(/toString: missing input \(the host\)/);
});

test("a misspelt input gets a suggestion", () => {
  expect(() => containerOf({ dbAddress: [globalInput(), 1] }, { dbAdress: 1 })).toThrow(
    /Did you mean "dbAddress"/,
  );
});

test("two classes collide on a global input; one class used or inherited twice does not", () => {
  const declaring = () => configOf({ host: globalInput(), id: [localInput(), 0] });
  const Base = declaring();
  expect(() => containerOf({ a: child(Base), b: child(declaring()) }, { host: "h" })).toThrow(
    /b\.host.*collides with a\.host/,
  );
  const { config } = containerOf(
    { a: child(Base), b: child(Base, () => ({ id: 1 })), c: child(class extends Base {}) },
    { host: "h" },
  );
  expect([config.a.host, config.b.host, config.c.host]).toEqual(["h", "h", "h"]);
});

describe("local inputs", () => {
  const Db = configOf({ port: localInput(Number) });

  test("missing, extra and wrong ones are reported together", () => {
    const { problems } = caught(() =>
      containerOf({
        a: child(Db, () => ({ prot: 1 })),
        b: child(Db, () => ({ port: "1" })),
        c: child(Db, () => ({ port: {} })),
      }),
    );
    expect(problems.map(({ code, address }) => `${code} ${address}`)).toEqual([
      "INPUT a.prot",
      "INPUT a.port",
      "INPUT b.port",
      "INPUT c.port",
    ]);
  });

  test("a ref to a value is checked before the build, and a ref to a built object at the build", () => {
    const config = getConfig(
      configOf({ port: value("80"), db: child(Db, (c) => ({ port: c.port })) }),
    );
    expect(() => getContainer(config)).toThrow(
      /db\.port: wrong input: expected number, got string/,
    );
    config.port = prototype(() => "80");
    const container = getContainer(config);
    expect(() => container.config.db.port).toThrow(InputConfigError);
  });
});

test("a local input that a schema has changed makes another child", () => {
  const Db = configOf({ url: localInput() });
  const Upper = configOf({
    url: localInput(z.string().toUpperCase()),
    db: child(Db, (c) => ({ url: c.url })),
  });
  const given = () => ({ url: "a" });
  const { config } = containerOf({ db: child(Db, given), upper: child(Upper, given) });
  expect([config.db.url, config.upper.db.url]).toEqual(["a", "A"]);
});
