import { join } from "node:path";
import { buildSync } from "esbuild";
import { ACCEPTANCE, node, run, scratchFolder, tempFolder } from "./processes.js";

const FILES = { "a.json": '{"a": 1}', "b.yaml": "b: 2", "c.toml": "c = 3", ".env": "D=4" };
const IMPORTS = `
  import { Config, globalInput, singleton } from "specwire";
  import { bootstrap, readInputs } from "specwire/node";
  class App extends Config {}
  for (const name of "abcd") globalInput(Number, { default: 0 })(App.prototype, name);`;

test("each parser is loaded only when a file needs it", async () => {
  const program = `${IMPORTS}
    import { createRequire } from "node:module";
    const loaded = () => [...new Set(Object.keys(createRequire(import.meta.url).cache).join().match(/momoa|js-yaml|toml-eslint|dotenv/g))];
    for (const options of [{}, { files: "b.yaml" }]) {
      readInputs(App, options);
      console.log(JSON.stringify(loaded()));
    }`;
  const cwd = scratchFolder({ ...FILES, "main.mjs": program });
  expect((await node(["main.mjs"], { cwd })).trim()).toBe('[]\n["js-yaml"]');
});

test.each([
  ["cjs", "main.cjs", ""],
  // dotenv requires Node's own modules, which an ES module bundle must provide for.
  [
    "esm",
    "main.mjs",
    'const require = (await import("node:module")).createRequire(import.meta.url);',
  ],
])("a %s bundle reads every format with no node_modules", async (format, name, js) => {
  const cwd = tempFolder(FILES);
  const contents = `${IMPORTS}
    const options = { env: {}, files: ["a.json", "b.yaml", "c.toml"], envFile: ".env" };
    console.log(JSON.stringify(readInputs(App, options)));`;
  buildSync({
    stdin: { contents, resolveDir: ACCEPTANCE },
    bundle: true,
    minify: true,
    platform: "node",
    format,
    banner: { js },
    outfile: join(cwd, name),
  });
  expect(JSON.parse(await node([name], { cwd }))).toEqual({ a: 1, b: 2, c: 3, d: 4 });
});

// ArkType is an ES module only, which Jest cannot load.
test("ArkType's objects are read from files and nested variables as Zod's are", async () => {
  const program = `${IMPORTS}
    import { type } from "arktype";
    globalInput(type({ user: "string", port: "number", "max_size?": "number" }))(App.prototype, "db");
    const read = (env) => readInputs(App, { files: "a.yaml", nested: true, env });
    console.log(JSON.stringify(read({ DB__MAX_SIZE: "5" }).db));
    try { read({ DB__MAX_SISE: "5" }); } catch (error) { console.log(error.message); }`;
  const cwd = scratchFolder({ "a.yaml": "db: { user: 1.10, port: '80' }", "main.mjs": program });
  const [read, ...error] = (await node(["main.mjs"], { cwd })).split("\n");
  expect(JSON.parse(read)).toEqual({ user: "1.10", port: 80, max_size: 5 });
  expect(error.join()).toMatch(/DB__MAX_SISE.*Did you mean "max_size"/);
});

test("a watched task that fails ends the process in order, with exit code 1", async () => {
  const program = `${IMPORTS}
    let fail;
    class Service extends Config {
      db = singleton(() => setInterval(() => {}, 1000), () => [], {
        dispose: (timer) => (clearInterval(timer), console.log("closed")),
      });
      worker = singleton.from(() => [this.db], () => ({ done: new Promise((_, reject) => (fail = reject)) }));
    }
    await bootstrap(Service, { watch: (c) => [c.worker.done], signals: true, drain: () => console.log("drained") });
    fail(new Error("broke"));`;
  const { code, stdout, stderr } = await run(process.execPath, [
    "--input-type=module",
    "-e",
    program,
  ]);
  expect([code, stdout, stderr]).toEqual([
    1,
    "drained\nclosed\n",
    expect.stringContaining("broke"),
  ]);
});
