import type { Recipe } from "../specs/recipe.js";

const PLAIN = /^\(?([A-Za-z_]\w*)\)?\s*=>\s*\[\s*(?:\1(?:\.(?!then\b)\w+)+\s*(?:,\s*|(?=\])))+\]$/;
const PATHS = /(?<=\.)[\w.]+/g;
const NO_PATHS: readonly string[] = [];

/**
 * The dotted paths of a selector whose whole text has the form `(c) => [c.a, c.b.c]`, as most have. Such
 * a function can do nothing else, so reading it gives what running it would, at a fraction of the cost.
 */
export function plainPathsOf({ args }: Recipe): readonly string[] | null {
  if (args === undefined) return NO_PATHS;
  const text = typeof args === "function" ? Function.prototype.toString.call(args) : "";
  return PLAIN.test(text) ? text.match(PATHS) : null;
}
