// Whether a function only found its result in something that outlives its field, as
// `(pools, id) => pools[id]` does. Released programs depend on these answers, so where one is
// doubtful, add a warning and leave the answer as it is.
import { CONSTANT } from "../graph/basic-kinds.js";
import type { Node } from "../graph/node.js";
import { originsOf } from "../graph/origins.js";
import { cached, dataAt, isObject, isPlain, NONE } from "../objects.js";
import {
  addsEntry,
  doesMoreThanRead,
  mayAcquire,
  onlyConstructs,
  onlyReads,
} from "../source/acquiring.js";
import { SCOPED, SINGLETON } from "../specs/kind.js";
import type { Recipe } from "../specs/recipe.js";
import { warn } from "../warnings.js";
import type { ScopeRules, Store } from "./store.js";

const MAX_LEVELS = 5;
/** The number of entries past which a search warns. */
const LONG_SEARCH = 1000;

// Not `instanceof`, as a test runner's sandbox has a Map of its own.
const isMap = (value: object): value is Map<unknown, unknown> =>
  Object.prototype.toString.call(value) === "[object Map]";

/** One search for what a function gave, among the long-lived values that it was given. */
class Search {
  /** How many entries the last call of `finds` looked at. */
  entries = 0;

  constructor(
    readonly holders: readonly unknown[],
    readonly made: object,
    readonly limit = Infinity,
  ) {}

  /** Looks through arrays, plain objects and Maps, and through class instances if asked to. It runs no getter. */
  finds(entersInstances: boolean): boolean {
    this.entries = 0;
    const levels = new Map(this.holders.map((holder) => [holder, 0]));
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
          if (++this.entries > this.limit) return false;
          if (entry === this.made) return true;
          if (isObject(entry) && level + 1 < MAX_LEVELS && !levels.has(entry))
            levels.set(entry, level + 1);
        }
      } catch {
        // A strict mock refuses to be listed.
      }
    }
    return false;
  }
}

export const isLongLivedFor: ScopeRules["isLongLivedFor"] = ({ root, name, work }, id) => {
  const { kind, life, scope } = root.graph.node(id);
  return (
    life === SINGLETON ||
    (life === SCOPED && (!kind.makes || scope !== name)) ||
    !!work?.owned.some((entry) => entry.id === id)
  );
};

/** The values that outlive a node's own, or that somebody else disposes. */
function longLivedAmong(holder: Store, id: number, values: readonly unknown[]): unknown[] {
  const { graph, scopeRules } = holder.root;
  const isLongLived = (at: number) =>
    holder.parent ? scopeRules?.isLongLivedFor(holder, at) : graph.node(at).kind === CONSTANT;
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

/** An instance of the target itself is new, even if its constructor has put it in a table. */
const isInstanceOfTarget = (made: object, { target }: Recipe): boolean =>
  Reflect.getPrototypeOf(made) === dataAt(Object(target) as object, "prototype");

const warned = new WeakSet<Node>();

/** A field gets one such warning, as the same option answers them all. */
function warnOfOwner(node: Node, what: string): void {
  if (warned.has(node)) return;
  const fix =
    "Write { dispose: true } if it is this field's, or { dispose: false } if it is shared.";
  warn("UNCLEAR_OWNER", node.field.address, `gives an object that ${what}. ${fix}`);
  warned.add(node);
}

/** By node: whether any search has found its result in a table. */
const hasBeenInTable = new WeakMap<Node, boolean>();

// A search that stops early could miss a shared object, and close it. But `new` gives no shared object,
// and one whole search shows whether that constructor enters its object in a table.
export const searchLimit: ScopeRules["searchLimit"] = (node, { target }) =>
  hasBeenInTable.get(node) === false && onlyConstructs(target) ? LONG_SEARCH : Infinity;

export const breakTie: ScopeRules["breakTie"] = (node, { target }, isInTable, isInInstance) => {
  if (isInTable || !hasBeenInTable.has(node)) hasBeenInTable.set(node, isInTable);
  if (isInTable) {
    if (addsEntry(target))
      warnOfOwner(node, "it puts in a long-lived table, and the scope disposes it");
  } else if (!mayAcquire(target) && isInInstance()) {
    warnOfOwner(node, "a long-lived argument holds, so the scope does not dispose it");
    return true;
  } else if (onlyReads(target)) {
    // It may have come from a `#private` field, a closure or an outer table, where no search can go.
    warnOfOwner(node, "it does not seem to make, and the scope disposes it");
  }
  return false;
};

/** By node: the objects that its scopes have taken as their own. */
const takenByScopes = new WeakMap<Node, WeakSet<object>>();

export const warnIfTakenBefore: ScopeRules["warnIfTakenBefore"] = (scope, id, recipe, made) => {
  const node = scope.root.graph.node(id);
  const taken = takenByScopes.get(node);
  if (!taken) takenByScopes.set(node, new WeakSet([made]));
  else if (!taken.has(made)) {
    // Of a class's own instances only the first is kept, as keeping all doubles a request's time.
    if (!isInstanceOfTarget(made, recipe)) taken.add(made);
  } else if (!scope.work?.owned.some((entry) => entry.made === made)) {
    // After `clear()`, one scope may get it twice.
    warnOfOwner(node, "it also gave another scope, and each of them disposes it");
  }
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
  if (isInstanceOfTarget(made, recipe)) return false;
  const node = holder.root.graph.node(id);
  const fromOutside = (node.assembler?.call.opaque ?? NONE).filter((each) => given.includes(each));
  const holders = [...longLivedAmong(holder, id, values), ...fromOutside];
  if (!holders.length) return false;
  const found = cached(lookedUp, recipe, () => new WeakSet());
  if (found.has(made)) return true;

  const rules = holder.parent && holder.root.scopeRules;
  const search = new Search(holders, made, rules?.searchLimit(node, recipe));
  const isInTable = search.finds(false);
  let isFound = isInTable && !addsEntry(target);
  // The `get` of an object literal may acquire, unlike that of a Map.
  const getOf = (each: unknown) => dataAt(Object(each) as object, "get");
  if (isFound && [target, ...holders.map(getOf)].some(doesMoreThanRead)) {
    warnOfOwner(node, "a long-lived table holds, so it does not dispose it");
  }
  if (rules?.breakTie(node, recipe, isInTable, () => search.finds(true))) isFound = true;
  if (search.entries > LONG_SEARCH) {
    warnOfOwner(node, "must be looked for in over 1,000 entries of its arguments");
  }
  if (isFound) found.add(made);
  return isFound;
}
