import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// What tsc does not cover is linted without types.
const untyped = [
  "**/*.test.ts",
  "**/*.{js,mjs,cjs}",
  "*.config.ts",
  "packages/*/*.config.ts",
  "packages/acceptance/**",
  "**/fixtures/**",
];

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
    files: ["packages/core/src/**/*.ts"],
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
          ],
        },
      ],
    },
  },
);
