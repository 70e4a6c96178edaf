import { Box, configOf, rejection, tick } from "../../core/fixtures/support.js";
import { child, forward, globalInput, lazy, singleton, value } from "../../core/src/index.js";
import { scan } from "./index.js";

let log;
beforeEach(() => (log = []));

const App = configOf({
  size: [globalInput(Number), 1],
  strategy: child(configOf({ window: value(0), fee: value(0) })),
  csv: singleton.async(
    async (size) => (log.push("load"), [size]),
    (c) => [c.size],
    { dispose: () => log.push("unload") },
  ),
  prices: forward((c) => c.csv),
  viaLazy: singleton(Box, (c) => [lazy(c.report)]),
  report: singleton(Box, (c) => [c.strategy.window, c.strategy.fee, c.prices, c.csv], {
    dispose: () => log.push("dispose"),
  }),
});
const run = async (container) => (await container.resolve("report")).args.slice(0, 2);
const windows = (count) => ({ "strategy.window": [...Array(count).keys()] });

test("rows come in grid order, however the cases finish, with no more under way than allowed", async () => {
  let [running, most] = [0, 0];
  const progress = [];
  const rows = await scan(App, {
    grid: { "strategy.window": [3, 1], "strategy.fee": [0, 9] },
    concurrency: 3,
    onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
    run: async (container, params) => {
      most = Math.max(most, ++running);
      for (let turn = 0; turn < params["strategy.window"]; turn++) await tick();
      running--;
      return run(container);
    },
  });
  expect(rows.map(({ result }) => result)).toEqual([
    [3, 0],
    [3, 9],
    [1, 0],
    [1, 9],
  ]);
  expect(rows[1].params).toEqual({ "strategy.window": 3, "strategy.fee": 9 });
  expect([most, progress]).toEqual([3, ["1/4", "2/4", "3/4", "4/4"]]);
});

test("100 cases over a shared data set cost one load, and each is disposed before it", async () => {
  await scan(App, { grid: windows(100), share: (c) => [c.prices], run, concurrency: 4 });
  expect(log).toEqual(["load", ...Array(100).fill("dispose"), "unload"]);
});

test.each([
  [{ size: [1, 2] }, (c) => [c.prices], /prices -> csv -> size/],
  [windows(2), (c) => [c.viaLazy], /viaLazy -> report -> strategy\.window/],
  [{ csv: [[1]] }, (c) => [c.csv], /csv: cannot be shared/],
])(
  "sharing what depends on a varied field is refused with the path (%#)",
  async (grid, share, message) => {
    await expect(scan(App, { grid, share, run })).rejects.toThrow(message);
    expect(log).toEqual([]);
  },
);

test("a shared async field reads synchronously in a case", async () => {
  const rows = await scan(App, {
    grid: windows(1),
    share: (c) => [c.csv],
    run: ({ config }) => config.report.args[2],
  });
  expect(rows).toMatchObject([{ result: [1] }]);
});

test("every case is checked before the first runs", async () => {
  const cases = [
    { size: 1 },
    { size: "2" },
    { "strategy.windw": 1 },
    { csv: forward((c) => c.report) },
  ];
  const { problems } = await rejection(scan(App, { cases, run }));
  expect(problems.map(({ code, message }) => code + message.match(/ case \d/))).toEqual([
    "INPUT case 2",
    "NEW_KEY case 3",
    "CYCLE case 4",
  ]);
  expect(log).toEqual([]);
});

test("a required input may come from the grid, but must come", async () => {
  const Needy = configOf({ a: globalInput(Number), b: value(0) });
  expect(await scan(Needy, { grid: { a: [1] }, run: ({ config }) => config.a })).toEqual([
    { params: { a: 1 }, result: 1 },
  ]);
  await expect(scan(Needy, { grid: { b: [1] }, run })).rejects.toThrow(/a: missing input/);
});

test("a failing case is a row with its error, and is disposed", async () => {
  const rows = await scan(App, {
    grid: windows(3),
    run: async (container) => ((await run(container))[0] === 1 ? Promise.reject("boom") : "ok"),
  });
  expect(rows.map(({ result, error }) => result ?? error)).toEqual(["ok", "boom", "ok"]);
  expect(log.filter((entry) => entry === "dispose")).toHaveLength(3);
});

test("an abort starts no more cases, disposes, and rejects with the reason", async () => {
  const controller = new AbortController();
  const onProgress = ({ done }) => done === 2 && controller.abort("enough");
  await expect(
    scan(App, {
      grid: windows(9),
      share: (c) => [c.prices],
      run,
      onProgress,
      signal: controller.signal,
    }),
  ).rejects.toBe("enough");
  expect(log).toEqual(["load", "dispose", "dispose", "unload"]);
});

test.each([
  {},
  { grid: { size: [] } },
  { grid: { size: [1] }, concurrency: 0 },
  { grid: { a: Array(4000), b: Array(4000) } },
])("malformed options are refused (%#)", async (options) => {
  await expect(scan(App, { ...options, run })).rejects.toMatchObject({ code: "INPUT" });
});
