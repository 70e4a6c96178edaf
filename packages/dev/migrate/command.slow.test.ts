import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { specwire } from "../../cli/fixtures/command.js";
import { outputOf, tempFolder } from "../acceptance/src/processes.js";
import { application, filesIn, migrate, projectOf, testsPassedIn } from "./fixtures/project.js";

jest.setTimeout(600_000);

const git = (cwd, ...args) =>
  outputOf("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd });

async function repositoryOf(files) {
  const cwd = projectOf(files);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Before"]]) await git(cwd, ...args);
  return cwd;
}

test("without --write it runs no code and changes no file, and git takes its diff", async () => {
  const files = application("inversify");
  files["src/types.ts"] += `throw new Error("The command ran this file.");\n`;
  const cwd = await repositoryOf(files);
  const { code, stdout, stderr } = await migrate(cwd);
  expect([code, filesIn(cwd)]).toEqual([0, files]);
  expect(stderr).toContain("Would move 9 of 9 providers from Inversify to 1 config.");

  writeFileSync(join(cwd, "move.diff"), stdout);
  await git(cwd, "apply", "move.diff");
  expect(filesIn(cwd)["src/container.ts"]).toContain("class AppConfig extends Config");
  expect(filesIn(cwd)).not.toHaveProperty(["src/stores.ts"]);
});

test("it writes over an uncommitted change only with --force", async () => {
  const cwd = await repositoryOf(application("tsyringe"));
  appendFileSync(join(cwd, "src/alerts.ts"), "// Not committed.\n");
  const edited = filesIn(cwd);
  const refused = await migrate(cwd, "--write");
  expect(refused.stderr).toMatch(
    /uncommitted changes\. Commit them, or add --force\.\n {2}src\/alerts\.ts\n$/,
  );
  expect([refused.code, filesIn(cwd)]).toEqual([2, edited]);

  expect((await migrate(cwd, "--write", "--force")).code).toBe(0);
  expect(filesIn(cwd)["src/alerts.ts"]).toMatch(/^export interface[^@]*Not committed/);
});

test("it does not write over a file that git has never seen", async () => {
  const cwd = await repositoryOf(application("tsyringe"));
  await git(cwd, "rm", "--cached", "src/alerts.ts");
  await git(cwd, "commit", "-m", "Forget one");
  const { code, stderr } = await migrate(cwd, "--write");
  expect([code, stderr]).toEqual([2, expect.stringContaining("src/alerts.ts")]);
});

test("if one file cannot be written, none is changed", async () => {
  const files = application("tsyringe");
  const latin1 = Buffer.from(`${files["src/registry.ts"]}// café\n`, "latin1");
  const cwd = projectOf({ ...files, "src/registry.ts": latin1 });
  const before = filesIn(cwd);
  const { code, stderr } = await migrate(cwd, "--write");
  expect(stderr).toContain("No file was changed. src/registry.ts is not UTF-8.");
  expect([code, filesIn(cwd)]).toEqual([2, before]);
});

test("--only moves the modules that it names, and a later run moves the rest", async () => {
  const files = application("nest");
  const cwd = projectOf(files);
  await migrate(cwd, "--write", "--only", "OrdersModule");
  const changed = Object.entries(filesIn(cwd)).filter(([path, text]) => text !== files[path]);
  expect(changed.map(([path]) => path)).toEqual([
    "src/orders/orders.module.ts",
    "src/orders/orders.ts",
  ]);
  expect((await migrate(cwd, "--write")).stdout).toContain("to 3 configs.");
  expect(await testsPassedIn(cwd, "--noCheck")).toHaveLength(3);
});

test("a config goes below the end of a region, and above its module's comment", async () => {
  const cwd = projectOf({
    "src/app.ts": `import { Module } from "@nestjs/common";
// #region
class Db {}
// #endregion

/** The root. */
@Module({ providers: [Db] })
export class AppModule {}
`,
  });
  await migrate(cwd, "--write");
  expect(filesIn(cwd)["src/app.ts"]).toMatch(
    /#endregion\n\nexport class AppConfig[^]*\}\n\n\/\*\* The root/,
  );
});

test("a second run leaves a partly moved container as it is", async () => {
  const cwd = projectOf(application("tsyringe-plugins"));
  await migrate(cwd, "--write");
  const moved = filesIn(cwd);
  expect((await migrate(cwd, "--write")).stdout).toContain("0 files changed.");
  expect(filesIn(cwd)).toEqual(moved);
});

test("a list stays unless each call that binds it follows the rest, on that container or a child", async () => {
  const lists = ["Late", "Early", "Unrelated", "HandedOn"];
  const cwd = projectOf({
    "src/main.ts": `import { container, type DependencyContainer } from "tsyringe";
class Db {}
function register(to: DependencyContainer) {
  to.registerSingleton("Db", Db);
}
${lists.map((name) => `function add${name}(to: DependencyContainer) {\n  to.registerType("${name}", "Db");\n  to.resolveAll("${name}");\n}`).join("\n")}
export function start(root: DependencyContainer) {
  addEarly(root);
  register(root);
  const child = root.createChildContainer();
  for (const each of [addHandedOn]) each(child);
  addLate(child);
  addEarly(child);
  addUnrelated(container);
}
export const again = (other: DependencyContainer) => void register(other);
`,
  });
  const { stdout } = await migrate(cwd, "--write");
  expect(stdout).toContain("Moved 2 of 5 providers");
  expect(stdout).toContain("Early, Unrelated, HandedOn: its list may be bound before the rest");
});

test("lists in a chain or a loop keep their order, and are bound below the new container", async () => {
  const cwd = projectOf({
    "test/run.ts": `import "reflect-metadata";
import assert from "node:assert/strict";
import { test } from "node:test";
import { namesIn } from "../src/main.js";
test("order", () => assert.deepEqual(namesIn(), ["B", "A", "A", "B"]));
`,
    "src/main.ts": `import { container } from "tsyringe";
class A {}
class B {}
export function namesIn() {
  const child = container.createChildContainer();
  container.registerSingleton("A", A);
  container.registerSingleton("B", B);
  child.registerType("Step", "B").registerType("Step", "A");
  for (const name of ["A", "B"]) child.registerType("Step", name);
  return child.resolveAll<object>("Step").map((step) => step.constructor.name);
}
`,
  });
  expect((await migrate(cwd, "--write")).stdout).toContain("Moved 6 of 6 providers");
  expect(await testsPassedIn(cwd, "--noCheck")).toHaveLength(1);
});

test.each([
  ["a function that it calls", "serve()"],
  ["an object that it makes", "new Server()"],
  ["a plugin that it hands a child", "plugin.load(container.createChildContainer())"],
])("the config is made inside a main function, as %s looks things up", async (_, start) => {
  const cwd = projectOf({
    "test/run.ts": `import "reflect-metadata";
import assert from "node:assert/strict";
import { test } from "node:test";
import { seen } from "../src/main.js";
test("start", () => assert.equal(seen.length, 1));
`,
    "src/main.ts": `import { container, type DependencyContainer } from "tsyringe";
export const seen: unknown[] = [];
class Db {}
const connect = () => seen.push(container.resolve("Db"));
const serve = () => [1].forEach(connect);
class Server {
  count = connect();
}
const plugin: { load(to: DependencyContainer): void } = { load: (to) => seen.push(to.resolve("Db")) };
function main() {
  container.registerSingleton("Db", Db);
  ${start};
}
main();
`,
  });
  expect((await migrate(cwd, "--write")).stdout).toContain("Moved 1 of 1 provider");
  expect(await testsPassedIn(cwd, "--noCheck")).toHaveLength(1);
});

test("the report's check command loads the .env that a module reads as it is imported", async () => {
  const cwd = projectOf({
    ".env": "COLOUR=#fff\nSHOP_HOST=db\nSHOP_URL=pg://${SHOP_HOST}\n",
    "src/app.ts": `import { Module } from "@nestjs/common";
if (process.env.SHOP_URL !== "pg://db") process.exit(1);
class Db {}
@Module({ providers: [Db] })
export class AppModule {}
`,
  });
  const [command] = /(?<=npx specwire )check .*/.exec((await migrate(cwd, "--write")).stdout);
  const args = [...command.split(" "), "--no-source-checks"];
  expect(await specwire(args, { cwd })).toMatchObject({ code: 0, stderr: "" });
  expect(await specwire(args, { cwd, env: { ...process.env, SHOP_URL: "other" } })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("src/app.ts ended the process while it was loading."),
  });
});

