// npm run bench -- [names…] [--smoke] [--keep]. It prints the tables of docs/performance.md.
import { cpus } from "node:os";
import { compilerCost } from "./compiler-cost.js";
import { markdownTable } from "./figures.js";
import { memory, scale, size, type Figure } from "./footprint.js";
import { CORE } from "./runner.js";
import { scanThreads } from "./scan-threads.js";
import { SCENARIOS } from "./scenarios.js";
import { speedTable } from "./speed.js";

const OTHERS: Record<string, () => Figure[]> = {
  memory,
  size,
  scale,
  types: compilerCost,
  threads: scanThreads,
};

const known = [...Object.keys(SCENARIOS), ...Object.keys(OTHERS)];
const asked = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const unknown = asked.find((name) => !known.includes(name));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Choose from ${known.join(", ")}.`);
const names = asked.length ? asked : known;

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(CORE ? `Timed on core ${CORE}.\n` : "Timed on any core: taskset is missing.\n");
const scenarios = names.filter((name) => name in SCENARIOS);
if (scenarios.length) console.log(`${await speedTable(scenarios)}\n`);
const figures = names.flatMap((name) => OTHERS[name]?.() ?? []);
if (figures.length) console.log(markdownTable(["Measure", "Figure"], figures));
