import { Box, configOf } from "../../core/fixtures/support.js";
import {
  current,
  forward,
  lazy,
  prototype,
  scoped,
  select,
  singleton,
  value,
  wrap,
} from "../../core/src/index.js";
import { scan } from "./index.js";

let log;
beforeEach(() => (log = []));

const newClock = () => (log.push("build"), { [Symbol.dispose]: () => log.push("dispose") });

/** What `read` gives in each of two cases that share `feed`. */
async function twice(fields, read, options = {}) {
  const rows = await scan(configOf({ n: value(0), clock: singleton(newClock), ...fields }), {
    grid: { n: [1, 2] },
    share: (c) => [c.feed],
    run: ({ config }) => read(config),
    ...options,
  });
  return rows.map(({ result, error }) => result ?? error);
}

test.each([
  ["directly", (c) => [c.clock], (clock) => clock],
  ["in an object", (c) => [{ clock: c.clock }], ({ clock }) => clock],
  ["through a prototype", (c) => [prototype(Box, () => [c.clock])], ({ args }) => args[0]],
  ["through a select", (c) => [select(value("a"), { a: c.clock })], (clock) => clock],
  ["lazily", (c) => [lazy(c.clock)], (get) => get()],
])("a singleton that a shared field takes %s is built and disposed once", async (_, args, take) => {
  const isOne = (config) => config.clock === take(config.feed.args[0]);
  expect(await twice({ feed: singleton(Box, args) }, isOne)).toEqual([true, true]);
  expect(log).toEqual(["build", "dispose"]);
});

test("a lazy dependency that no case reads is never built", async () => {
  await twice({ feed: singleton(Box, (c) => [lazy(c.clock)]) }, (config) => config.feed);
  expect(log).toEqual([]);
});

test("an async singleton beneath a shared field is shared, even if it gives undefined", async () => {
  const fields = {
    setUp: singleton.async(async () => void log.push("set up")),
    feed: singleton(Box, (c) => [c.setUp]),
  };
  expect(await twice(fields, (config) => [config.setUp])).toEqual([[undefined], [undefined]]);
  expect(log).toEqual(["set up"]);
});

test("a wrapped singleton beneath a shared field is wrapped once", async () => {
  const perturb = (config) => (config.clock = wrap((clock) => new Box(clock)));
  const fields = { feed: singleton(Box, (c) => [c.clock]) };
  const isOne = (config) => config.clock === config.feed.args[0];
  expect(await twice(fields, isOne, { perturb })).toEqual([true, true]);
});

test("a prototype beneath a shared field stays new at each read, and its inner singleton is one", async () => {
  const fields = {
    part: prototype(Box, () => [singleton(newClock)]),
    feed: singleton(Box, (c) => [c.part]),
  };
  const compare = ({ part, feed }) => [
    part === feed.args[0],
    part.args[0] === feed.args[0].args[0],
  ];
  expect(await twice(fields, compare)).toEqual(Array(2).fill([false, true]));
  expect(log).toEqual(["build", "dispose"]);
});

test("a singleton under a branch that was not taken belongs to each case", async () => {
  const fields = {
    source: forward((c) => select(value("b"), { a: c.clock, b: c.other })),
    other: singleton(Box),
    feed: singleton(Box, (c) => [c.source]),
  };
  await twice(fields, (config) => config.clock);
  expect(log).toEqual(["build", "dispose", "build", "dispose"]);
});

test("a case does not dispose a shared object that one of its factories hands on", async () => {
  const fields = {
    feed: singleton(Box, (c) => [c.clock]),
    sameClock: singleton.from(
      (c) => [c.feed],
      (feed) => feed.args[0],
    ),
  };
  await twice(fields, (config) => config.sameClock);
  expect(log).toEqual(["build", "dispose"]);
});

test("an async singleton behind lazy.async is built once, when a case first awaits it", async () => {
  const fields = {
    slow: singleton.async(async () => newClock()),
    feed: singleton(Box, (c) => [lazy.async(c.slow)]),
  };
  const run = async (app) => (await app.resolve("slow")) === (await app.config.feed.args[0]());
  expect(await twice(fields, undefined, { run })).toEqual([true, true]);
  expect(log).toEqual(["build", "dispose"]);
});

test("a field that uses current cannot be shared", async () => {
  const fields = { tx: scoped(Box), feed: singleton(Box, (c) => [current(c.tx)]) };
  await expect(twice(fields, () => {})).rejects.toThrow(/feed: cannot be shared.*current\(\)/);
});
