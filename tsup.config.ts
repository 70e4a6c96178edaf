import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { writeCommonJsCore } from "./packages/dev/tooling/commonjs-core.mjs";

const entry = Object.fromEntries(
  ["core", "node", "nestjs", "testing", "inspect", "scan"].map((name) => [
    name === "core" ? "index" : name,
    `packages/${name}/src/index.ts`,
  ]),
);

const transactions = { transactions: "packages/transactions/src/index.ts" };

const drivers = Object.fromEntries(
  ["pg", "pglite", "drizzle", "kysely", "typeorm", "prisma", "slonik"].map((name) => [
    `transactions-${name}`,
    `packages/transactions/src/drivers/${name}.ts`,
  ]),
);

// A library such as Kysely has one set of types for `import` and another for `require`, so a driver
// needs a file of each kind. tsup has no hook that runs after it has written the declarations.
process.once("beforeExit", () => {
  for (const name of Object.keys(drivers))
    if (existsSync(`dist/${name}.d.cts`)) copyFileSync(`dist/${name}.d.cts`, `dist/${name}.d.ts`);
});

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
    entry: { ...transactions, ...drivers },
    // The drivers load the one `Transactions` class, and hold no copy of it.
    esbuildPlugins: [
      {
        name: "shared-transactions",
        setup(build) {
          const isEsm = build.initialOptions.define?.TSUP_FORMAT === '"esm"';
          const path = `./transactions.${isEsm ? "js" : "cjs"}`;
          build.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path, external: true }));
        },
      },
    ],
    onSuccess() {
      writeFileSync("dist/transactions.d.ts", `export * from "./transactions.cjs";\n`);
      return Promise.resolve();
    },
  },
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
    entry: { ...entry, ...transactions, ...drivers, ...plugin },
    format: ["cjs"],
    dts: { only: true, banner: '/// <reference lib="esnext.disposable" />' },
  },
]);
