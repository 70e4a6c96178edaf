import { scratchFolder } from "../../../dev/acceptance/src/processes.js";
import { specwire } from "../../fixtures/command.js";

const check = (cwd, ...args) => specwire(["check", ...args], { cwd });
const reportOf = async (cwd, ...args) => JSON.parse((await check(cwd, ...args, "--json")).stdout);
const placesOf = ({ warnings }) =>
  warnings.map(({ code, location = {} }) => [code, Object.values(location).join(":")]);

const CONFIG = `import { Config, globalInput, value } from "specwire";
export class App extends Config {
  debug = globalInput(Boolean, { default: false });
  payments = value("real");
}`;
const PROJECT = {
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { module: "nodenext", types: [], lib: ["es2022"] } },
  "config.ts": CONFIG,
  "draft.ts": `import { getConfig } from "specwire";
import { App } from "./config.js";
export const config = getConfig(App);`,
  // It neither imports specwire nor is imported by the config.
  "main.ts": `\uFEFFimport { config } from "./draft.js";\r
if (config.debug) config.payments = "fake";\r
// eslint-disable-next-line no-empty, specwire/no-ref-as-value -- a reason\r
if (config.debug) {}\r
if (config.debug) {} // eslint-disable-line specwire/no-ref-as-value\r
// eslint-disable-next-line no-empty\r
  if (config.debug) {}`,
};

describe("a mistake anywhere in the config's project", () => {
  const cwd = scratchFolder(PROJECT);

  test("is a warning with its place, and the command passes", async () => {
    expect(await check(cwd, "config.ts")).toMatchObject({
      code: 0,
      stdout: "ok App: 2 fields, no problems\n",
      stderr: expect.stringMatching(
        /^main\.ts:2:5: warning: config\.debug is tested.*peek.*\nmain\.ts:7:7: warning: .*\n$/,
      ),
    });
  });

  test("fails with --strict", async () => {
    const { code, stdout } = await check(cwd, "config.ts", "--strict", "--json");
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      error: "App: 2 warnings, with --strict",
    });
  });

  test("is not looked for with --no-source-checks", async () => {
    const result = await check(cwd, "config.ts", "--strict", "--no-source-checks");
    expect(result).toMatchObject({ code: 0, stderr: "" });
  });
});

test("JavaScript is checked too, with no tsconfig", async () => {
  const cwd = scratchFolder({
    "app.cjs": `const { Config, singleton } = require("specwire");
exports.App = class extends Config { url = singleton(Array, () => [process.env.URL]); };`,
  });
  expect(placesOf(await reportOf(cwd, "app.cjs"))).toEqual([
    ["specwire/no-outer-state", "app.cjs:2:68"],
  ]);
});

test("with no types to go by, it says so and still checks the wiring", async () => {
  const cwd = scratchFolder({
    "app.mjs": `const { Config, forward } = await import(["spec", "wire"].join(""));
export class App extends Config { a = forward(() => this.nope); }`,
  });
  expect(await reportOf(cwd, "app.mjs")).toMatchObject({
    problems: [{ code: "UNKNOWN_FIELD" }],
    warnings: [],
    notes: [expect.stringContaining("checked none")],
  });
});

test("a compiler that throws gives a warning, and the wiring is still checked", async () => {
  const cwd = scratchFolder({
    "app.mjs": CONFIG,
    "node_modules/typescript/index.js":
      'module.exports = { version: "6.0.0", createProgram() {} };',
  });
  expect(await reportOf(cwd, "app.mjs")).toMatchObject({
    ok: true,
    fields: 2,
    warnings: [{ code: "SOURCE_NOT_CHECKED" }],
  });
});

test("the run time's warnings are shown, and an option that both find is shown once", async () => {
  const cwd = scratchFolder({
    "app.ts": `import { Config, onWarning, singleton } from "specwire";
onWarning(() => {});
const SEEN = { dispose() {}, dispse() {} };
export class App extends Config {
  hidden = singleton(Array, undefined, JSON.parse('{ "dispos": false }'));
  seen = singleton(Array, undefined, SEEN);
}`,
  });
  const report = await reportOf(cwd, "app.ts");
  expect(placesOf(report)).toEqual([
    ["specwire/no-unknown-key", "app.ts:3:30"],
    ["UNKNOWN_OPTION", "app.ts:5:3"],
  ]);
  expect(report.warnings[1]).toMatchObject({
    address: "hidden",
    message: expect.stringMatching(/^its spec has no option "dispos"/),
  });
});

describe("an import that the command's compiler does not know", () => {
  const importing = (specifier) =>
    scratchFolder({
      ...PROJECT,
      "package.json": { type: "module", imports: { "#/*": "./src/*" } },
      "main.ts": "",
      "src/pool.ts":
        "export class Pool { constructor(options: { max?: number; timeout?: number }) {} }",
      "pools.ts": `import { Config, singleton } from "specwire";
import { Pool } from "${specifier}";
export class Pools extends Config { pool = singleton(Pool, () => [{ max: 5, timout: 1 }]); }`,
    });

  test("is followed if it starts with #/", async () => {
    const report = await reportOf(importing("#/pool.js"), "config.ts");
    expect(placesOf(report)).toEqual([["specwire/no-unknown-key", "pools.ts:3:77"]]);
  });

  test("is otherwise a warning, which fails --strict", async () => {
    const report = await reportOf(importing("~/pool.js"), "config.ts", "--strict");
    expect(report.ok).toBe(false);
    expect(placesOf(report)).toEqual([["SOURCE_NOT_CHECKED", "pools.ts:2:22"]]);
  });
});
