import { scratchFolder } from "../../dev/acceptance/src/processes.js";
import { specwire } from "../fixtures/command.js";
import { ENV, projectWithMetadata } from "../fixtures/metadata.js";

async function printed(files, ...args) {
  const { stdout, stderr } = await specwire(args, { cwd: scratchFolder(files), env: ENV });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

describe("with emitDecoratorMetadata", () => {
  const getAll = (files) => printed(files, "get", "src/config.ts#App", "all", "--json");

  test.each(["module", "commonjs"])(
    "a %s project's inputs take the types that tsc emits, aliases from other files too",
    async (type) => {
      expect(await getAll(projectWithMetadata(type))).toEqual([
        false,
        false,
        1,
        3,
        false,
        "config.ts",
      ]);
    },
  );

  test("a union with undefined has no type under strictNullChecks, as in the application", async () => {
    expect((await getAll(projectWithMetadata("module", { strict: true })))[4]).toBe("false");
  });

  test("import() in a CommonJS project gives the default export", async () => {
    const files = {
      ...projectWithMetadata("commonjs", { module: "commonjs" }),
      "src/later.ts": "export default 5;",
      "src/config.ts": `import { Config, singleton } from "specwire";
        export class App extends Config { @singleton.async(async () => (await import("./later")).default) all; }`,
    };
    expect(await getAll(files)).toBe(5);
  });

  test("a scan's threads read them too", async () => {
    const scan = "scan src/config.ts#App --grid retries=7 --run all --workers 1 --format jsonl";
    const { result } = await printed(projectWithMetadata("module"), ...scan.split(" "));
    expect(result.slice(0, 4)).toEqual([false, false, 1, 7]);
  });

  test("a syntax error is reported with its place", async () => {
    const cwd = scratchFolder({
      ...projectWithMetadata("commonjs"),
      "src/base.ts": "\nlet = = 1;",
    });
    expect(await specwire(["check", "src/config.ts#App"], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("src/base.ts(2,"),
    });
  });
});

test("path aliases come from the referenced tsconfig that includes the file", async () => {
  const aliasing = (folder, include) => ({
    compilerOptions: { paths: { "@/*": [`./${folder}/*`] } },
    include,
  });
  const files = {
    "package.json": { type: "module" },
    "tsconfig.json": {
      files: [],
      references: ["./gone", ".", "./tsconfig.node.json", "./tsconfig.app.json"].map((path) => ({
        path,
      })),
    },
    "tsconfig.node.json": aliasing("tools", ["vite.config.ts"]),
    "tsconfig.app.json": aliasing("src", ["src"]),
    "tools/name.ts": "export default 'tools';",
    "src/name.ts": "export default 'src';",
    "src/config.ts": `import { Config, value } from "specwire"; import name from "@/name";
      export class App extends Config { @value() name = name; }`,
  };
  expect(await printed(files, "get", "src/config.ts", "name", "--json")).toBe("src");
});

test.each([
  ["off", { esModuleInterop: false }],
  [
    "off, with decorator metadata",
    { esModuleInterop: false, experimentalDecorators: true, emitDecoratorMetadata: true },
  ],
  ["left out", {}],
])("with esModuleInterop %s, a namespace import is the module itself", async (_, options) => {
  const files = {
    "package.json": {},
    "tsconfig.json": { compilerOptions: { module: "commonjs", target: "es2022", ...options } },
    "greet.js": 'module.exports = () => "hello";',
    "config.ts": `import { Config, value } from "specwire";
      import * as greet from "./greet";
      import byDefault from "./greet";
      export class App extends Config { @value() all = [greet(), byDefault()]; }`,
  };
  expect(await printed(files, "get", "config.ts", "all", "--json")).toEqual(["hello", "hello"]);
});
