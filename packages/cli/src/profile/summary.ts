import type { Run } from "./runs.js";

export interface FieldTime {
  readonly address: string;
  /** In its own constructors and factories, without what they needed. */
  readonly ownMs: number;
  readonly startMs: number;
  /** How many constructors and factories ran: a prototype's runs at each use, and inner specs count too. */
  readonly runs: number;
  readonly async: boolean;
}

const duration = ({ start, end }: Run) => end - start;
const sum = (times: readonly number[]) => times.reduce((total, time) => total + time, 0);
const innerTime = ({ inner }: Run) => sum(inner.map(duration));

/** Async runs may overlap, and the time that they share counts once. */
function timeOf(runs: readonly Run[]): FieldTime {
  const inOrder = runs.toSorted((a, b) => a.start - b.start);
  let [covered, reached] = [0, 0];
  for (const { start, end } of inOrder) {
    covered += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return {
    address: runs[0].address,
    ownMs: covered - sum(runs.map(innerTime)),
    startMs: inOrder[0].start,
    runs: runs.length,
    async: runs.some(({ isAsync }) => isAsync),
  };
}

function byField(runs: readonly Run[]): FieldTime[] {
  const fields = new Map<string, Run[]>();
  for (const run of runs) if (!fields.get(run.address)?.push(run)) fields.set(run.address, [run]);
  return [...fields.values()].map(timeOf);
}

/** Every field that ran, the slowest first. */
export const fieldTimes = (runs: readonly Run[]): FieldTime[] =>
  byField(runs).sort((a, b) => b.ownMs - a.ownMs);

/**
 * The slowest series of fields in which each needs the one before: start-up can be no shorter.
 * `runs` are in the order in which they ended, so each comes after all that it waited for.
 */
export function slowestChain(runs: readonly Run[]): FieldTime[] {
  const chains = new Map<Run, { ms: number; before: Run | undefined }>();
  const msTo = (run: Run | undefined) => (run && chains.get(run)?.ms) ?? 0;
  const slowest = (among: readonly Run[]) =>
    among.reduce<Run | undefined>(
      (best, run) => (best && msTo(best) > msTo(run) ? best : run),
      undefined,
    );
  for (const run of runs) {
    const before = slowest([...run.needs, ...run.inner]);
    chains.set(run, { ms: msTo(before) + duration(run) - innerTime(run), before });
  }
  const chain: Run[] = [];
  for (let run = slowest(runs); run; run = chains.get(run)?.before) chain.push(run);
  return byField(chain.reverse());
}
