// Runs a checked-out release. Each failure is `{ file, test, message }`.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stripVTControlCharacters } from "node:util";

/** The name under which a failure outside any test is reported, such as an import that throws. */
const WHOLE_FILE = "(the file)";

const node = (args, cwd) =>
  spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });

// What the releases' jest.config.ts say, less the rule that hides .scratch, where this runs.
const JEST_CONFIG = {
  roots: ["<rootDir>/packages", "<rootDir>/examples"],
  testRegex: "\\.test\\.ts$",
  testTimeout: 120_000,
  maxWorkers: 2,
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: {
          target: "es2022",
          module: "commonjs",
          esModuleInterop: true,
          isolatedModules: true,
        },
      },
    ],
  },
  moduleNameMapper: { "^(\\..*)\\.js$": ["$1.ts", "$1.js"] },
};

/** One test of Nest runs many checks under node:test. An exception names one, and hides no other. */
function innerFailures(failure) {
  const checks = [...failure.message.matchAll(/^ *not ok \d+ - (.*)((?:\n .*)*)/gm)];
  if (checks.length === 0) return [failure];
  return checks.map(([, name, message]) => ({
    file: failure.file,
    test: `${failure.test} > ${name}`,
    message,
  }));
}

export function runTests(folder, files) {
  if (files.length === 0) return { passed: 0, failures: [] };
  writeFileSync(join(folder, "jest.json"), JSON.stringify(JEST_CONFIG));
  const flags = ["--config=jest.json", "--ci", "--json", "--outputFile=results.json"];
  const jest = "node_modules/jest/bin/jest.js";
  const { stderr } = node([jest, ...flags, "--forceExit", "--runTestsByPath", ...files], folder);
  let report;
  try {
    report = JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
  } catch (cause) {
    throw new Error(`Jest gave no report:\n${stderr}`, { cause });
  }
  if (report.testResults.length !== files.length)
    throw new Error(`Jest ran ${report.testResults.length} of ${files.length} files:\n${stderr}`);

  const failures = report.testResults.flatMap(({ name, status, message, assertionResults }) => {
    const failed = assertionResults.filter((result) => result.status === "failed");
    if (status === "failed" && failed.length === 0)
      failed.push({ fullName: WHOLE_FILE, failureMessages: [message] });
    const file = relative(folder, name).replaceAll("\\", "/");
    return failed.flatMap(({ fullName, failureMessages }) =>
      innerFailures({
        file,
        test: fullName,
        message: stripVTControlCharacters(failureMessages.join("\n")),
      }),
    );
  });
  return { passed: report.numPassedTests, failures };
}

const compilersFor = (fixtures) => [
  "node_modules/typescript/bin/tsc",
  join(fixtures, "../node_modules/typescript-6/bin/tsc"),
  join(fixtures, "../node_modules/typescript-7/bin/tsc"),
];

/** Under each compiler and kind of decorator. A failure's `test` is its line, as "line 12". */
export function checkTypes(folder, fixtures) {
  const failures = new Map();
  for (const tsc of compilersFor(fixtures))
    for (const flags of [[], ["--experimentalDecorators"]]) {
      const args = [tsc, "-p", fixtures, "--pretty", "false", ...flags];
      const { status, stdout, stderr } = node(args, folder);
      const errors = [...stdout.matchAll(/^(\S.*?)\((\d+),\d+\): (error .*(?:\n .*)*)/gm)];
      if (status !== 0 && errors.length === 0)
        throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
      for (const [, file, line, message] of errors)
        failures.set(`${file}:${line}`, { file, test: `line ${line}`, message });
    }
  return [...failures.values()];
}
