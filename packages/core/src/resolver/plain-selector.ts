import type { Recipe } from "../specs/recipe.js";
import { FROM_SELECTOR, Reference } from "./refs.js";

const PLAIN =
  /^\(?([A-Za-z_]\w*)\)?\s*=>\s*\[\s*((?:\1(?:\.(?!then\b)\w+)+\s*(?:,\s*|(?=\])))*)\]$/;
const PATHS = /[\w.]+/g;

/**
 * The refs of a selector whose whole text has the form `(c) => [c.a, c.b.c]`, as most have. Such a
 * function can do nothing else, so reading it gives what running it would, at a fraction of the cost.
 */
export function plainRefsOf({ args }: Recipe): Reference[] | undefined {
  if (args === undefined) return [];
  const list =
    typeof args === "function"
      ? PLAIN.exec(Function.prototype.toString.call(args))?.[2]
      : undefined;
  return list?.match(PATHS)?.map((path) => new Reference(path.split(".").slice(1), FROM_SELECTOR));
}
