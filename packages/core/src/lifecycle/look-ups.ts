// Tells a scoped function that finds a shared object, as `(pools, id) => pools[id]` does, from one
// that acquires it. Any method may acquire, but for a Map's `get`.
import { SCOPED, SINGLETON } from "../graph/node.js";
import { originsOf } from "../graph/origins.js";
import { cached, isObject, NONE, textOf } from "../objects.js";
import { codeOf } from "../selectors/text.js";
import type { Recipe } from "../specs/recipe.js";
import type { Store } from "./store.js";

/** What cannot be the result: the function's head, a `throw`, and the keys that it looks up. */
const ASIDE =
  /^(async\b)?\s*(function\b[^(]*)?|\bthrow\b[^;}]*|(?<=[\w$\])]|\?\.)\s*\[(?:[^[\]]|\[[^[\]]*\])*\]|\.(get|has)\((?:[^()]|\([^()]*\))*\)/g;
/** A constructor, a function whose text is hidden, a call, or an object literal as the result. */
const MAY_MAKE =
  /\b(new|await|class|this|native code)\b|[\w$)](?<!\b(?:if|return))\s*\(|\?\.\(|(=>\s*\(|\breturn|=(?!>))\s*\{/;

interface LookUp {
  /** The names in its text, if it calls a `get`: one of them should lead to a Map. */
  readonly names: readonly string[] | undefined;
}

const lookUps = new WeakMap<Recipe, LookUp | false>();

function lookUpIn({ target }: Recipe): LookUp | false {
  const code = codeOf(textOf(target));
  if (MAY_MAKE.test(code.replace(ASIDE, ""))) return false;
  return { names: code.includes(".get(") ? [...new Set(code.match(/[\w$]+/g))] : undefined };
}

/** The arguments that outlive the scope, or that somebody disposes. */
function sharedAmong(
  scope: Store,
  id: number,
  values: readonly unknown[],
  given: readonly unknown[],
) {
  const { graph } = scope.root;
  const { needs, assembly } = graph.node(id);
  const isShared = (at: number) => {
    const { kind, life, scope: name } = graph.node(at);
    return (
      life === SINGLETON ||
      (life === SCOPED && (!kind.makes || name !== scope.name)) ||
      scope.work?.owned.some((entry) => entry.id === at)
    );
  };
  const outside = (assembly?.call.opaque ?? NONE).filter((each) => given.includes(each));
  return values
    .filter(
      (value, at) =>
        isObject(value) &&
        at < needs.length &&
        [...originsOf(graph, [needs[at]], "value", "contents", "wrapped")].some(isShared),
    )
    .concat(outside);
}

const MAX_STEPS = 4;

/** `values` are the node's dependencies, and `given` all that stands in its arguments. */
export function wasLookedUp(
  scope: Store,
  id: number,
  recipe: Recipe,
  made: object,
  values: readonly unknown[],
  given: readonly unknown[],
): boolean {
  const lookUp = cached(lookUps, recipe, () => lookUpIn(recipe));
  if (!lookUp) return false;
  const shared = sharedAmong(scope, id, values, given);
  const { names } = lookUp;
  if (!names) return shared.length > 0;
  const leadsThere = (from: unknown, steps = 0): boolean => {
    if (from === made) return true;
    if (typeof from !== "object" || !from || steps === MAX_STEPS) return false;
    const goesOn = (next: unknown) => leadsThere(next, steps + 1);
    return from instanceof Map
      ? values.some((key) => goesOn(from.get(key))) || [...from.values()].some(goesOn)
      : names.some((name) => name in from && goesOn(Reflect.get(from, name)));
  };
  return shared.some((argument) => leadsThere(argument));
}
