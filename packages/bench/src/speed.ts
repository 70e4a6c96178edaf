import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { HAND, PEERS, SPECWIRE, type Contender } from "./contenders.js";
import { duration, markdownTable, median, quantile, times } from "./figures.js";
import { compile, importsOf, programOf } from "./programs.js";
import { startRunner, type Runner } from "./runner.js";
import { SCENARIOS } from "./scenarios.js";
import { IS_SMOKE, save } from "./workbench.js";

const CONTENDERS = [SPECWIRE, ...PEERS, HAND];

/** By contender's name, the samples of each of its processes, in nanoseconds. */
type Results = Map<string, number[][]>;

async function race(name: string, measure: string): Promise<Results> {
  const scenario = SCENARIOS[name];
  const { kind, nodeFlags = [] } = scenario;
  const entrants = CONTENDERS.filter(
    ({ kinds, needsCodegen }) =>
      (kinds?.includes(kind) ?? true) && !(needsCodegen && nodeFlags.length),
  ).map((contender) => ({
    name: contender.name,
    files: [
      save(
        `${name}-${contender.name}.mjs`,
        compile(programOf(contender, scenario), contender.emitsMetadata),
      ),
      save(`imports-${contender.name}.mjs`, importsOf(contender)),
    ],
    rounds: new Array<number[]>(),
  }));
  const isCold = kind === "boot" || !!scenario.coldRuns;
  const [rounds, turns] = IS_SMOKE ? [1, 1] : isCold ? [41, 1] : [7, 15];
  for (let round = 0; round < rounds; round++) {
    const runners: Runner[] = [];
    for (const entrant of entrants) {
      const args = [name, ...entrant.files, IS_SMOKE ? "0.2" : "20"];
      runners.push(await startRunner(measure, args, nodeFlags));
    }
    // In turns, sample by sample, so that a slow second of the machine falls on all alike.
    for (let turn = 0; turn < turns; turn++) {
      for (const [index, runner] of runners.entries()) {
        (entrants[index].rounds[round] ??= []).push(await runner.sample());
      }
    }
    await Promise.all(runners.map((runner) => runner.stop()));
  }
  return new Map(entrants.map((entrant) => [entrant.name, entrant.rounds]));
}

function rowOf(title: string, results: Results): string[] {
  const roundsOf = ({ name }: Contender) => results.get(name) ?? [[Infinity]];
  const timeOf = (contender: Contender) => median(roundsOf(contender).flat());
  const [fastest] = PEERS.toSorted((a, b) => timeOf(a) - timeOf(b) || 0);
  const isFaster = timeOf(SPECWIRE) <= timeOf(fastest);
  const [slow, quick] = isFaster ? [fastest, SPECWIRE] : [SPECWIRE, fastest];
  const byRound = roundsOf(slow).map(
    (samples, round) => median(samples) / median(roundsOf(quick)[round]),
  );
  return [
    title,
    `${times(timeOf(slow) / timeOf(quick))} ${isFaster ? "faster" : "slower"}`,
    `${times(quantile(byRound, 0.25))} to ${times(quantile(byRound, 0.75))}`,
    ...CONTENDERS.map((each) => (results.has(each.name) ? duration(timeOf(each)) : "")),
  ];
}

export async function speedTable(names: readonly string[]): Promise<string> {
  // Bundled, so that no loader runs in a measured process.
  const entryPoints = [fileURLToPath(new URL("measure.ts", import.meta.url))];
  const [{ text }] = buildSync({
    entryPoints,
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  }).outputFiles;
  const measure = save("measure.mjs", text);
  const rows: string[][] = [];
  for (const name of names) {
    const { title } = SCENARIOS[name];
    console.error(`${title}…`);
    rows.push(rowOf(title, await race(name, measure)));
  }
  return markdownTable(
    [
      "Scenario",
      "Against the fastest peer",
      "Middle half of the rounds",
      ...CONTENDERS.map(({ name }) => name),
    ],
    rows,
  );
}
