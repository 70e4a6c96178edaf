import { configOf } from "../../../core/fixtures/support.js";
import { forward, getConfig, lazy, prototype, singleton } from "../../../core/src/index.js";
import { containerFor, Control, rootStateOf } from "../../../core/src/internal.js";
import { recordRuns } from "./runs.js";
import { fieldTimes, slowestChain } from "./summary.js";
import { toTrace } from "./trace.js";

// A clock that only the factories move, so that every time is exact.
let time;
beforeEach(() => (time = 0));
const taking = (ms) => () => void (time += ms);
const endingAt = (ms) => async () => {
  for (let turn = 0; turn < ms; turn++) await new Promise(setImmediate);
  time = ms;
};

async function runsOf(fields) {
  const state = rootStateOf(getConfig(configOf(fields)));
  const container = containerFor(state);
  const { runs, observer } = recordRuns(state.graph, () => time);
  new Control(container).observe(observer);
  await container.resolve("app");
  return runs;
}

const listed = (times) => times.map(({ address, ownMs }) => `${address} ${ownMs}`);

test("a field's time leaves out what it needs, and the chain follows the slowest way through forwards", async () => {
  const runs = await runsOf({
    db: singleton(taking(20)),
    store: forward((c) => c.db),
    repo: singleton(taking(15), (c) => [{ store: c.store }]),
    cache: singleton(taking(30)),
    unused: singleton(taking(99)),
    app: singleton(taking(1), (c) => [c.repo, c.cache, lazy(c.unused)]),
  });
  expect(listed(fieldTimes(runs))).toEqual(["cache 30", "db 20", "repo 15", "app 1"]);
  expect(listed(slowestChain(runs))).toEqual(["db 20", "repo 15", "app 1"]);
});

test("a prototype's runs add up, and only one of them is in the chain", async () => {
  const runs = await runsOf({
    id: prototype(taking(5)),
    a: singleton(taking(2), (c) => [c.id]),
    app: singleton(taking(1), (c) => [c.a, c.id]),
  });
  expect(fieldTimes(runs)[0]).toMatchObject({ address: "id", ownMs: 10, runs: 2 });
  expect(listed(slowestChain(runs))).toEqual(["id 5", "a 2", "app 1"]);
});

test("what a constructor builds through a lazy argument is not its own time", async () => {
  const runs = await runsOf({
    slow: singleton(taking(50)),
    app: singleton(
      (get) => (get(), (time += 2)),
      (c) => [lazy(c.slow)],
    ),
  });
  expect(listed(fieldTimes(runs))).toEqual(["slow 50", "app 2"]);
  expect(listed(slowestChain(runs))).toEqual(["slow 50", "app 2"]);
});

test("inner specs belong to their field, and count once while they wait side by side", async () => {
  const runs = await runsOf({
    app: singleton(taking(1), () => [singleton.async(endingAt(10)), singleton.async(endingAt(30))]),
  });
  expect(fieldTimes(runs)).toEqual([
    { address: "app", ownMs: 31, startMs: 0, runs: 3, async: true },
  ]);
});

test("in the trace, async runs that overlap have a track each, and a free track is used again", async () => {
  const runs = await runsOf({
    db: singleton.async(endingAt(10)),
    cache: singleton.async(endingAt(20)),
    migrated: singleton.async(endingAt(40), (c) => [c.db]),
    app: singleton(taking(1), (c) => [c.migrated, c.cache]),
  });
  expect(listed(slowestChain(runs))).toEqual(["db 10", "migrated 30", "app 1"]);
  const slices = JSON.parse(toTrace("App", runs)).traceEvents.filter(({ ph }) => ph === "X");
  const [db, cache, migrated, app] = ["db", "cache", "migrated", "app"].map((name) =>
    slices.find((slice) => slice.name === name),
  );
  expect(migrated).toMatchObject({ tid: db.tid, ts: 10_000, dur: 30_000 });
  expect(new Set([db.tid, cache.tid, app.tid]).size).toBe(3);
});
