import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startRedis } from "../../../cli/fixtures/redis.js";
import { INSTALL_TIMEOUT_MS, pack, projectWith, readmeExample } from "./packing.js";
import { node, outputOf, ROOT, run, start, tempFolder } from "./processes.js";

jest.setTimeout(INSTALL_TIMEOUT_MS);

/** Runs the README's commands in a new project, beside a folder that stands for the clone. */
async function installedByReadme() {
  const [, commands] = /```sh\n([^]*?)```/.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  const home = tempFolder({
    "app/package.json": { private: true, type: "module" },
    "app/main.ts": readmeExample(),
  });
  symlinkSync(ROOT, join(home, "specwire"));
  const cwd = join(home, "app");
  await outputOf("sh", ["-ec", commands], { cwd });
  expect(await outputOf("npx", ["--no", "--", "specwire", "--help"], { cwd })).toContain("migrate");
  return cwd;
}

test.each([
  ["the README's way", installedByReadme],
  [
    "a git URL of the last commit",
    () => projectWith([`git+${pathToFileURL(ROOT)}`], { "main.ts": readmeExample() }),
  ],
])("%s installs a package that runs the README's example", async (_, install) => {
  const cwd = await install();
  await node(
    [
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--target",
      "es2022",
      "--module",
      "nodenext",
      "main.ts",
    ],
    { cwd },
  );
  expect(await node(["main.js"], { cwd })).toBe("memory://\n");
});

test("the packed command scans and draws the backtest beside the packed library", async () => {
  const cwd = await projectWith([await pack(), await pack("packages/cli")]);
  cpSync(join(ROOT, "examples/backtest/src"), join(cwd, "src"), { recursive: true });
  const specwire = join(cwd, "node_modules/.bin/specwire");
  const scan = [
    "scan",
    "src/config.ts#BacktestConfig",
    "--grid",
    "strategy.window=5,20",
    "--grid",
    "strategy.fee=0,0.001",
    "--share",
    "prices",
    "--run",
    "report",
    "--json",
  ];
  const rows = await outputOf(specwire, scan, { cwd });
  expect(JSON.parse(rows).map(({ result }) => result.trades > 0)).toEqual([true, true, true, true]);
  expect(await outputOf(specwire, [...scan, "--workers", "2"], { cwd })).toBe(rows);
  expect(await run(specwire, [...scan, "--queue", "redis://127.0.0.1:1"], { cwd })).toMatchObject({
    code: 2,
    stdout: expect.stringContaining("npm install bullmq ioredis"),
  });
  await outputOf(
    specwire,
    ["graph", "src/config.ts#BacktestConfig", "--format", "html", "--out", "graph.html"],
    { cwd },
  );
  expect(readFileSync(join(cwd, "graph.html"), "utf8")).toContain("strategy.window");
});

test.each([[["bullmq@5"]], [["bullmq@6", "ioredis"]]])(
  "the packed command installs beside %j, and scans on its queue",
  async (queuePackages) => {
    const cwd = await projectWith([...queuePackages, await pack(), await pack("packages/cli")], {
      "config.ts": `import { Config, prototype, value } from "specwire";
        export class App extends Config {
          @value() n = 0;
          @prototype((n) => n * 2, (c) => [c.n]) twice;
        }`,
    });
    const specwire = join(cwd, "node_modules/.bin/specwire");
    const queue = ["config.ts", "--queue", (await startRedis()).url];
    await start(specwire, ["worker", ...queue], { cwd }).printed(/Working on/);
    const scan = ["scan", ...queue, "--grid", "n=1,2", "--run", "twice", "--format", "csv"];
    expect(await outputOf(specwire, scan, { cwd })).toBe("case,n,result,error\n1,1,2,\n2,2,4,\n");
  },
);
