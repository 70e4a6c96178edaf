// Runs the tests and type fixtures of the releases against today's code, and prints only what
// exceptions.mjs does not expect. Tests that start a process use dist, so build first.
//
//   node packages/dev/acceptance/released/run.mjs                    everything
//   node packages/dev/acceptance/released/run.mjs 0.2                one release
//   node packages/dev/acceptance/released/run.mjs 0.1 core/ types/   paths that contain one of these
//
// --names leaves the messages out, and --full does not cut them short.
import { parseArgs } from "node:util";
import { checkOut, filesIn } from "./checkout.mjs";
import { LEFT_OUT, RELEASES } from "./exceptions.mjs";
import { checkTypes, runTests } from "./results.mjs";
import { problemsOf } from "./verdict.mjs";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { names: { type: "boolean" }, full: { type: "boolean" } },
});
const versions = positionals.filter((word) => Object.hasOwn(RELEASES, word));
const parts = positionals.filter((word) => !versions.includes(word));
const isChosen = (file) => parts.length === 0 || parts.some((part) => file.includes(part));

function print(version, problems) {
  for (const file of new Set(problems.map((problem) => problem.file))) {
    console.log(`\n${version} ${file}`);
    for (const { test, message } of problems.filter((problem) => problem.file === file)) {
      console.log(`  ${test instanceof RegExp ? test : JSON.stringify(test)},`);
      if (flags.names) continue;
      const lines = message.split("\n").filter((line) => /\S/.test(line));
      const shown = flags.full ? lines : lines.filter((line) => !/^\s+at /.test(line)).slice(0, 14);
      for (const line of shown) console.log(`      ${line}`);
    }
  }
}

let foundAny = false;
for (const version of versions.length > 0 ? versions : Object.keys(RELEASES)) {
  const release = RELEASES[version];
  const folder = checkOut(version, release);
  const files = [...filesIn(folder, "packages"), ...filesIn(folder, "examples")].filter(isChosen);
  const tests = files.filter(
    (file) => file.endsWith(".test.ts") && !LEFT_OUT.some((entry) => entry.files.test(file)),
  );
  const fixtures = files.filter((file) => file.startsWith(release.types) && file.endsWith("ts"));
  foundAny ||= tests.length + fixtures.length > 0;

  const { passed, failures } = runTests(folder, tests);
  if (fixtures.length > 0)
    failures.push(...checkTypes(folder, release.types).filter(({ file }) => isChosen(file)));
  const exceptions = release.exceptions.filter(({ file }) => isChosen(file));
  const problems = problemsOf(failures, exceptions);
  print(version, problems);
  console.log(
    `\n${version}: ${tests.length} test files and ${fixtures.length} type fixtures; ` +
      `${passed} tests passed, ${failures.length} failed; ${problems.length} unexpected`,
  );
  if (problems.length > 0) process.exitCode = 1;
}

if (!foundAny) {
  console.error(`No released test or type fixture has ${parts.join(" or ")} in its path.`);
  process.exitCode = 1;
}
