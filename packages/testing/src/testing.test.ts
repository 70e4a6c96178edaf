import { Box, caught, configOf } from "../../core/fixtures/support.js";
import {
  child,
  Config,
  forward,
  globalInput,
  InputConfigError,
  lazy,
  localInput,
  prototype,
  scoped,
  scopeInput,
  select,
  singleton,
  singletonList,
  value,
  wrap,
} from "../../core/src/index.js";
import { checkConfig, testContainer, testUnit, unusedPerturbations } from "./index.js";

const constructed = jest.fn();
beforeEach(() => constructed.mockClear());
class Real {
  constructor(...args) {
    constructed(...args);
  }
}

class Billing extends Config {
  @globalInput(String) url;
  @localInput() log;
  @singleton.async(Real, (c) => [c.url]) stripe;
  @forward((c) => c.stripe) gateway;
}
class Shop extends Config {
  @value() sent = [];
  @value() mode = "a";
  @scopeInput(String) user;
  @singleton(Real) log;
  @child(Billing, (c) => ({ log: c.log })) billing;
  @prototype(Real) cart;
  @singleton(() => constructed()) sendMail;
  @singleton(Box) clock;
  @singletonList((c) => [c.cart]) carts;
  @singleton(Real) unrelated;
  @scoped(Box, (c) => [
    {
      gateway: c.billing.gateway,
      cart: lazy(c.cart),
      carts: c.carts,
      send: c.sendMail,
      mode: c.mode,
      user: c.user,
      clock: c.clock,
      log: select(c.mode, { a: c.billing.log }),
      inner: singleton(Real),
      next: prototype(
        (mode) => `${mode}!`,
        () => [c.mode],
      ),
    },
  ])
  checkout;
  @forward((c) => c.checkout) entry;
}

describe("testContainer", () => {
  test("a required input may be left out until something reads it", async () => {
    const replaced = testContainer(Shop, { perturb: (config) => (config.billing.stripe = "fake") });
    expect(replaced.createScope().config.billing.gateway).toBe("fake");
    expect(() => replaced.createScope().config.user).toThrow(/user: missing input/);
    await expect(testContainer(Shop).resolve("billing.gateway")).rejects.toThrow(InputConfigError);
    expect(() => testContainer(Shop, { inputs: { url: 1 } })).toThrow(InputConfigError);
  });

  test("nothing passes from one test to the next, not even through an initialiser", () => {
    const first = testContainer(Shop, { perturb: (config) => (config.mode = "b") });
    first.config.sent.push("mail");
    const second = testContainer(Shop);
    expect([second.config.sent, second.config.mode]).toEqual([[], "a"]);
    expect(second.config.clock).not.toBe(first.config.clock);
  });
});

describe("testUnit", () => {
  const options = { fn: jest.fn, inputs: { user: "ada" }, real: (c) => [c.clock] };

  test.each([(c) => c.checkout, (c) => c.entry])(
    "%s gets the very mocks that the test sees, and no mocked constructor runs",
    async (pick) => {
      const { unit, mocks } = await testUnit(Shop, pick, options);
      const [got] = unit.args;
      expect(got.gateway).toBe(mocks.billing.gateway);
      expect(got.gateway).toBe(mocks.billing.stripe);
      expect(got.cart()).toBe(mocks.cart);
      expect(got.carts[0]).toBe(mocks.cart);
      expect(got.log).toBe(mocks.log);
      expect(got.inner).toBeInstanceOf(Real);
      expect(got).toMatchObject({ mode: "a", user: "ada", next: "a!" });
      expect(got.clock).toStrictEqual(new Box());
      expect(constructed).not.toHaveBeenCalled();
      expect(() => mocks.unrelated).toThrow(/unrelated: has no mock/);
    },
  );

  test("a mock has every method, is no thenable, and is callable where a factory made it", async () => {
    const { unit, mocks } = await testUnit(Shop, (c) => c.checkout, options);
    const [{ gateway, send }] = unit.args;
    mocks.billing.gateway.$charge.mockReturnValue("ok");
    expect(gateway.$charge(5)).toBe("ok");
    expect(mocks.billing.gateway.$charge).toHaveBeenCalledWith(5);
    send("hello");
    send.flush();
    expect(mocks.sendMail).toHaveBeenCalledWith("hello");
    expect(mocks.sendMail.flush).toHaveBeenCalled();
    expect([await gateway, await send]).toEqual([gateway, send]);
    expect(() => `${send}`).toThrow(/sendMail: is mocked.*real/);
  });

  test("perturbed fields stay as perturbed, and the unit can be disposed", async () => {
    const dispose = jest.fn();
    const App = configOf({
      dep: singleton(Real),
      unit: singleton(Box, (c) => [c.dep], { dispose }),
    });
    {
      await using tested = await testUnit(App, (c) => c.unit, {
        fn: jest.fn,
        perturb: (config) => (config.dep = singleton(Box, () => ["own"])),
      });
      expect(tested.unit).toEqual(new Box(new Box("own")));
    }
    expect(dispose).toHaveBeenCalledTimes(1);
  });
});

test("unusedPerturbations lists what nothing has read", () => {
  const container = testContainer(Shop, {
    inputs: { url: "unread" },
    perturb: (config) => {
      config.cart = undefined;
      config.clock = wrap((clock) => clock);
      config.billing.stripe = 1;
    },
  });
  expect(unusedPerturbations(container)).toEqual(["cart", "clock", "billing.stripe"]);
  container.createScope().get("carts");
  container.get("clock");
  expect(unusedPerturbations(container)).toEqual(["billing.stripe"]);
});

test("checkConfig needs no inputs, builds nothing, and reports every problem", () => {
  checkConfig(Shop);
  const Broken = configOf(
    {
      a: singleton(Real, (c) => [c.a, c.nope]),
      b: singleton(Real, (c) => [c.checkout]),
      c: singleton(undefined),
    },
    Shop,
  );
  expect(caught(() => checkConfig(Broken)).problems.map(({ code }) => code)).toEqual([
    "UNKNOWN_FIELD",
    "WIRING",
    "CYCLE",
    "LIFETIME",
  ]);
  expect(constructed).not.toHaveBeenCalled();
});
