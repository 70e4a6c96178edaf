// Tells a scoped function that finds a shared object, as `(pools, id) => pools[id]` does, from one
// that acquires it. Any method may acquire, but for a Map's `get`.
import { SCOPED, TRANSIENT } from "../graph/node.js";
import { cached, dataAt, isObject, textOf } from "../objects.js";
import { codeOf } from "../selectors/text.js";
import type { Recipe } from "../specs/recipe.js";
import type { Store } from "./store.js";

const FUNCTION =
  /^(?:async\b)?\s*(?:function\b[^(]*)?\(?([^()=]*)\)?\s*(?:=>)?\s*(?:\{\s*return\b)?([^]*)/;
/** Each index is written as the name 0 by now. */
const LOOK_UP = /^([\w$]+(?:\.[\w$]+)*?)(\.get\((?:[^()]|\([^()]*\))*\))?$/;

interface LookUp {
  /** It starts with a parameter's name. */
  readonly path: readonly string[];
  readonly callsGet: boolean;
}

/** What a function returns, if that is only a look-up or a choice of them. Else nothing. */
function lookUpsIn(text: string): LookUp[] {
  const [, parameters = "", body = ""] = FUNCTION.exec(codeOf(text)) ?? [];
  const expression = body
    .replace(/[\s;}]/g, "")
    .replace(/(\?\.)?\[(?:[^[\]]|\[[^[\]]*\])*\]/g, ".0")
    .replaceAll("?.", ".");
  const found = expression.split(/\?\?|\|\|/).map((choice) => {
    const [, path = "", get] = LOOK_UP.exec(choice) ?? [];
    return { path: path.split("."), callsGet: !!get };
  });
  const names: string[] = parameters.match(/[\w$]+/g) ?? [];
  return found.every(({ path }) => names.includes(path[0])) ? found : [];
}

const lookUps = new WeakMap<Recipe, LookUp[]>();

const follow = (start: unknown, path: readonly string[]) =>
  path.reduce((at, key) => isObject(at) && dataAt(at, key), start);

/** Whether an argument is, or has at that path, a Map that holds the object. */
function isInMap(made: object, { path }: LookUp, given: readonly unknown[]): boolean {
  return given
    .flatMap((each) => [follow(each, path.slice(1)), follow(each, path)])
    .some(
      (map) =>
        map instanceof Map &&
        (given.some((key) => map.get(key) === made) || [...map.values()].includes(made)),
    );
}

/** Whether it lies in an argument that was made for this scope, and that nobody disposes. */
function isInBundle(
  scope: Store,
  id: number,
  made: object,
  { path }: LookUp,
  values: readonly unknown[],
) {
  const { graph } = scope.root;
  return graph.node(id).needs.some((dep, at) => {
    const { kind, life, scope: name } = graph.node(dep);
    const bundle = values[at];
    return (
      kind.makes &&
      !kind.passes &&
      (life === TRANSIENT || (life === SCOPED && name === scope.name)) &&
      (follow(bundle, path.slice(1)) === made || follow(bundle, path) === made) &&
      !scope.work?.owned.some((entry) => entry.made === bundle)
    );
  });
}

/** `values` are the node's dependencies, and `given` all that stands in its arguments. */
export function wasLookedUp(
  scope: Store,
  id: number,
  recipe: Recipe,
  made: object,
  values: readonly unknown[],
  given: readonly unknown[],
): boolean {
  const ways = cached(lookUps, recipe, () => lookUpsIn(textOf(recipe.target)));
  const gets = ways.filter(({ callsGet }) => callsGet);
  return gets.length
    ? gets.some((way) => isInMap(made, way, given))
    : ways.length > 0 && !ways.some((way) => isInBundle(scope, id, made, way, values));
}
