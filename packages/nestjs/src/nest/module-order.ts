// The order of lifecycle hooks. Nest starts modules by falling `distance`, which it works out from
// their imports alone.
import type { Module } from "@nestjs/core/injector/module.js";
import { injectedInto, type Wrapper } from "./nest-graph.js";

/** The first module needs the second. */
export type Need = readonly [Module, Module];

const injectionsOf = (module: Module): Need[] =>
  [...module.providers.values(), ...module.controllers.values()]
    .flatMap(injectedInto)
    .flatMap(({ host }) => (host ? [[module, host] as const] : []));

const importsOf = (module: Module): Need[] =>
  [...module.imports].filter((each) => each && !each.isGlobal).map((each) => [module, each]);

/** Each module's needs. One that would close a cycle is left out, so the earlier ones count for more. */
function withoutCycles(needs: readonly Need[]): Map<Module, Set<Module>> {
  const kept = new Map<Module, Set<Module>>();
  for (const [user, needed] of needs) {
    if (kept.get(user)?.has(needed)) continue;
    const below = new Set([needed]);
    for (const module of below) kept.get(module)?.forEach((each) => below.add(each));
    if (!below.has(user)) kept.set(user, (kept.get(user) ?? new Set<Module>()).add(needed));
  }
  return kept;
}

/**
 * Starts each needed module before its user, as an import would, and with it what it needs itself.
 * It moves by a fraction, so that the other modules, and their middleware, keep their order.
 */
export function startInOrder(modules: readonly Module[], needs: readonly Need[]): void {
  const positions = new Map(modules.map((module, position) => [module, position]));
  const isMet = ([user, needed]: Need) =>
    needed.distance === user.distance
      ? Number(positions.get(needed)) <= Number(positions.get(user))
      : needed.distance > user.distance;
  if (needs.every(isMet)) return;
  const kept = withoutCycles([
    ...modules.flatMap(injectionsOf).filter(isMet),
    ...needs,
    ...modules.flatMap(importsOf).filter(isMet),
  ]);
  const all = [...kept].flatMap(([user, set]) => [...set].map((each): Need => [user, each]));
  for (let unmet; (unmet = all.find((need) => !isMet(need)));) {
    const [user, needed] = unmet;
    // Nothing is farther than a global module of Nest 11, so that one has to come nearer.
    if (user.distance >= Number.MAX_VALUE) user.distance = Number.MAX_SAFE_INTEGER / 2 ** 20;
    else needed.distance = user.distance + 2 ** -12;
  }
}

/** Nest 10 and 11 call the hooks of a module's providers in the order of its list. This lists each after what it needs. */
export function listInOrder(module: Module, needsOf: (provider: Wrapper) => Wrapper[]): void {
  // Nest takes the first for the module's own class.
  const [own, ...others] = module.providers.values();
  const seen = new Set([own]);
  function visit(provider: Wrapper): void {
    if (seen.has(provider) || module.providers.get(provider.token) !== provider) return;
    seen.add(provider);
    needsOf(provider).forEach(visit);
    module.providers.delete(provider.token);
    module.providers.set(provider.token, provider);
  }
  others.forEach(visit);
}
