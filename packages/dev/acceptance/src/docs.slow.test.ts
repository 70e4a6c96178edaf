// The `ts` blocks of a page make one program. It must compile, and print what its `// =>` comments say.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ACCEPTANCE, node, outputOf, ROOT, run, scratchFolder, start } from "./processes.js";

// The README and the recipes have tests of their own, beside the libraries that they use.
const pages = readdirSync(join(ROOT, "docs"), { recursive: true })
  .filter((name) => name.endsWith(".md") && !name.startsWith("recipes"))
  .map((name) => `docs/${name}`);
const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))]
    .map(([, code]) => code)
    .join("\n");
// This page is a project of several files, and is tested as one.
const GETTING_STARTED = "docs/getting-started.md";
const programs = Object.fromEntries(
  pages
    .filter((page) => page !== GETTING_STARTED && !textOf(page).startsWith("<!-- tested by "))
    .map((page) => [page.slice("docs/".length, -".md".length), blocksOf(page, "ts")])
    .filter(([, code]) => code),
);

const NEST_PAGES = ["nestjs.mts", "testing.mts"];

let cwd;
let compiled;
beforeAll(async () => {
  const files = Object.fromEntries(
    Object.entries(programs).map(([name, code]) => [`${name}.mts`, code]),
  );
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
  };
  // Nest needs legacy decorators; the other pages are compiled with the standard ones.
  const projects = {
    "tsconfig.json": { compilerOptions, exclude: NEST_PAGES },
    "nest.json": {
      compilerOptions: {
        ...compilerOptions,
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
      },
      files: NEST_PAGES,
    },
  };
  cwd = scratchFolder(
    { ...files, ...projects, "config/default.yaml": blocksOf("docs/inputs.md", "yaml") },
    join(ACCEPTANCE, "nest11"),
  );
  compiled = await Promise.all(
    Object.keys(projects).map((project) =>
      run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), "-p", project], {
        cwd,
      }),
    ),
  );
});

test("the code of every page compiles", () => {
  expect(compiled.map(({ code, stdout }) => [code, stdout])).toEqual([
    [0, ""],
    [0, ""],
  ]);
});

test.each(Object.keys(programs).filter((name) => name !== "testing"))(
  "%s prints what it says",
  async (name) => {
    const promised = [...programs[name].matchAll(/\/\/ => (.*)/g)]
      .map(([, line]) => `${line}\n`)
      .join("");
    expect(promised).not.toBe("");
    expect(await node([`${name}.mjs`], { cwd })).toBe(promised);
  },
);

test("the tests on the testing page pass under Vitest", async () => {
  cpSync(join(cwd, "testing.mjs"), join(cwd, "page.spec.mjs"));
  const report = JSON.parse(
    await node(
      [
        join(ACCEPTANCE, "node_modules/vitest/vitest.mjs"),
        "run",
        "--reporter=json",
        "--testTimeout=60000",
      ],
      {
        cwd,
      },
    ),
  );
  expect(report.numPassedTests).toBe(report.numTotalTests);
  expect(report.numPassedTests).toBeGreaterThanOrEqual(programs.testing.match(/^test\b/gm).length);
});

describe("the project of the getting-started page", () => {
  const main = ["--import", "tsx", "src/main.ts"];
  const sources = Object.fromEntries(
    blocksOf(GETTING_STARTED, "ts")
      .split(/^(?=\/\/ src\/)/m)
      .map((code) => [/src\/\S+/.exec(code)[0], code]),
  );
  const project = (files = {}) =>
    scratchFolder({
      "package.json": { type: "module" },
      "tsconfig.json": blocksOf(GETTING_STARTED, "json"),
      ...sources,
      ...files,
    });

  test("compiles, and passes its tests", async () => {
    const cwd = project();
    await node([join(ROOT, "node_modules/typescript/bin/tsc")], { cwd });
    const report = await node(
      [join(ACCEPTANCE, "node_modules/vitest/vitest.mjs"), "run", "--reporter=json"],
      { cwd },
    );
    expect(JSON.parse(report).numPassedTests).toBe(2);
  });

  test.each([
    ["the environment", "Hello", blocksOf(GETTING_STARTED, "text").trim()],
    ["its env file", undefined, "Good morning, Ada! This is visit 1."],
  ])("answers with the greeting from %s, and stops on Ctrl-C", async (_, GREETING, answer) => {
    const cwd = project({ ".env": blocksOf(GETTING_STARTED, "ini") });
    const service = start(process.execPath, main, { cwd, env: { GREETING, PORT: "0" } });
    const [, port] = await service.printed(/port: (\d+)/);
    expect(await (await fetch(`http://127.0.0.1:${port}/?name=Ada`)).text()).toBe(answer);
    service.child.kill("SIGINT");
    expect(await service.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("lists a missing and a wrong setting in one error", async () => {
    const env = { GREETING: undefined, PORT: "eighty" };
    const { code, stderr } = await run(process.execPath, main, { cwd: project(), env });
    expect(code).toBe(1);
    expect(stderr).toMatch(/2 problems[^]*GREETING[^]*PORT/);
  });
});

test("the commands in the docs succeed on the backtest example", async () => {
  const commands = pages
    .flatMap((page) => blocksOf(page, "sh").split("\n"))
    // These need a server or another application, and have tests of their own.
    .filter((line) => line.startsWith("npx specwire") && !/--queue| (fix|migrate) /.test(line));
  const folder = scratchFolder({
    "tsconfig.json": {},
    "a.json": { specwire: 1 },
    "b.yaml": blocksOf("docs/command-line.md", "yaml"),
  });
  cpSync(join(ROOT, "examples/backtest/src"), join(folder, "src"), { recursive: true });
  expect(commands.length).toBeGreaterThan(5);
  for (const command of commands) {
    const env = { NODE: process.execPath, SPECWIRE: join(ROOT, "packages/cli/bin/specwire.js") };
    await outputOf("sh", ["-c", command.replace("npx specwire", '"$NODE" "$SPECWIRE"')], {
      cwd: folder,
      env,
    });
  }
});
