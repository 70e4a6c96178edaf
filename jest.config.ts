/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from "jest";

// Tests are transpiled, not type-checked: packages/dev/acceptance tests the types.
const compiler = {
  tsconfig: { target: "es2022", module: "commonjs", esModuleInterop: true, isolatedModules: true },
};

const shared = {
  roots: ["<rootDir>/packages", "<rootDir>/examples"],
  modulePathIgnorePatterns: ["/\\.scratch/"],
  transform: { "\\.ts$": ["ts-jest", compiler] },
  moduleNameMapper: { "^(\\..*)\\.js$": ["$1.ts", "$1.js"] },
} satisfies Config;

const quick = { ...shared, displayName: "quick", testRegex: "(?<!\\.slow)\\.test\\.ts$" };
const slow = { ...shared, displayName: "slow", testRegex: "\\.slow\\.test\\.ts$" };

// The core's tests again, as users' builds would show their functions to it.
// packages/core/fixtures/source.ts lets a test stay out of these.
const core = { ...quick, roots: ["<rootDir>/packages/core"] };
const reruns = [
  {
    ...core,
    displayName: "instrumented",
    globals: { SOURCE: "instrumented" },
    transform: {
      "(\\.test|/fixtures/.*)\\.ts$": [
        "<rootDir>/packages/dev/acceptance/builds/instrument.mjs",
        compiler,
      ],
      ...shared.transform,
    },
  },
  {
    ...core,
    displayName: "hidden-source",
    globals: { SOURCE: "hidden" },
    setupFiles: ["<rootDir>/packages/core/fixtures/hide-source.cjs"],
  },
] satisfies Config[];

// They run only when --selectProjects names them, so that `jest some.test.ts` runs it once.
const isNamed = ({ displayName }: { displayName: string }) =>
  process.argv.some((word) => word.replace("--selectProjects=", "") === displayName);

export default {
  testTimeout: 300_000,
  maxWorkers: 2,
  projects: [quick, slow, ...reruns.filter(isNamed)],
} satisfies Config;
