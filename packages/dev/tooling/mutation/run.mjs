// Installs Stryker, runs it, and prints each area's score. Arguments go to Stryker:
//   npm run mutation -- --mutate packages/core/src/lifecycle/order.ts
//   npm run mutation -- --incremental --concurrency 2
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { AREAS, REPORT } from "./areas.mjs";

const HERE = "packages/dev/tooling/mutation";
const LOWEST_SCORE = 90;

function run(command, args, cwd) {
  const { status } = spawnSync(command, args, { cwd, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

const flags = ["--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"];
run("npm", ["install", "--prefer-offline", ...flags], HERE);
const stryker = `${HERE}/node_modules/@stryker-mutator/core/bin/stryker.js`;
run(process.execPath, [stryker, "run", `${HERE}/stryker.config.mjs`, ...process.argv.slice(2)]);

const files = Object.entries(JSON.parse(readFileSync(`${REPORT}.json`, "utf8")).files);
for (const [area, paths] of Object.entries(AREAS)) {
  const mutants = files
    .filter(([file]) => paths.some((path) => file.includes(path.split("*")[0])))
    .flatMap(([, report]) => report.mutants);
  const count = (...statuses) => mutants.filter(({ status }) => statuses.includes(status)).length;
  // A timeout may be the machine's doing, so it does not count as caught.
  const caught = count("Killed");
  const total = caught + count("Survived", "NoCoverage", "Timeout");
  if (!total) continue;
  const score = (100 * caught) / total;
  console.log(`${area}: ${score.toFixed(1)}% (${caught} of ${total} mutants caught)`);
  if (score < LOWEST_SCORE) process.exitCode = 1;
}
console.log(
  `Each area must reach ${LOWEST_SCORE}%. ${REPORT}.html shows the mutants that survived.`,
);
