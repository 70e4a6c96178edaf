import {
  constantNode,
  CONVERTERS,
  isInput,
  isObject,
  runsTarget,
  type ConfigState,
  type Graph,
  type Node,
} from "../../core/src/internal.js";
import { createMock } from "./mock.js";

/** The nodes whose value a node may hand on as its own. */
function sourcesOf({ op, deps, recipe }: Node): readonly number[] {
  if (op === "select") return deps.slice(1);
  return op === "alias" || recipe?.kind === "wrap" || (recipe && isInput(recipe.kind)) ? deps : [];
}

function withSources(graph: Graph, ids: readonly number[]): Set<number> {
  const found = new Set(ids);
  for (const id of found) for (const source of sourcesOf(graph.node(id))) found.add(source);
  return found;
}

/**
 * Replaces each object that the unit is handed by a mock, looking through forwards, selects, lazy
 * arguments and collections. Gives the ids of all that it met on the way.
 */
export function isolate(
  state: ConfigState,
  unit: number,
  real: readonly number[],
  fn: () => unknown,
): Set<number> {
  const { graph, plan } = state;
  const units = withSources(graph, [unit]);
  const kept = withSources(graph, real);
  const met = new Set(units);
  for (const id of met) {
    const node = graph.node(id);
    const { op, recipe, field } = node;
    if (kept.has(id) && !units.has(id)) continue;
    const isField = id < plan.fields.length;
    const isMade = (op === "new" || op === "call") && recipe && runsTarget(recipe.kind);
    // An anonymous function most often computes a value from its arguments.
    const computes = isMade && (CONVERTERS.includes(recipe.target) || (!isField && op === "call"));
    if (units.has(id) || !isMade || computes) {
      for (const dep of op === "select" ? sourcesOf(node) : node.deps) met.add(dep);
    } else if (!state.isPerturbed(field)) {
      const prototype: unknown =
        op === "new" && isObject(node.target) && Reflect.get(node.target, "prototype");
      const mock = createMock(field.address, fn, isObject(prototype) ? prototype : undefined);
      graph.overrides.set(id, constantNode(mock, field, recipe));
    }
  }
  return met;
}
