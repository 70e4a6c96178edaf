import { isInput } from "../specs/recipe.js";
import { isObject } from "../specs/wiring.js";
import { enlist, type Store } from "./store.js";

// Where an engine lacks these, compilers of `using` fall back to the same registered symbols.
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Asks with `in` first: strict proxies throw when an unknown property is read. */
export const disposerOf = (made: unknown): unknown =>
  isObject(made) &&
  ((ASYNC_DISPOSE in made && made[ASYNC_DISPOSE]) || (DISPOSE in made && made[DISPOSE]));

/** Notes a singleton or scoped object for disposal, if it needs any and is this node's own. */
export function own(holder: Store, id: number, made: unknown, args: readonly unknown[]): void {
  const disposer = disposerOf(made);
  const { op, recipe } = holder.root.graph.node(id);
  if (!recipe) return;
  const { dispose } = recipe.options;
  if (!dispose) {
    if (typeof disposer !== "function" || dispose === false || isInput(recipe.kind)) return;
    // A factory that hands an argument on, or a wrapper that only exposes it, made nothing new.
    if (args.includes(made) || (recipe.kind === "wrap" && disposer === disposerOf(args[0]))) return;
    const { root } = holder;
    if (op === "call" && holder !== root && root.duties?.owned.some((entry) => entry.made === made))
      return;
  }
  enlist(holder).owned.push({ id, made });
}
