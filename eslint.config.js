import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import specwire from "specwire/eslint";
import tseslint from "typescript-eslint";

// What tsc does not cover is linted without types.
const untyped = [
  "**/*.test.ts",
  "**/*.{js,mjs,cjs}",
  "*.config.ts",
  "packages/*/*.config.ts",
  "packages/dev/acceptance/**",
  "packages/dev/databases/**",
  "**/fixtures/**",
  "packages/nestjs/test/**",
  "examples/nestjs/before/**",
];

// The core's folders, lowest first. Each imports, types included, only from those before it.
const layers = [
  "source",
  "specs",
  "selectors",
  "graph",
  "planning",
  "config",
  "lifecycle",
  "building",
  "container",
  "kinds",
];

const coreImports = (files, above) => ({
  files: [files],
  ignores: untyped,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: "^(?!\\.|reflect-metadata/lite$)",
            message: "The core depends on reflect-metadata alone.",
          },
          {
            regex: "/source/text\\.js$",
            message: "Only the folder source/ reads a function's text; see docs/architecture.md.",
          },
          ...above.map((layer) => ({
            regex: `^(\\.\\./)+${layer}/`,
            message: "The core's imports run one way; see docs/architecture.md.",
          })),
        ],
      },
    ],
  },
});

// The Nest adapter's folders, likewise. Its base files stand below them all, and its top files above.
const nestLayers = ["nest", "transports", "request", "startup", "shutdown"];
const nestBase = "{cached,errors,options,provided,timing}.ts";
const nestTop = "(wrapped-methods|lifecycle-modules|metadata|module|with-config|index)";

const nestImports = (files, above) => ({
  files: [`packages/nestjs/src/${files}`],
  ignores: untyped,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [`${nestTop}\\.js$`, ...above.map((layer) => `${layer}/`)].map((path) => ({
          regex: `^${files === nestBase ? "\\." : "\\.\\."}/${path}`,
          message: "The adapter's imports run one way; see docs/architecture.md.",
        })),
      },
    ],
  },
});

export default defineConfig(
  { ignores: ["**/dist/", "**/.scratch/"] },
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
      globals: Object.fromEntries(["console", "process", "URL"].map((name) => [name, "readonly"])),
    },
  },
  { files: untyped, extends: [tseslint.configs.disableTypeChecked] },
  {
    files: ["{packages,packages/dev,examples}/*/src/**/*.ts"],
    ignores: untyped,
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  { files: ["examples/**/*.ts"], ignores: untyped, extends: [specwire.configs.recommended] },
  coreImports("packages/core/src/**/*.ts", []),
  layers.map((layer, at) =>
    coreImports(`packages/core/src/${layer}/**/*.ts`, layers.slice(at + 1)),
  ),
  nestImports(nestBase, nestLayers),
  nestLayers.map((layer, at) => nestImports(`${layer}/**/*.ts`, nestLayers.slice(at + 1))),
);
