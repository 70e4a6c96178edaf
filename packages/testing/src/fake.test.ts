import { Box, configOf } from "../../core/fixtures/support.js";
import {
  fork,
  getConfig,
  getContainer,
  scoped,
  scopeInput,
  singleton,
} from "../../core/src/index.js";
import { fake, testContainer, testUnit } from "./index.js";

class Gateway {
  constructor() {
    throw new Error("the real one was built");
  }
  regions() {}
}
class Router {
  regions;
  constructor(gateway) {
    this.regions = gateway.regions().split(",");
  }
}
const Shop = configOf({
  gateway: singleton(Gateway),
  session: scoped(Gateway),
  router: singleton(Router, (c) => [c.gateway]),
  box: singleton(Box, (c) => [c.gateway]),
});
const perturb = (config) => (config.gateway = fake({ regions: () => "a,b", cards: { count: 1 } }));

test("reading a member that a fake lacks names the field and the member, and where it was made", () => {
  const [gateway] = testContainer(Shop, { perturb }).config.box.args;
  expect(gateway.cards.count).toBe(1);
  expect(() => gateway.refund).toThrow(/^gateway\.refund was read/);
  expect(() => gateway.$transaction).toThrow(/^gateway\.\$transaction was read/);
  expect(() => gateway.cards.list).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/^gateway\.cards\.list was read/),
      cause: expect.objectContaining({ stack: expect.stringContaining("fake.test.ts") }),
    }),
  );
});

test("a fake replaces a field in testUnit and in a fork", async () => {
  const { unit } = await testUnit(Shop, (c) => c.router, { fn: jest.fn, perturb });
  expect(unit.regions).toEqual(["a", "b"]);
  expect(fork(getContainer(getConfig(Shop)), { perturb }).config.router.regions).toEqual([
    "a",
    "b",
  ]);
});

test("a fake stands for a scoped field, and is not disposed", async () => {
  const session = fake({ [Symbol.dispose]: jest.fn() });
  const app = testContainer(Shop, { perturb: (config) => (config.session = session) });
  await app.withScope({}, (scope) => expect(scope.config.session).toBe(session));
  await app.dispose();
  expect(session[Symbol.dispose]).not.toHaveBeenCalled();
});

test("a fake passes for a scope input of any class, where a plain object does not", async () => {
  const app = testContainer(configOf({ gateway: scopeInput(Gateway) }));
  const regions = (scope) => scope.config.gateway.regions();
  expect(await app.withScope({ gateway: fake({ regions: () => "z" }) }, regions)).toBe("z");
  expect(() => app.createScope({ gateway: {} })).toThrow(/expected Gateway/);
});

test("a member that is given as undefined is absent, and one that is assigned stays as it is", () => {
  const double = fake({ cache: undefined, rows: [{ id: 1 }], since: new Date(0) });
  expect([double.cache, double.rows[0].name, double.since.getTime()]).toEqual([
    undefined,
    undefined,
    0,
  ]);
  const state = (double.cache = {});
  expect(double.cache).toBe(state);
});

test("a fake writes through to what it was given, and keeps its identity in a cycle", () => {
  const stats = { calls: 0 };
  const members = {
    stats,
    hit() {
      return ++this.stats.calls;
    },
  };
  members.self = members;
  const double = fake(members);
  jest.spyOn(double, "hit");
  double.hit();
  expect(stats.calls).toBe(1);
  expect(double.hit).toHaveBeenCalledTimes(1);
  expect(double.self).toBe(double);
  expect(double.stats).toBe(double.stats);
});

test("a frozen literal can be a fake, and an instance cannot", () => {
  expect(fake(Object.freeze({ limits: { daily: 1 } })).limits.daily).toBe(1);
  expect(() => fake(new Map())).toThrow(/fake takes an object literal/);
});

test("stub runs before the constructor, with the mocks that the test gets", async () => {
  const { unit, mocks } = await testUnit(Shop, (c) => c.router, {
    fn: jest.fn,
    stub: async ({ gateway }) => gateway.regions.mockReturnValue(await Promise.resolve("x,y")),
  });
  expect(unit.regions).toEqual(["x", "y"]);
  expect(mocks.gateway.regions).toHaveBeenCalledTimes(1);
});

test("strict names the call that a constructor made", async () => {
  await expect(testUnit(Shop, (c) => c.router, { fn: jest.fn, strict: true })).rejects.toThrow(
    /gateway\.regions\(\) was called, but is not stubbed.*`stub` option/,
  );
});

test("strict is refused for mock functions that it cannot stub", async () => {
  await expect(
    testUnit(Shop, (c) => c.router, { fn: () => () => {}, strict: true }),
  ).rejects.toThrow(/`strict` needs the mock functions of/);
});
