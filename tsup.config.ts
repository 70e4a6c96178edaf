import { writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const entry = Object.fromEntries(
  ["core", "node", "nestjs", "testing", "inspect", "scan"].map((name) => [
    name === "core" ? "index" : name,
    `packages/${name}/src/index.ts`,
  ]),
);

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
  {
    ...shared,
    entry,
    format: ["cjs"],
    dts: { only: true, banner: '/// <reference lib="esnext.disposable" />' },
  },
]);
