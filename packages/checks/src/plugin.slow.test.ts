// specwire/eslint and `specwire check`, packed and installed beside each TypeScript.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_TIMEOUT_MS, pack, projectWith } from "../../dev/acceptance/src/packing.js";
import { ROOT, run } from "../../dev/acceptance/src/processes.js";

jest.setTimeout(INSTALL_TIMEOUT_MS);

const page = readFileSync(join(ROOT, "docs/source-checks.md"), "utf8");
const blockOf = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(page)[1];
const FILES = {
  "eslint.config.js": blockOf("js"),
  "tsconfig.json": { compilerOptions: { target: "es2022", module: "nodenext" } },
  "src/main.ts": blockOf("ts"),
};
const [, LINE, COLUMN] = /src\/main\.ts:(\d+):(\d+)/.exec(blockOf("text")).map(Number);

const command = (cwd, name, ...args) => run(join(cwd, "node_modules/.bin", name), args, { cwd });
const install = async (...packages) =>
  projectWith([...packages, await pack(), await pack("packages/cli")], FILES);

test.each([
  ["5.9", "9"],
  ["6.0", "10"],
])("with TypeScript %s and ESLint %s, both show the guide's mistake", async (compiler, eslint) => {
  const cwd = await install(`typescript@~${compiler}`, `eslint@${eslint}`, "typescript-eslint");
  expect(await command(cwd, "specwire", "check", "src/main.ts")).toMatchObject({
    code: 0,
    stderr: blockOf("text"),
  });
  const lint = async (...flags) =>
    JSON.parse((await command(cwd, "eslint", "src", "--format", "json", ...flags)).stdout)[0]
      .messages;
  const reports = [{ ruleId: "specwire/no-ref-as-value", line: LINE, column: COLUMN }];
  expect(await lint()).toMatchObject(reports);

  writeFileSync(
    join(cwd, "required.cjs"),
    `module.exports = [require("specwire/eslint").configs.recommended,
      { languageOptions: { parserOptions: { projectService: true } } }];`,
  );
  expect(await lint("--config", "required.cjs")).toMatchObject(reports);
});

test("beside TypeScript 7 and an old ESLint it installs, and `check` says which compiler it uses", async () => {
  const cwd = await install("typescript@7", "eslint@7", "--strict-peer-deps");
  expect(existsSync(join(cwd, "node_modules/typescript-eslint"))).toBe(false);
  const { code, stderr } = await command(cwd, "specwire", "check", "src/main.ts");
  expect(code).toBe(0);
  expect(stderr).toMatch(/^note: TypeScript 7\S+ has no compiler API, so .* TypeScript 5\.9/);
  expect(stderr).toContain(blockOf("text"));
  expect((await run(process.execPath, ["eslint.config.js"], { cwd })).stderr).toContain(
    "specwire/eslint needs typescript-eslint",
  );
});

test("the plugin says that TypeScript 7 has no compiler API", async () => {
  const cwd = await install("typescript@7", "eslint", "typescript-eslint", "--legacy-peer-deps");
  expect((await command(cwd, "eslint", "src")).stderr).toMatch(
    /specwire\/eslint cannot run: TypeScript 7\S+ has no compiler API/,
  );
});

test("with TypeScript 7, the plugin's advice installs, and leaves both ESLint and tsc 7 working", async () => {
  const cwd = await install("typescript@7");
  const { stderr } = await run(process.execPath, ["eslint.config.js"], { cwd });
  const [, advice] = /^Error: specwire\/eslint needs typescript-eslint: npm (.*)/m.exec(stderr);
  expect(await run("npm", [...advice.split(" "), "--no-audit"], { cwd })).toMatchObject({
    code: 0,
  });
  expect((await command(cwd, "eslint", "src")).stdout).toContain("specwire/no-ref-as-value");
  expect((await command(cwd, "tsc", "--version")).stdout).toMatch(/^Version 7/);
});