test("it keeps a file's line endings, byte order mark, indent, quotes and lack of semicolons", async () => {
  const restyle = (text) =>
    `\uFEFF${text}`
      .replaceAll('"', "'")
      .replace(/;$/gm, "")
      .replace(/^( {2})+/gm, (spaces) => "\t".repeat(spaces.length / 2))
      .replaceAll("\n", "\r\n");
  const files = Object.entries(application("tsyringe")).map(([path, text]) => [
    path,
    restyle(text),
  ]);
  const cwd = projectOf(Object.fromEntries(files));
  await migrate(cwd, "--write");
  const text = filesIn(cwd)["src/registry.ts"];
  expect(text).toMatch(/^\uFEFFimport [^]*\r\n\toutbox = singleton\(Outbox\)\r\n/);
  expect(text).not.toMatch(/[^\r]\n|"|;|^ /m);
  expect(await testsPassedIn(cwd, "--noCheck")).toHaveLength(3);
});

test("a file with no indented line is indented as the others are", async () => {
  const cwd = projectOf({
    "src/clock.ts": "export class Clock {\n\tnow() {}\n}\n",
    "src/main.ts": `import { container } from 'tsyringe';\nimport { Clock } from "./clock.js";\n\ncontainer.registerSingleton(Clock);\n`,
  });
  await migrate(cwd, "--write");
  expect(Object.values(filesIn(cwd)).join("")).toContain("\n\tclock = singleton(Clock);");
});

test("a class that only decorates itself gets a new file, and an entry point reads from that", async () => {
  const cwd = projectOf({
    "src/greeter.ts": `import { singleton } from "tsyringe";\n\n@singleton()\nexport class Greeter {}\n`,
    "src/main.ts": `import { container } from "tsyringe";\nimport { Greeter } from "./greeter.js";\n\nconsole.log(container.resolve(Greeter));\n`,
  });
  await migrate(cwd, "--write");
  expect(filesIn(cwd)).toEqual({
    "src/container.ts": expect.stringMatching(
      /greeter = singleton\(Greeter\);[^]*export const container =/,
    ),
    "src/greeter.ts": "export class Greeter {}\n",
    "src/main.ts": `import { container } from "./container.js";\n\nconsole.log(container.config.greeter);\n`,
  });
});

test.each([
  [["missing"], {}, "missing is not a folder."],
  [["."], { "a.js": "" }, ". has no TypeScript files"],
  [["."], { "a.ts": "" }, ". has no tsconfig.json."],
  [["."], { "a.ts": "", "tsconfig.json": {} }, ". has no module of Nest, and no binding"],
  [["."], { "a.ts": "class A {", "tsconfig.json": {} }, "a.ts:1:10: '}' expected."],
  [[".", "--only", "Users"], { "a.ts": "", "tsconfig.json": {} }, "is named Users."],
])("migrate %j in %j is refused", async (args, files, message) => {
  const { code, stderr } = await specwire(["migrate", ...args], { cwd: tempFolder(files) });
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
