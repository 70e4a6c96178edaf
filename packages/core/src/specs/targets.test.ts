import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import { child, getConfig, singleton } from "../index.js";

const made = (target, ...args) => containerOf({ x: singleton(target, () => args) }).config.x;

function Legacy(n) {
  this.n = n;
}
function minified(n) {
  this.n = n;
}
function Strict() {
  if (!new.target) throw new Error("no");
}

test("constructors of every style are constructed", () => {
  expect(made(Map)).toBeInstanceOf(Map);
  expect(made(Date, 5)).toEqual(new Date(5));
  expect(made(URL, "a:b").href).toBe("a:b");
  expect(made(Legacy, 1)).toStrictEqual(new Legacy(1));
  expect(made(minified, 1)).toStrictEqual(new minified(1));
  expect(made(Strict)).toBeInstanceOf(Strict);
  expect(made(Box.bind(null, 1), 2)).toStrictEqual(new Box(1, 2));
  expect(made(class lower {}.bind(null)).constructor.name).toBe("lower");
  expect(made(Legacy.bind(null, 1))).toStrictEqual(new Legacy(1));
  expect(made(class Number {})).toEqual({});
});

test("functions of every style are called", () => {
  expect(
    made(function port() {
      return 80;
    }),
  ).toBe(80);
  expect(
    made(function Port() {
      return 80;
    }),
  ).toBe(80);
  expect(made(function nothing() {})).toBeUndefined();
  expect(
    made(
      function (k) {
        return this[k];
      }.bind({ n: 3 }),
      "n",
    ),
  ).toBe(3);
  expect([
    ...made(function* () {
      yield 1;
    }),
  ]).toEqual([1]);
  expect([made(Number, "5"), made(String, 5), made(Boolean, 0), made(BigInt, 5)]).toEqual([
    5,
    "5",
    false,
    5n,
  ]);
  expect(
    made(
      jest.fn((n) => n + 1),
      1,
    ),
  ).toBe(2);
  expect(made(jest.fn())).toBeUndefined();
});

test.each([singleton(undefined), child(undefined), child(() => undefined)])(
  "an undefined target suggests an import cycle (%#)",
  (spec) => {
    const error = caught(() => getConfig(configOf({ broken: spec })));
    expect(error).toMatchObject({ name: "WiringError", address: "broken" });
    expect(error.message).toMatch(/import cycle.*index/);
  },
);

test("a config class is no target, and an ordinary class is no child", () => {
  expect(() => made(configOf({}))).toThrow(/Use child/);
  expect(() => containerOf({ x: child(Box) })).toThrow(/extends Config/);
});

test("a factory whose own error speaks of `new` is not run again as a constructor", () => {
  const connect = jest.fn(() => {
    throw new Error("cannot connect without a new token");
  });
  expect(() => made(connect)).toThrow(/new token/);
  expect(connect).toHaveBeenCalledTimes(1);
});
