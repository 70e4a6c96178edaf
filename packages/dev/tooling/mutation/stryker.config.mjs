import { fileURLToPath } from "node:url";
import { AREAS, REPORT } from "./areas.mjs";

export default {
  mutate: [
    ...Object.values(AREAS)
      .flat()
      .map((path) => `packages/core/src/${path}`),
    "!**/*.test.ts",
  ],
  ignorePatterns: ["/*", "!/package.json", "!/packages", "/packages/*", "!/packages/core"],
  plugins: [fileURLToPath(new URL("runner.mjs", import.meta.url))],
  // It runs in the sandbox, which is three folders below the root and holds the core alone.
  buildCommand: "node ../../../packages/dev/tooling/mutation/bundle.mjs",
  testRunner: "bundle",
  coverageAnalysis: "perTest",
  disableTypeChecks: false,
  concurrency: 1,
  // An endless loop is ended by its count of hits, so this can be long enough for a busy machine.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 20,
  incrementalFile: `${REPORT}-incremental.json`,
  tempDirName: ".scratch/stryker",
  reporters: ["progress-append-only", "json", "html"],
  jsonReporter: { fileName: `${REPORT}.json` },
  htmlReporter: { fileName: `${REPORT}.html` },
};
