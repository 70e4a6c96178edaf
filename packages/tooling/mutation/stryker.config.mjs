import { fileURLToPath } from "node:url";
import { AREAS, REPORT } from "./areas.mjs";

const beside = (file) => fileURLToPath(new URL(file, import.meta.url));

export default {
  mutate: [
    ...Object.values(AREAS)
      .flat()
      .map((path) => `packages/core/src/${path}`),
    "!**/*.test.ts",
  ],
  ignorePatterns: ["/*", "!/package.json", "!/packages", "/packages/*", "!/packages/core"],
  plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/jest-runner"))],
  // It runs in the sandbox, which is three folders below the root and holds the core alone.
  buildCommand: "node ../../../packages/tooling/mutation/bundle.mjs",
  testRunner: "jest",
  jest: {
    enableFindRelatedTests: false,
    config: {
      roots: ["<rootDir>/bundled"],
      testRegex: "\\.test\\.cjs$",
      transform: {},
      testEnvironment: beside("environment.cjs"),
    },
  },
  coverageAnalysis: "perTest",
  disableTypeChecks: false,
  concurrency: 1,
  timeoutMS: 3000,
  incrementalFile: `${REPORT}-incremental.json`,
  tempDirName: ".scratch/stryker",
  reporters: ["progress-append-only", "json", "html"],
  jsonReporter: { fileName: `${REPORT}.json` },
  htmlReporter: { fileName: `${REPORT}.html` },
};
