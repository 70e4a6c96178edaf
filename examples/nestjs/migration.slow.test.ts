// Takes the steps of docs/from-nest.md, from the files in before/ to those in src/.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { node, ROOT, scratchFolder, start } from "../../packages/dev/acceptance/src/processes.js";

const page = readFileSync(join(ROOT, "docs/from-nest.md"), "utf8");

const filesIn = (folder) =>
  Object.fromEntries(
    readdirSync(join(__dirname, folder), { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => [name, readFileSync(join(__dirname, folder, name), "utf8")]),
  );

/** Replaces each hunk's `-` text with its `+` text, wherever it stands. */
function patched(text, diff) {
  for (const hunk of diff.split("@@\n")) {
    const lines = (sign) => hunk.split("\n").filter((line) => line.startsWith(sign));
    const [old, added] = ["-", "+"].map((sign) =>
      lines(sign)
        .map((line) => line.slice(1))
        .join("\n"),
    );
    if (!text.includes(old)) throw new Error(`The page changes what is not there: ${old}`);
    text = text.replaceAll(added ? old : `${old}\n`, () => added);
  }
  return text;
}

function afterStep(files, step) {
  const changed = { ...files };
  for (const [, language, names, code] of step.matchAll(/^```(ts|diff)\n\/\/ (.*)\n([^]*?)^```/gm))
    for (const name of names.split(" "))
      changed[name] = language === "ts" ? code : patched(changed[name], code);
  return changed;
}

const stages = [["Plain Nest", { ...filesIn("src"), ...filesIn("before") }]];
for (const step of page.split(/^## /m).filter((section) => /^\d/.test(section)))
  stages.push([step.split("\n")[0], afterStep(stages.at(-1)[1], step)]);

function projectOf(files) {
  const compilerOptions = { rootDir: ".", outDir: "dist" };
  const tsconfig = { extends: join(__dirname, "tsconfig.json"), compilerOptions, include: ["."] };
  return scratchFolder({ ...files, "tsconfig.json": tsconfig }, __dirname);
}

let built;
test.each(stages)(
  "%s: the application compiles, and passes its tests",
  async (_, files) => {
    const cwd = (built = projectOf(files));
    await node([join(ROOT, "node_modules/typescript/bin/tsc"), "-p", "."], { cwd });
    const report = await node(["--test-reporter=tap", "dist/app.e2e.js"], { cwd });
    expect(report).toMatch(/# pass 2\n# fail 0/);
  },
  300_000,
);

test("the steps end at the example", () => {
  expect(stages.at(-1)[1]).toEqual(filesIn("src"));
});

test("it serves, and stops quietly at a signal", async () => {
  const app = start(process.execPath, ["dist/main.js"], { cwd: built, env: { PORT: "0" } });
  const [url] = await app.printed(/http:\S+\/invoices/);
  expect(await (await fetch(url)).json()).toEqual([]);
  app.child.kill("SIGTERM");
  expect((await app.ended).stderr).toBe("");
});

test("the page gives the true numbers of lines", () => {
  const linesOf = (text) => text.split("\n").filter((line) => !/^\s*($|\/\/|\/\*)/.test(line));
  const isWiring = (name, line) =>
    name.endsWith(".module.ts")
      ? !line.startsWith("import ")
      : /@(Injectable|Transactional)\b/.test(line);
  const countsOf = (isCounted) =>
    [stages[0], stages.at(-1)].map(
      ([, files]) =>
        Object.entries(files)
          .filter(([name]) => !name.endsWith(".e2e.ts"))
          .flatMap(([name, text]) => linesOf(text).filter((line) => isCounted(name, line))).length,
    );
  const rowOf = (name) =>
    new RegExp(`\\| ${name} +\\| (\\d+) +\\| (\\d+)`).exec(page).slice(1).map(Number);
  expect([rowOf("wiring"), rowOf("the whole application")]).toEqual([
    countsOf(isWiring),
    countsOf(() => true),
  ]);
});

test("the command line reads a module's config, and can set a field that Nest supplies", async () => {
  const specwire = (command, ...args) =>
    node(
      [
        join(ROOT, "packages/cli/bin/specwire.js"),
        command,
        "src/orders/orders.module.ts#OrdersConfig",
        ...args,
      ],
      { cwd: __dirname },
    );
  await specwire("check");
  await expect(specwire("get", "place")).rejects.toThrow(/Nest provides Catalog/);
  expect(await specwire("get", "place", "--set", "place=fake")).toContain("fake");
}, 300_000);
