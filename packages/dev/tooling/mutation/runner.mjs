// Runs the bundled tests for Stryker, with Jest's `expect` and `.each` but without Jest itself, which
// takes about a second to start for each mutant and cannot stop at the first failure in a file.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { performance } from "node:perf_hooks";
import { clearInterval, setInterval } from "node:timers";
import { compileFunction } from "node:vm";
import { expect } from "expect";
import { bind } from "jest-each";
import { fn, spyOn } from "jest-mock";
import { BUNDLE } from "./areas.mjs";

/** A test that leaves the event loop idle this long will never end. A busy machine adds no idle time. */
const MAX_IDLE_MS = 500;
const [PASSED, FAILED] = [0, 1];

/** What Stryker's instrumented code reads and writes. */
const stryker = (globalThis.__stryker__ ??= {});
let bundle;

/** Evaluates the bundle anew, so that no cache outlives a mutant, and gives its tests. */
function load() {
  const tests = [];
  const suites = [];
  function describe(name, body) {
    suites.push({ name, before: [], after: [] });
    body();
    suites.pop();
  }
  function test(name, body) {
    const path = [...suites.map((suite) => suite.name), name];
    tests.push({ id: String(tests.length), name: path.join(" "), body, suites: [...suites] });
  }
  const globals = {
    describe: Object.assign(describe, { each: bind(describe, false) }),
    test: Object.assign(test, { each: bind(test, false) }),
    beforeEach: (hook) => suites.at(-1).before.push(hook),
    afterEach: (hook) => suites.at(-1).after.push(hook),
    expect,
    jest: { fn, spyOn },
    require: createRequire(import.meta.url),
  };
  bundle ??= compileFunction(readFileSync(BUNDLE, "utf8"), Object.keys(globals));
  bundle(...Object.values(globals));
  return tests;
}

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
  }
}

class BundleRunner {
  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = [];
    for (const test of load()) {
      const start = Date.now();
      stryker.currentTestId = test.id;
      const failureMessage = await failureOf(test);
      const status = failureMessage === undefined ? PASSED : FAILED;
      tests.push({
        id: test.id,
        name: test.name,
        status,
        failureMessage,
        timeSpentMs: Date.now() - start,
      });
    }
    stryker.currentTestId = undefined;
    return { status: "complete", tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    let tests;
    try {
      tests = load().filter(({ id }) => testFilter?.includes(id) ?? true);
    } catch (thrown) {
      return { status: "killed", killedBy: [], failureMessage: String(thrown), nrOfTests: 0 };
    }
    // The tests beside the mutated file are the likeliest to fail.
    const ownFile = `/${basename(activeMutant.fileName, ".ts")}.test.ts`;
    tests.sort((a, b) => b.name.includes(ownFile) - a.name.includes(ownFile));
    for (const [at, test] of tests.entries()) {
      const failureMessage = await failureOf(test);
      if (failureMessage === undefined) continue;
      return { status: "killed", killedBy: [test.id], failureMessage, nrOfTests: at + 1 };
    }
    return { status: "survived", nrOfTests: tests.length };
  }
}

export const strykerPlugins = [
  { kind: "TestRunner", name: "bundle", injectableClass: BundleRunner },
];
