// Joins the fast tests and the instrumented source into one file. Jest then loads one module for
// each mutant, in place of the whole core once for each test file.
import { readdirSync } from "node:fs";
import { build } from "esbuild";

const testsIn = (folder) =>
  readdirSync(`packages/${folder}`)
    .filter((name) => /(?<!\.slow)\.test\.ts$/.test(name))
    .map((name) => `./packages/${folder}/${name}`);

const files = [
  ...["selectors", "lifecycle", "graph"].flatMap((folder) => testsIn(`core/src/${folder}`)),
  "./packages/core/src/kinds/specs.test.ts",
];

await build({
  stdin: {
    contents: files.map((file) => `describe("${file}", () => void require("${file}"));`).join("\n"),
    resolveDir: ".",
  },
  bundle: true,
  platform: "node",
  target: "es2022",
  ignoreAnnotations: true,
  tsconfigRaw: {},
  outfile: "bundled/all.test.cjs",
});
