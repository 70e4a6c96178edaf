import { setImmediate as nextTurn } from "node:timers/promises";
import { Box, configOf, rejection } from "../../core/fixtures/support.js";
import { singleton } from "../../core/src/index.js";
import { until } from "../../dev/acceptance/src/processes.js";
import { bootstrap } from "./index.js";

const BROKE = new Error("broke");
let log, printed, task;
beforeEach(() => {
  log = [];
  printed = jest.spyOn(console, "error").mockImplementation();
});
afterEach(() => {
  jest.restoreAllMocks();
  process.exitCode = undefined;
});

function newTask() {
  task = {};
  task.done = new Promise((resolve, reject) => Object.assign(task, { resolve, reject }));
  return task;
}

const start = (fields = {}, options = {}) =>
  bootstrap(
    configOf({
      db: singleton(Box, undefined, { dispose: () => log.push("closed") }),
      worker: singleton.from((c) => [c.db], newTask),
      ...fields,
    }),
    {
      start: (c) => [c.worker],
      watch: (c) => [c.worker.done],
      drain: () => log.push("drained"),
      ...options,
    },
  );

test.each([
  ["a list", {}],
  ["a lone promise, of a field that is not in start", { start: [], watch: (c) => c.worker.done }],
])("a rejection is printed, shuts down, and sets the exit code: %s", async (_, options) => {
  await start({}, options);
  task.reject(BROKE);
  await until(() => log.length === 2);
  expect([log, printed.mock.calls, process.exitCode]).toEqual([
    ["drained", "closed"],
    [[BROKE]],
    1,
  ]);
});

test("a promise that resolves changes nothing", async () => {
  await start();
  task.resolve();
  await nextTurn();
  expect([log, process.exitCode]).toEqual([[], undefined]);
});

test("a rejection while the rest of its stage is being built fails the start", async () => {
  async function slowServer() {
    await nextTurn();
    task.reject(BROKE);
    await nextTurn();
  }
  const fields = { server: singleton.async(slowServer, (c) => [c.worker]) };
  expect(await rejection(start(fields, { start: (c) => [c.server] }))).toBe(BROKE);
  expect(log).toEqual(["closed"]);
});

test("a promise that has rejected already fails the start", async () => {
  const fields = { worker: singleton(() => ({ done: Promise.reject(BROKE) })) };
  expect(await rejection(start(fields, { start: [] }))).toBe(BROKE);
});

test("a rejection during the shutdown leaves the exit code, and is printed unless it is an abort", async () => {
  for (const error of [Object.assign(new Error("stopped"), { name: "AbortError" }), BROKE]) {
    const app = await start({}, { drain: () => task.reject(error) });
    await app.dispose();
  }
  expect([printed.mock.calls, process.exitCode]).toEqual([[[BROKE]], undefined]);
});

test("what is no promise is refused", async () => {
  await expect(start({}, { watch: (c) => [c.worker.done, c.worker.later] })).rejects.toThrow(
    "watch: item 2 is no promise",
  );
  expect(log).toEqual(["closed"]);
});
