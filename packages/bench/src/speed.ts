import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { HAND, PEERS, SPECWIRE } from "./contenders.js";
import { duration, markdownTable, median, times } from "./figures.js";
import { compile, importsOf, programOf } from "./programs.js";
import { SCENARIOS } from "./scenarios.js";
import { IS_SMOKE, node, save } from "./workbench.js";

const CONTENDERS = [SPECWIRE, ...PEERS, HAND];

/** The median nanoseconds of each contender that takes part. */
function race(name: string, measure: string): Map<string, number> {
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
    results: new Array<number>(),
  }));
  // In turns, so that a slow minute of the machine falls on all alike.
  for (let round = IS_SMOKE ? 1 : kind === "boot" ? 21 : 9; round > 0; round--) {
    for (const { files, results } of entrants)
      results.push(Number(node(...nodeFlags, measure, name, ...files, IS_SMOKE ? "0.2" : "20")));
  }
  return new Map(entrants.map((entrant) => [entrant.name, median(entrant.results)]));
}

export function speedTable(names: readonly string[]): string {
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
  const rows = names.map((name) => {
    console.error(`${SCENARIOS[name].title}…`);
    const results = race(name, measure);
    const of = ({ name: contender }: { name: string }) => results.get(contender) ?? Infinity;
    const ratio = Math.min(...PEERS.map(of)) / of(SPECWIRE);
    return [
      SCENARIOS[name].title,
      ratio >= 1 ? `${times(ratio)} faster` : `${times(1 / ratio)} slower`,
      ...CONTENDERS.map((contender) =>
        results.has(contender.name) ? duration(of(contender)) : "",
      ),
    ];
  });
  return markdownTable(
    ["Scenario", "Against the fastest peer", ...CONTENDERS.map(({ name }) => name)],
    rows,
  );
}
