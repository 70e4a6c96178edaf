import { fileURLToPath } from "node:url";
import { AREAS, PACKAGES, REPORT } from "./areas.mjs";

export default {
  mutate: [
    ...Object.values(AREAS)
      .flat()
      .map((path) => `packages/core/src/${path}`),
    "!**/*.test.ts",
  ],
  ignorePatterns: [
    ...["/*", "!/package.json", "!/packages", "/packages/*"],
    ...PACKAGES.map((name) => `!/packages/${name}`),
  ],
  plugins: [fileURLToPath(new URL("runner.mjs", import.meta.url))],
  testRunner: "quick",
  coverageAnalysis: "perTest",
  disableTypeChecks: false,
  concurrency: 1,
  // runner.mjs ends an endless loop by its count of steps, so this can be long enough for a busy machine.
  timeoutMS: 120_000,
  dryRunTimeoutMinutes: 20,
  incrementalFile: `${REPORT}-incremental.json`,
  tempDirName: ".scratch/stryker",
  reporters: ["progress-append-only", "json", "html"],
  jsonReporter: { fileName: `${REPORT}.json` },
  htmlReporter: { fileName: `${REPORT}.html` },
};
