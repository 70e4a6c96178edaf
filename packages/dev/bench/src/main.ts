// npm run bench -- [names…] [--only a,b] [--baseline DIR] [--rounds N] [--smoke] [--keep]
// It prints the tables of docs/reference/benchmark.md.
import { cpus } from "node:os";
import { compilerCost } from "./compiler-cost.js";
import { markdownTable } from "./figures.js";
import { memory, scale, size, type Figure } from "./footprint.js";
import { forks } from "./forks.js";
import { HTTP_ROWS, httpTable } from "./http.js";
import { isNamed, OPTIONS } from "./options.js";
import { CORE } from "./runner.js";
import { scanThreads } from "./scan-threads.js";
import { SCENARIOS } from "./scenarios.js";
import { sourceChecks } from "./source-checks.js";
import { CONTENDERS, speedTable } from "./speed.js";
import { transactions } from "./transactions.js";

const OTHERS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  memory,
  size,
  scale,
  fork: forks,
  types: compilerCost,
  checks: sourceChecks,
  threads: scanThreads,
  transactions,
};

const known = [SCENARIOS, HTTP_ROWS, OTHERS].flatMap((part) => Object.keys(part));
const unknown = OPTIONS.names.find((name) => !known.includes(name));
if (unknown !== undefined)
  throw new Error(`There is no benchmark "${unknown}". Choose from ${known.join(", ")}.`);
const names = OPTIONS.names.length ? OPTIONS.names : known;

const libraries = [...new Set(CONTENDERS.map(({ name }) => name.split(",")[0]))];
const stranger = OPTIONS.only?.find((word) => !libraries.some((name) => isNamed(name, word)));
if (stranger !== undefined)
  throw new Error(
    `--only: there is no contender "${stranger}". Choose from ${libraries.join(", ")}.`,
  );

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(CORE ? `Timed on core ${CORE}.\n` : "Timed on any core: taskset is missing.\n");
const scenarios = names.filter((name) => name in SCENARIOS);
if (scenarios.length) console.log(`${await speedTable(scenarios)}\n`);
const servers = names.filter((name) => name in HTTP_ROWS);
if (servers.length) console.log(`${await httpTable(servers)}\n`);
const figures: Figure[] = [];
for (const name of names) figures.push(...((await OTHERS[name]?.()) ?? []));
if (figures.length) console.log(markdownTable(["Measure", "Figure"], figures));
