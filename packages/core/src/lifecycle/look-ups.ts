// Whether a function only found its result in something that outlives its field, as
// `(pools, id) => pools[id]` does.
import { CONSTANT } from "../graph/basic-kinds.js";
import { originsOf } from "../graph/origins.js";
import { cached, dataAt, isObject, isPlain, NONE } from "../objects.js";
import { addsEntry, mayAcquire, onlyReads } from "../source/acquiring.js";
import { SCOPED, SINGLETON } from "../specs/kind.js";
import type { Recipe } from "../specs/recipe.js";
import { warn } from "../warnings.js";
import type { ScopeRules, Store } from "./store.js";

const MAX_LEVELS = 5;

// Not `instanceof`, as a test runner's sandbox has a Map of its own.
const isMap = (value: object): value is Map<unknown, unknown> =>
  Object.prototype.toString.call(value) === "[object Map]";

/** Looks through arrays, plain objects and Maps, and through class instances if asked to. It runs no getter. */
function holds(holders: readonly unknown[], made: object, entersInstances: boolean): boolean {
  const levels = new Map(holders.map((holder) => [holder, 0]));
  for (const [holder, level] of levels) {
    if (typeof holder !== "object" || !holder || ArrayBuffer.isView(holder)) continue;
    try {
      const entries: Iterable<unknown> = Array.isArray(holder)
        ? holder
        : entersInstances || isPlain(holder) || holder instanceof Map
          ? isMap(holder)
            ? holder.values()
            : Reflect.ownKeys(holder).map((key) => dataAt(holder, key))
          : NONE;
      for (const entry of entries) {
        if (entry === made) return true;
        if (isObject(entry) && level + 1 < MAX_LEVELS && !levels.has(entry))
          levels.set(entry, level + 1);
      }
    } catch {
      // A strict mock refuses to be listed.
    }
  }
  return false;
}

/** The values that outlive a node's own, or that somebody else disposes. */
function longLivedAmong(holder: Store, id: number, values: readonly unknown[]): unknown[] {
  const { graph } = holder.root;
  const isLongLived = (at: number) => {
    const { kind, life, scope } = graph.node(at);
    if (!holder.parent) return kind === CONSTANT;
    return (
      life === SINGLETON ||
      (life === SCOPED && (!kind.makes || scope !== holder.name)) ||
      holder.work?.owned.some((entry) => entry.id === at)
    );
  };
  const { needs } = graph.node(id);
  return values.filter(
    (value, at) =>
      isObject(value) &&
      at < needs.length &&
      [...originsOf(graph, [needs[at]], "value", "contents", "wrapped")].some(isLongLived),
  );
}

/** By spec: what it has looked up before, which spares a search at each request. */
const lookedUp = new WeakMap<Recipe, WeakSet<object>>();

const warnOfOwner = (recipe: Recipe, address: string, what: string) =>
  warn(
    "UNCLEAR_OWNER",
    address,
    `gives an object that ${what}. Write { dispose: false } if it is shared, or a dispose function if it is the scope's.`,
    recipe,
  );

export const breakTie: ScopeRules["breakTie"] = (recipe, address, holders, made, isInTable) => {
  if (isInTable) {
    warnOfOwner(recipe, address, "it puts in a long-lived table, and the scope disposes it");
  } else if (!mayAcquire(recipe.target) && holds(holders, made, true)) {
    warnOfOwner(recipe, address, "a long-lived argument holds, so the scope does not dispose it");
    return true;
  } else if (onlyReads(recipe.target)) {
    // It may have come from a `#private` field, a closure or an outer table, where no search can go.
    warnOfOwner(recipe, address, "it does not seem to make, and the scope disposes it");
  }
  return false;
};

/** `values` are those of the node's needs, and `given` is all that stands in its arguments. */
export function wasLookedUp(
  holder: Store,
  id: number,
  recipe: Recipe,
  made: object,
  values: readonly unknown[],
  given: readonly unknown[],
): boolean {
  const { target } = recipe;
  // An instance of the target itself is new, even if its constructor has put it in a table.
  if (Reflect.getPrototypeOf(made) === dataAt(Object(target) as object, "prototype")) return false;
  const { field, assembler } = holder.root.graph.node(id);
  const fromOutside = (assembler?.call.opaque ?? NONE).filter((each) => given.includes(each));
  const holders = [...longLivedAmong(holder, id, values), ...fromOutside];
  if (!holders.length) return false;
  const found = cached(lookedUp, recipe, () => new WeakSet());
  if (found.has(made)) return true;
  const isInTable = holds(holders, made, false);
  const isFound =
    (isInTable && !addsEntry(target)) ||
    (!!holder.parent &&
      !!holder.root.scopeRules?.breakTie(recipe, field.address, holders, made, isInTable));
  if (isFound) found.add(made);
  return isFound;
}
