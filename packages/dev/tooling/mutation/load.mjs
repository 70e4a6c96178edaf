// Loads the quick tests in Stryker's sandbox, compiled as Jest compiles them, and with as much of
// Jest's globals as most of them use.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { expect } from "expect";
import { bind } from "jest-each";
import { ModuleMocker } from "jest-mock";
import ts from "typescript";
import { PACKAGES } from "./areas.mjs";

/** Such a test reads files or runs the built package, so no mutant reaches it. */
const looksOutside = (file) => /__dirname|\/dev\/acceptance\//.test(readFileSync(file, "utf8"));

export const testFiles = () =>
  PACKAGES.map((name) => `packages/${name}/src`)
    .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name}`))
    .filter((file) => /(?<!\.slow)\.test\.ts$/.test(file) && !looksOutside(file))
    .sort();

/** What a test fails with if it uses another member of `jest`, such as its fake timers. */
export const NEEDS_JEST = "it needs Jest itself";

export const mocker = new ModuleMocker(globalThis);
const jestWith = (more) =>
  new Proxy(more, {
    get(_, name) {
      if (["fn", "spyOn", "isMockFunction"].includes(name)) return mocker[name].bind(mocker);
      if (name in more) return more[name];
      throw new Error(NEEDS_JEST);
    },
  });

const compilerOptions = { target: "es2022", module: "commonjs", esModuleInterop: true };
const compiled = new Map();

function compile(filename) {
  if (!compiled.has(filename)) {
    const { outputText } = ts.transpileModule(readFileSync(filename, "utf8"), { compilerOptions });
    compiled.set(filename, compileFunction(outputText, ["exports", "require"], { filename }));
  }
  return compiled.get(filename);
}

/**
 * Gives a function from a file's name to its tests. Each such function evaluates the modules anew,
 * so that no cache outlives a mutant, and only those that it needs.
 */
export function newLoader() {
  let modules = new Map();
  const testsByFile = new Map();
  const suites = [];
  let tests;

  function describe(name, body) {
    suites.push({ name, before: [], after: [] });
    body();
    suites.pop();
  }
  function test(name, body) {
    const path = [...suites.map((suite) => suite.name), name];
    tests.push({ name: path.join(" "), body, suites: [...suites] });
  }
  async function isolateModulesAsync(body) {
    const outer = modules;
    modules = new Map();
    await body().finally(() => (modules = outer));
  }
  Object.assign(globalThis, {
    describe: Object.assign(describe, { each: bind(describe, false) }),
    test: Object.assign(test, { each: bind(test, false) }),
    beforeEach: (hook) => suites.at(-1).before.push(hook),
    afterEach: (hook) => suites.at(-1).after.push(hook),
    expect,
    jest: jestWith({ isolateModulesAsync }),
  });

  function evaluate(file) {
    if (modules.has(file)) return modules.get(file);
    const exports = {};
    modules.set(file, exports);
    const require = (name) =>
      name.startsWith(".")
        ? evaluate(resolve(dirname(file), name.replace(/\.js$/, ".ts")))
        : createRequire(file)(name);
    compile(file)(exports, require);
    return exports;
  }

  return (file) => {
    if (!testsByFile.has(file)) {
      testsByFile.set(file, (tests = []));
      describe(file, () => evaluate(resolve(file)));
    }
    return testsByFile.get(file);
  };
}
