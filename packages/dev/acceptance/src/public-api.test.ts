// A change to these snapshots is a change to what users may rely on.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { node, ROOT } from "./processes.js";

const { exports: entries } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

test("each entry point exports the same names through import and require", async () => {
  const names = Object.keys(entries)
    .filter((path) => !path.endsWith(".json"))
    .map((path) => `specwire${path.slice(1)}`);
  const list = async (load, type) =>
    JSON.parse(
      await node([
        `--input-type=${type}`,
        "-e",
        `Promise.all(${JSON.stringify(names)}.map(async (name) => [name, Object.keys(await ${load}(name)).sort().join(" ")])).then((all) => console.log(JSON.stringify(Object.fromEntries(all))))`,
      ]),
    );
  const imported = await list("import", "module");
  expect(await list("require", "commonjs")).toEqual(imported);
  expect(imported).toMatchSnapshot();
});

test("the signatures are unchanged, and hold no `any`", () => {
  const printer = ts.createPrinter({ removeComments: true });
  const withoutHash = (text) => text.replace(/-[\w-]{8}(?=\.(d\.cts|cjs))/g, "");
  for (const file of readdirSync(join(ROOT, "dist")).filter((name) => name.endsWith(".d.cts"))) {
    const text = printer.printFile(
      ts.createSourceFile(
        file,
        readFileSync(join(ROOT, "dist", file), "utf8"),
        ts.ScriptTarget.Latest,
      ),
    );
    // testUnit gives `any` only for a field that is `any`.
    // The other is in the parameters of a stand-in for an overloaded method, which a test writes.
    const allowed = /testUnit<C extends Config, T = any,|\(\.\.\.args: any\[\]\) => Result<M>/g;
    expect(text.replace(allowed, "")).not.toMatch(/\bany\b/);
    expect(withoutHash(text)).toMatchSnapshot(withoutHash(file));
  }
});

test("the command's flags are unchanged", async () => {
  const help = async (...words) =>
    node([join(ROOT, "packages/cli/bin/specwire.js"), ...words, "--help"]);
  const commands = [...(await help()).matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  const flags = await Promise.all(
    commands.map(async (name) => [
      name,
      (await help(name)).match(/(?<=^ {2})--[\w-]+/gm).join(" "),
    ]),
  );
  expect(Object.fromEntries(flags)).toMatchSnapshot();
});
