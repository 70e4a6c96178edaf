import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratchFolder } from "../../../dev/acceptance/src/processes.js";
import { CLEAN, compile, COMPILERS, tsconfig } from "../../../dev/acceptance/src/type-checking.js";
import { specwire } from "../../fixtures/command.js";

const BASE = { "package.json": { type: "module" }, "tsconfig.json": tsconfig({ noEmit: true }) };

function project(files) {
  const cwd = scratchFolder({ ...BASE, ...files });
  return {
    cwd,
    fix: (...args) => specwire(["fix", ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    compiled: () => compile([COMPILERS["5.9"]], cwd),
  };
}

const page = readFileSync(join(ROOT, "docs/fix.md"), "utf8");
const blockOf = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "m").exec(page)[1];
const without = (sign) => blockOf("diff").replace(new RegExp(`^\\${sign}.*\n|^.`, "gm"), "");
const GUIDE = { "src/orders.ts": blockOf("ts"), "src/app.ts": without("+") };

test("the guide's change is printed by --dry-run, then made, and then there is nothing to do", async () => {
  const { fix, read } = project(GUIDE);
  expect(await fix("--dry-run")).toMatchObject({
    code: 0,
    stdout: `--- a/src/app.ts\n+++ b/src/app.ts\n@@ -1,6 +1,7 @@\n${blockOf("diff")}`,
    stderr: expect.stringContaining('src/app.ts:5:22: would fix: Orders needs "mailer: Mailer".'),
  });
  expect(read("src/app.ts")).toBe(without("+"));
  expect(await fix("src/orders.ts")).toMatchObject({
    code: 0,
    stdout:
      'src/app.ts:5:22: fixed: Orders needs "mailer: Mailer". New field: mailer.\nChanged 1 file.\n',
  });
  expect(read("src/app.ts")).toBe(without("-"));
  expect(await fix()).toMatchObject({ code: 0, stdout: "Nothing changed in 3 specs.\n" });
});

test("a file keeps its byte order mark, line ends, tabs, quotes and lack of semicolons", async () => {
  const saved = (text) =>
    `\uFEFF${text.replaceAll("  ", "\t").replaceAll('"', "'").replaceAll(";", "").replaceAll("\n", "\r\n")}`;
  const { fix, read } = project({ ...GUIDE, "src/app.ts": saved(without("+")) });
  await fix();
  expect(read("src/app.ts")).toBe(saved(without("-")));
});

test("a file that is not UTF-8 is refused, and then no other is written", async () => {
  const { cwd, fix, read } = project(GUIDE);
  writeFileSync(join(cwd, "src/old.ts"), `// café\n${without("+")}`, "latin1");
  expect(await fix()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No file was changed. src/old.ts is not UTF-8."),
  });
  expect(read("src/app.ts")).toBe(without("+"));
  expect(readdirSync(join(cwd, "src"))).toEqual(["app.ts", "old.ts", "orders.ts"]);
});

test("a half-merged constructor is refused, and no selector follows it", async () => {
  const merging = blockOf("ts").replace("mailer: Mailer, ", "\n<<<<<<< HEAD\n");
  const { fix, read } = project({ "src/orders.ts": merging, "src/app.ts": without("-") });
  expect(await fix()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("src/orders.ts:10:1: Merge conflict marker"),
  });
  expect(read("src/app.ts")).toBe(without("-"));
});

test("the project's Prettier formats a file that it had formatted", async () => {
  const { fix, read } = project({
    ...GUIDE,
    ".prettierignore": "",
    ".prettierrc": { printWidth: 55 },
  });
  await fix();
  expect(read("src/app.ts")).toContain("() => [\n    this.mailer,\n    this.db,\n  ]);");
});

test("specs that need one new class share its field; what is unclear is left; no code runs", async () => {
  const { fix, read } = project({
    "models.ts": `throw new Error("ran");
      export class Clock { now() {} }
      export class Queue { add() {} }
      export class A { constructor(clock: Clock) {} }
      export class B { constructor(clock: Clock) {} }
      export class C { constructor(jobs: Queue) {} }`,
    "app.ts": `import { Config, singleton } from "specwire";
import { A, B, C, Queue } from "./models.js";
export class App extends Config {
  @singleton(Queue) mail!: Queue;
  @singleton(Queue) search!: Queue;
  @singleton(A) a!: A;
  @singleton(B) b!: B;
  @singleton(C) c!: C;
}`,
  });
  expect(await fix()).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /app\.ts:9:14: left: .* Choose one: mail, search\.\nChanged 1 file; 1 left for you\.\n$/,
    ),
  });
  expect(read("app.ts")).toContain(`
  @singleton(Clock) clock!: Clock;
  @singleton(A, (c) => [c.clock]) a!: A;
  @singleton(B, (c) => [c.clock]) b!: B;
  @singleton(C) c!: C;`);
});

describe("--add", () => {
  const FILES = {
    "src/orders.ts": blockOf("ts"),
    "src/app.ts": without("-"),
    "src/billing/config.ts": `import { child, Config } from "specwire";
import { AppConfig } from "../app.js";
export class Billing extends Config {
  @child(AppConfig) app!: AppConfig;
}
`,
    "src/billing/refunds.ts": `import type { Db } from "../orders.js";
      export class Ledger { constructor(readonly db: Db) {} }
      export class Refunds { constructor({ ledger }: { ledger: Ledger }) {} }
      export class Rates { constructor(url: string) {} }`,
  };

  test("gives the class and its needs fields in the nearest config, once", async () => {
    const { fix, read, compiled } = project(FILES);
    expect(await fix("--add", "src/billing/refunds.ts#Refunds")).toMatchObject({ code: 0 });
    expect(read("src/billing/config.ts")).toBe(`import { child, Config, singleton } from "specwire";
import { AppConfig } from "../app.js";
import { Ledger, Refunds } from "./refunds.js";
export class Billing extends Config {
  @child(AppConfig) app!: AppConfig;
  @singleton(Ledger, (c) => [c.app.db]) ledger!: Ledger;
  @singleton(Refunds, (c) => [{ ledger: c.ledger }]) refunds!: Refunds;
}
`);
    expect(await compiled()).toMatchObject(CLEAN);
    expect((await fix("--add", "src/billing/refunds.ts#Refunds")).stdout).toMatch(
      /has a field already, refunds\.\nNothing changed/,
    );
  });

  test("takes the config that is named", async () => {
    const { fix, read } = project(FILES);
    await fix("src/app.ts#AppConfig", "--add", "src/billing/refunds.ts#Ledger");
    expect(read("src/app.ts")).toContain("  ledger = singleton(Ledger, () => [this.db]);\n}");
  });

  test.each([
    [
      "src/billing/refunds.ts#Rates",
      1,
      'Rates was not added. In a new field for Rates: No field fits "url: string"',
    ],
    ["src/billing/refunds.ts#Refund", 2, 'Did you mean "Refunds"?'],
    ["src/lost.ts#Lost", 2, "src/lost.ts is not a file"],
  ])("%s changes nothing, and says why", async (target, code, reason) => {
    const { fix, read } = project(FILES);
    const result = await fix("--add", target);
    expect([result.code, result.stdout + result.stderr]).toEqual([
      code,
      expect.stringContaining(reason),
    ]);
    expect(read("src/billing/config.ts")).toBe(FILES["src/billing/config.ts"]);
  });
});
