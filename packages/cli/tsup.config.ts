import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

// The command must use the very core that the user's config imports. That core is private to the
// specwire package, so it is required from inside it; package.json pins the exact version.
const SHARED: Record<string, string> = {
  loader: `
    import { createRequire } from "node:module";
    const inSpecwire = createRequire(createRequire(import.meta.url).resolve("specwire"));
    export const core = inSpecwire("#core");
    export const parsers = inSpecwire("./parsers.cjs");`,
  // CommonJS, so that its names need not be known when bundling.
  core: `module.exports = require("loader").core;`,
  parsers: `module.exports = require("loader").parsers;`,
};

// The page is a file that users pass on, so it carries the licence of the library inside it.
const DAGRE_LICENCE = readFileSync("node_modules/@dagrejs/dagre/LICENSE", "utf8");

export default defineConfig([
  {
    entry: {
      main: "src/main.ts",
      thread: "src/scan/thread.ts",
      "source-thread": "src/check/source-thread.ts",
      "metadata-hook": "src/load/metadata-hook.ts",
    },
    format: "esm",
    target: "node20",
    silent: true,
    esbuildPlugins: [
      {
        name: "shared-core",
        setup(build) {
          build.onResolve({ filter: /core\/src\/internal\.js$/ }, () => ({
            path: "core",
            namespace: "shared",
          }));
          build.onResolve({ filter: /\/parsers\.js$/ }, () => ({
            path: "parsers",
            namespace: "shared",
          }));
          build.onResolve({ filter: /^loader$/, namespace: "shared" }, ({ path }) => ({
            path,
            namespace: "shared",
          }));
          build.onLoad({ filter: /./, namespace: "shared" }, ({ path }) => ({
            contents: SHARED[path],
          }));
        },
      },
    ],
  },
  {
    entry: { viewer: "src/html/viewer/main.ts" },
    format: "iife",
    target: "es2022",
    minify: true,
    banner: { js: `/* This script includes dagre and graphlib.\n\n${DAGRE_LICENCE}*/` },
    esbuildOptions: (options) => void (options.legalComments = "none"),
    silent: true,
  },
]);
