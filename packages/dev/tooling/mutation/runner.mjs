// Runs the quick tests for Stryker without Jest, which takes about a second to start for each mutant
// and cannot stop at the first failure in a file.
import { basename, resolve } from "node:path";
import { performance } from "node:perf_hooks";
import { clearInterval, setInterval } from "node:timers";
import { mocker, NEEDS_JEST, newLoader, testFiles } from "./load.mjs";

/** A test that leaves the event loop idle this long will never end. A busy machine adds no idle time. */
const MAX_IDLE_MS = 500;
const [PASSED, FAILED, SKIPPED] = [0, 1, 2];

// At its usual size, one property test would take a third of the time of each mutant that survives.
process.env.PROPERTY_RUNS ??= "25";

/** What Stryker's instrumented code reads and writes. */
const stryker = (globalThis.__stryker__ ??= {});

// An endless loop is ended by counting steps: the instrumented code asks for the active mutant at each.
// Past the limit every step throws. Stryker's own limit throws only where the mutant is, so it misses
// a loop that catches the error, as disposal does, or that does not pass the mutant again.
const ENDLESS = "the test went round without end";
const stepLimit = (usualSteps) => 1_000_000 + 100 * usualSteps;
let mutantId;
let [steps, maxSteps] = [0, Infinity];
Object.defineProperty(stryker, "activeMutant", {
  get() {
    if (++steps > maxSteps) throw new Error(ENDLESS);
    return mutantId;
  },
});

/** Gives the message of the test's failure, if it fails. */
async function failureOf({ body, suites }) {
  let timer;
  const start = performance.eventLoopUtilization();
  const timeout = new Promise((_, reject) => {
    timer = setInterval(() => {
      const { idle } = performance.eventLoopUtilization(start);
      if (idle > MAX_IDLE_MS) reject(new Error("the test did not end"));
    }, MAX_IDLE_MS / 5);
  });
  try {
    for (const hook of suites.flatMap(({ before }) => before)) await hook();
    await Promise.race([body(), timeout]);
    for (const hook of suites.flatMap(({ after }) => after)) await hook();
  } catch (thrown) {
    return String(thrown?.message);
  } finally {
    clearInterval(timer);
    // A spy left on a global would fail the tests of later mutants.
    mocker.restoreAllMocks();
  }
}

/** Each test that passes unmutated, the quickest first. `at` is its place among its file's tests. */
let passing;

/** Runs every test once, with no mutant. */
async function survey() {
  const testsIn = newLoader();
  const results = [];
  for (const file of testFiles()) {
    for (const [at, test] of testsIn(file).entries()) {
      const start = performance.now();
      const id = (stryker.currentTestId = `${file}#${at}`);
      steps = 0;
      const failureMessage = await failureOf(test);
      stryker.currentTestId = undefined;
      const status =
        failureMessage === undefined ? PASSED : failureMessage === NEEDS_JEST ? SKIPPED : FAILED;
      const timeSpentMs = performance.now() - start;
      results.push({ id, file, at, name: test.name, status, failureMessage, timeSpentMs, steps });
    }
  }
  passing = results
    .filter(({ status }) => status === PASSED)
    .sort((a, b) => a.timeSpentMs - b.timeSpentMs);
  return results;
}

/** By test id, when it last caught a mutant. */
const lastCatch = new Map();

/** Likeliest to fail first: the tests that caught the mutants just before, then those beside the file. */
function testsFor({ fileName }, ids) {
  const covering = ids && new Set(ids);
  const ownFile = `/${basename(fileName, ".ts")}.test.ts`;
  const caught = ({ id }) => lastCatch.get(id) ?? 0;
  return passing
    .filter(({ id }) => covering?.has(id) ?? true)
    .sort((a, b) => caught(b) - caught(a) || b.file.endsWith(ownFile) - a.file.endsWith(ownFile));
}

class QuickRunner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = (await survey()).map((test) => ({ ...test, fileName: resolve(test.file) }));
    return { status: "complete", tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter }) {
    // Stryker starts a new process after a timeout or a crash.
    if (!passing) await survey();
    mutantId = activeMutant.id;
    const testsIn = newLoader();
    const tests = testsFor(activeMutant, testFilter);
    for (const [done, { id, file, at, steps: usualSteps }] of tests.entries()) {
      [steps, maxSteps] = [0, stepLimit(usualSteps)];
      let failureMessage;
      try {
        failureMessage = await failureOf(testsIn(file)[at]);
      } catch (thrown) {
        failureMessage = `${file} did not load: ${thrown}`;
      }
      if (failureMessage === undefined) continue;
      lastCatch.set(id, performance.now());
      return { status: "killed", killedBy: [id], failureMessage, nrOfTests: done + 1 };
    }
    return { status: "survived", nrOfTests: tests.length };
  }
}

export const strykerPlugins = [{ kind: "TestRunner", name: "quick", injectableClass: QuickRunner }];
