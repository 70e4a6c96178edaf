import { Box, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import { current, lazy, prototype, scoped, singleton } from "../index.js";

const app = (make) =>
  containerOf({
    a: singleton.async(make, (c) => [lazy.async(c.b)]),
    b: singleton(Box, (c) => [c.a]),
  });

test("a factory that asks at once for its own dependent fails, and one that keeps the function does not", async () => {
  expect((await rejection(app((get) => get()).resolve("a"))).cycle).toEqual(["a", "b", "a"]);
  const a = await app(async (get) => ({ get })).resolve("a");
  expect((await a.get()).args[0]).toBe(a);
});

test("so does one that asks for itself through another object", async () => {
  const container = containerOf({
    audit: singleton(
      (get) => ({ write: get }),
      (c) => [lazy.async(c.db)],
    ),
    db: singleton.async(
      (audit) => audit.write(),
      (c) => [c.audit],
    ),
  });
  expect(await rejection(container.resolve("db"))).toMatchObject({ code: "CYCLE" });
});

test("a prototype may ask for another of its kind", async () => {
  let depth = 0;
  const make = async (next) => ({ below: depth++ < 2 ? await next() : null });
  const container = containerOf({ node: prototype.async(make, (c) => [lazy.async(c.node)]) });
  expect(await container.resolve("node")).toEqual({ below: { below: { below: null } } });
});

test("a scoped factory may ask for the same field of another scope", async () => {
  let calls = 0;
  const begin = async (get) => ({ inner: calls++ ? null : await container.withScope({}, get) });
  const container = containerOf({ tx: scoped.async(begin, (c) => [current.async(c.tx)]) });
  expect(await container.withScope({}, (s) => s.resolve("tx"))).toEqual({ inner: { inner: null } });
});

describe("what is asked for later, while the factory is running", () => {
  let warn;
  beforeEach(() => {
    jest.useFakeTimers({ doNotFake: ["setImmediate"] });
    warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  });
  afterEach(() => {
    jest.useRealTimers();
    warn.mockRestore();
  });

  test("waits for it, as a message may come while a consumer starts", async () => {
    const started = gate();
    let onMessage;
    const bus = app((get) => ((onMessage = get), started.promise)).resolve("a");
    await tick();
    const handler = onMessage();
    started.open("bus");
    expect([await bus, (await handler).args]).toEqual(["bus", ["bus"]]);
    expect(jest.getTimerCount()).toBe(0);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ["lazy.async", () => app((get) => tick().then(get)).resolve("a"), "a -> b -> a"],
    [
      "current.async",
      () =>
        containerOf({
          audit: singleton(Box, (c) => [current.async(c.tx)]),
          tx: scoped.async(
            ({ args }) => tick().then(args[0]),
            (c) => [c.audit],
          ),
        }).withScope({}, (scope) => scope.resolve("tx")),
      "(tx",
    ],
  ])("through %s names the cycle if the wait is long", async (_, start, cycle) => {
    void start();
    await tick().then(tick);
    jest.advanceTimersByTime(3000);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(cycle)]]);
  });
});
