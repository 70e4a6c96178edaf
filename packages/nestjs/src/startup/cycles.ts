// Cycles that pass through both injectors, on which Nest would wait for ever.
import { fail, problem, type ConfigClass, type Problem } from "../../../core/src/internal.js";
import { cached } from "../cached.js";
import { DeclaredGraph, isPlumbing, type Wrapper } from "../nest/nest-graph.js";
import { nameOfToken } from "../provided.js";
import type { Supply } from "./supply.js";

export function refuseDeadlock(type: ConfigClass, host: Wrapper): void {
  const cycle = new DeclaredGraph().cycleThrough(host)?.filter((each) => !isPlumbing(each));
  if (!cycle) return;
  const names = [type.name, ...cycle.map(({ token }) => nameOfToken(token)), type.name];
  fail(
    "CYCLE",
    type.name,
    `forRootAsync injects a provider that needs this container (${names.join(" -> ")}), so neither could be built. ` +
      `Take ${names[1]} out of \`inject\`, and declare it in the config with provided(${names[1]}).`,
  );
}

/** For the provider of an exposed field: its address, and what it waits for. */
export type WaitsOf = (
  provider: Wrapper,
) => { readonly address: string; readonly supplies: readonly Supply[] } | undefined;

/** One is enough: the others are most often the same cycle from another side. */
export function cycleAmong(supplies: readonly Supply[], waitsOf: WaitsOf): Problem[] {
  const declared = new DeclaredGraph(
    (provider) => waitsOf(provider)?.supplies.flatMap(({ source }) => source ?? []) ?? [],
  );
  const cycles = new Map<Wrapper, Wrapper[] | undefined>();
  for (const supply of supplies) {
    const { source, node } = supply;
    const providers = source && cached(cycles, source, () => declared.cycleThrough(source));
    if (!providers || !waitsOf(providers[providers.length - 1])?.supplies.includes(supply))
      continue;
    const names = providers
      .filter((provider) => !isPlumbing(provider))
      .map((provider) => waitsOf(provider)?.address ?? `Nest's ${nameOfToken(provider.token)}`);
    const { address } = node.field;
    const cycle = [address, ...names, ...(names.at(-1) === address ? [] : [address])];
    const fix = `Each needs the other to be built first. Pass one as lazy(provided(…)), or a provided field as lazy(c.…).`;
    return [{ ...problem("CYCLE", address, `${cycle.join(" -> ")}\n    ${fix}`), cycle }];
  }
  return [];
}
