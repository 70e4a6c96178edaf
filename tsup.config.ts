import { writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { writeCommonJsCore } from "./packages/dev/tooling/commonjs-core.mjs";

const entry = Object.fromEntries(
  ["core", "node", "nestjs", "testing", "inspect", "scan"].map((name) => [
    name === "core" ? "index" : name,
    `packages/${name}/src/index.ts`,
  ]),
);

const plugin = { eslint: "packages/checks/src/index.ts" };

const shared: Options = {
  format: ["esm", "cjs"],
  target: "es2022",
  tsconfig: "tsconfig.base.json",
  splitting: false,
  removeNodeProtocol: false,
  silent: true,
};

export default defineConfig([
  {
    ...shared,
    entry: { core: "packages/core/src/internal.ts" },
    tsconfig: "packages/core/tsconfig.json",
    format: ["esm"],
    onSuccess: writeCommonJsCore,
  },
  {
    ...shared,
    entry,
    // Every entry point, ESM or CJS, loads the one core that package.json's "imports" picks.
    esbuildPlugins: [
      {
        name: "shared-core",
        setup(build) {
          build.onResolve({ filter: /\/internal\.js$/ }, () => ({ path: "#core", external: true }));
          build.onResolve({ filter: /\/parsers\.js$/ }, () => ({
            path: "./parsers.cjs",
            external: true,
          }));
        },
      },
    ],
    // One set of types serves both formats too, so that a config typed in one fits the other.
    onSuccess() {
      for (const name of Object.keys(entry)) {
        writeFileSync(`dist/${name}.d.ts`, `export * from "./${name}.cjs";\n`);
      }
      return Promise.resolve();
    },
  },
  // CommonJS, so that each parser is required only when a file needs it.
  { ...shared, entry: { parsers: "packages/node/src/parsers.ts" }, format: ["cjs"] },
  {
    ...shared,
    entry: plugin,
    shims: true,
    // ESLint refuses two objects under one plugin's name, so `require` gives the default export itself.
    footer: ({ format }) => ({
      js:
        format === "cjs"
          ? "module.exports = Object.assign(module.exports.default, module.exports);"
          : "",
    }),
    onSuccess() {
      writeFileSync(
        "dist/eslint.d.ts",
        `import plugin from "./eslint.cjs";\nexport * from "./eslint.cjs";\nexport default plugin;\n`,
      );
      return Promise.resolve();
    },
  },
  {
    ...shared,
    entry: { ...entry, ...plugin },
    format: ["cjs"],
    dts: { only: true, banner: '/// <reference lib="esnext.disposable" />' },
  },
]);
