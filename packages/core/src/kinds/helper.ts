// Common code of the helpers that are written among a spec's arguments, such as `lazy` and `select`.
import { HANDED_ON } from "../graph/basic-kinds.js";
import { Recipe } from "../specs/recipe.js";
import { specTraps } from "../specs/to-spec.js";
import { BRAND } from "../specs/wiring.js";
import type { Ref } from "../types/index.js";
import type { KindDefinition } from "./definition.js";

/** A class, because the tracer searches object literals for refs. */
class Helper {
  readonly [BRAND]: Recipe;

  constructor(recipe: Recipe) {
    this[BRAND] = recipe;
  }
}

/** A helper is no decorator, so it need not be a function. */
export function helper<T>(kind: KindDefinition, args: () => unknown[], target?: unknown): Ref<T> {
  // The cast: what it yields is known to the compiler alone.
  return new Proxy(new Helper(new Recipe(kind, target, args)), specTraps) as unknown as Ref<T>;
}

/** Makes one node of whatever was written: a ref, a spec or a literal. */
export const handOn = (given: unknown): unknown => helper(HANDED_ON, () => [given]);
