// Finds the refs that a selector uses as if they were values, by running it with `undefined` in their place.
import type { Recipe } from "../specs/recipe.js";
import { wiringWithin } from "../specs/wiring.js";
import { Reference, refuseAsValue } from "./refs.js";
import { Tracer } from "./tracer.js";

/**
 * Whether the selector still gets this ref at the build, as it does under `lazy`. For any other, it
 * gets the value.
 */
export const staysRef = ({ isEager, origin }: Reference): boolean => !isEager || !!origin;

/** Refuses such a ref inside a class instance, where nothing could put the value. */
export function refuseEscapes({ calls }: Tracer): void {
  for (const { opaque } of calls.values()) {
    for (const held of opaque.flatMap((made) => wiringWithin(made, true))) {
      if (held instanceof Reference && held.parent && staysRef(held)) refuseAsValue(held);
    }
  }
}

function runWithout(
  absent: readonly Reference[],
  first: Tracer,
  recipe: Recipe,
): Tracer | undefined {
  const probe = new Tracer(first.reads.map((read) => absent.includes(read)));
  try {
    probe.call(recipe, false, 0);
    return probe;
  } catch {
    return undefined;
  }
}

/** Refuses a selector that names other fields or specs where these refs are undefined, as `c.a ?? c.b` does. */
export function refuseChoices(refs: readonly Reference[], first: Tracer, recipe: Recipe): void {
  const probe = runWithout(refs, first, recipe);
  const namedIn = ({ reads, calls }: Tracer) =>
    [calls.size, ...reads.map(({ text }) => text)].join();
  if (probe && namedIn(probe) !== namedIn(first)) refuseAsValue(...refs);
}

const CONFIRMATIONS = 10;

/** Refuses a selector that gives anything else where these refs are undefined, as `lazy(c.a ?? 1)` does. */
export function refuseTests(refs: readonly Reference[], first: Tracer, recipe: Recipe): void {
  const run = (absent: readonly Reference[]) =>
    (runWithout(absent, first, recipe) ?? refuseAsValue(...refs)).outline;
  const isSameIn = (outline: unknown[], at: number) => Object.is(first.outline[at], outline[at]);
  const probed = run(refs);
  const length = Math.max(first.outline.length, probed.length);
  let changed = Array.from({ length }, (_, at) => at).filter((at) => !isSameIn(probed, at));
  // A literal may differ between runs for its own reasons, as `Date.now()` does. So a difference
  // counts only if it follows the refs in every further pair of runs.
  for (let round = 0; changed.length; round++) {
    if (round === CONFIRMATIONS) refuseAsValue(...refs);
    const withRefs = run([]);
    changed = changed.filter((at) => isSameIn(withRefs, at));
    const without = changed.length ? run(refs) : [];
    changed = changed.filter((at) => !isSameIn(without, at));
  }
}
