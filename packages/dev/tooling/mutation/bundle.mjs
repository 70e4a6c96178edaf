// Joins the fast tests and the instrumented source into one file, which runner.mjs loads.
import { readdirSync } from "node:fs";
import { build } from "esbuild";
import { BUNDLE } from "./areas.mjs";

const testsIn = (folder) =>
  readdirSync(`packages/${folder}`)
    .filter((name) => /(?<!\.slow)\.test\.ts$/.test(name))
    .map((name) => `./packages/${folder}/${name}`);

const files = [
  ...["selectors", "lifecycle", "graph"].flatMap((folder) => testsIn(`core/src/${folder}`)),
  "./packages/core/src/container/fork.test.ts",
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
  outfile: BUNDLE,
});
