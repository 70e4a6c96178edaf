// The entry of each measuring process: measure <scenario> <program> <imports> <ms a sample>.
// It prints the nanoseconds of one operation.
import { pathToFileURL } from "node:url";
import { median } from "./figures.js";
import { SCENARIOS } from "./scenarios.js";
import { verify, type Made } from "./verify.js";

type Operate = (keep?: (made: Made) => void) => unknown;
interface Program {
  readonly operate: Operate;
  readonly isAwaited: boolean;
  readonly results: Made[];
}

const WARM_UP_SAMPLES = 15;
const SAMPLES = 11;

const [name, programFile, importsFile, sampleMs] = process.argv.slice(2);
const scenario = SCENARIOS[name];
const load = async (file: string) => (await import(pathToFileURL(file).href)) as Program;

function repeat(operate: Operate, count: number): void {
  for (let done = 0; done < count; done++) operate();
}
async function repeatAwaited(operate: Operate, count: number): Promise<void> {
  for (let done = 0; done < count; done++) await operate();
}

async function timeBoot(): Promise<number> {
  const start = performance.now();
  await load(importsFile);
  const imported = performance.now();
  const { results } = await load(programFile);
  const ms = performance.now() - (scenario.withImport ? start : imported);
  verify(scenario, [results]);
  return ms * 1e6;
}

async function timeOperation(): Promise<number> {
  const { operate, isAwaited } = await load(programFile);
  const loop: (operate: Operate, count: number) => unknown = isAwaited ? repeatAwaited : repeat;
  // Having seen other functions, the engine will not inline the operation and lift work out of the loop.
  for (const decoy of [() => 1, () => 2, () => 3, () => 4, () => 5]) await loop(decoy, 1000);
  const check = async () => {
    const operations: Made[][] = [[], []];
    for (const results of operations) await operate((made) => results.push(made));
    verify(scenario, operations);
  };
  await check();
  const samples: number[] = [];
  for (let count = 1; samples.length < WARM_UP_SAMPLES + SAMPLES;) {
    const start = performance.now();
    await loop(operate, count);
    const ms = performance.now() - start;
    if (ms < Number(sampleMs) / 2) count *= 2;
    else samples.push((ms * 1e6) / count);
  }
  // Again, now that any generated code is in use.
  await check();
  return median(samples.slice(WARM_UP_SAMPLES));
}

console.log(await (scenario.kind === "boot" ? timeBoot() : timeOperation()));
