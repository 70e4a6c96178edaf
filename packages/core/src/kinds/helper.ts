// What the helpers share that stand among a spec's arguments, such as `lazy` and `select`.
import { HANDED_ON } from "../graph/basic-kinds.js";
import type { Kind } from "../graph/kind.js";
import { Recipe } from "../specs/recipe.js";
import type { Deferred } from "../types.js";

/** A helper is no decorator, so its recipe needs no function round it. */
export const helper = <T>(kind: Kind, args: () => unknown[], target?: unknown): Deferred<T> =>
  // The cast: what it yields is known to the compiler alone.
  new Recipe(kind, target, args) as unknown as Deferred<T>;

/** Makes one node of whatever was written: a ref, a spec or a literal. */
export const handOn = (given: unknown): unknown => helper(HANDED_ON, () => [given]);
