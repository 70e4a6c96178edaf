// A draft's refs are valid in selectors only. These checks find them in the functions of a perturbation.
import { dataAt, isObject, isPlain, textOf } from "../objects.js";
import { refuseAsValue } from "../selectors/refs.js";
import { usesOuterVariable } from "../selectors/text.js";
import { recipeOf } from "../specs/recipe.js";
import { isClass } from "../specs/targets.js";
import { wiringOf, wiringWithin } from "../specs/wiring.js";
import type { ConfigState } from "./state.js";

/** The source of a function, or of each function in an object literal. */
function functionsIn(given: unknown): string[] {
  const parts = isPlain(given) ? Object.keys(given).map((key) => dataAt(given, key)) : [given];
  return parts.filter((part) => isObject(part) && !wiringOf(part) && !isClass(part)).map(textOf);
}

/** A ref that was put in a variable, and that a function among the assigned things then uses. */
export function refuseCaptured({ recentRefs }: ConfigState, given: unknown): void {
  // One that stands in the assigned literal is built there, but not in that literal's functions.
  const within = isPlain(given) ? wiringWithin(given) : [];
  const loose = recentRefs?.filter((ref) => (!ref.uses && !ref.steps) || within.includes(ref));
  if (!loose?.length) return;
  const recipe = recipeOf(given);
  const texts = (recipe ? [recipe.target, recipe.args] : [given]).flatMap(functionsIn);
  for (const reference of loose) {
    const name = reference.path[reference.path.length - 1];
    if (texts.some((text) => usesOuterVariable(text, name))) refuseAsValue(reference);
  }
}

/** Whether a perturbation's function reads this name from a variable outside it, as in `() => config.debug`. */
export function isReadByPerturbation(state: ConfigState, name: string): boolean {
  const { overrides, added } = state.graph;
  const perturbed = [...overrides.values(), ...added].filter(({ field }) =>
    state.isPerturbed(field),
  );
  return perturbed
    .flatMap(({ kind, target, recipe }) => functionsIn(kind.makes ? recipe?.target : target))
    .some((text) =>
      text.match(/[\w$]+(\.[\w$]+)+/g)?.some((path) => {
        const [start, ...rest] = path.split(".");
        return start !== "this" && rest.includes(name) && usesOuterVariable(text, start);
      }),
    );
}
