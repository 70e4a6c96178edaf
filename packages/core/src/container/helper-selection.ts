// Lets `resolve` and `start` take helpers, as in `() => workers.all()`. The container's graph is
// frozen, so their nodes are in a graph of their own, and only the fields that they name are built.
import type { Frame } from "../building/frame.js";
import { resolveNode } from "../building/resolve.js";
import type { ConfigState } from "../config/state.js";
import type { Branch } from "../graph/fields.js";
import type { Graph } from "../graph/graph.js";
import type { BuildHooks } from "../graph/node.js";
import { phaseOf, refuseDisposed, type ScopeHooks, type Store } from "../lifecycle/store.js";
import { NONE } from "../objects.js";
import type { TracedCall } from "../selectors/tracer.js";
import { SCOPED } from "../specs/kind.js";
import { recipeOf, type Recipe } from "../specs/recipe.js";
import { boxed } from "./resolve-selection.js";
import { linkSelector, refuseSpec, selectFields, type Selection } from "./selected-fields.js";

/** Works out one of a selection's own steps, which the container's graph does not hold. It gives the value boxed. */
async function resolveStep(
  store: Store,
  steps: Graph,
  id: number,
  spec?: Recipe,
): Promise<unknown[]> {
  const node = steps.node(id);
  if (phaseOf(store)) refuseDisposed(store, node.field.address);
  if (id < steps.fieldCount) return resolveNode(store, id, boxed);
  const { assembler, needs, sources } = node;
  const kind: BuildHooks & ScopeHooks = node.kind;
  const recipe = (node.isPerRun && spec) || node.recipe;
  const valueOf = (at: number, inner?: Recipe) => resolveStep(store, steps, at, inner);
  let args = (await Promise.all(needs.map((at) => valueOf(at)))).map(([value]) => value);
  if (assembler && recipe) {
    args = assembler.run(args, recipe);
    const built: unknown[] = [];
    const buildInner = async ([index, inner]: [number, Recipe]) =>
      void ([built[index]] = await valueOf(assembler.inner[index], inner));
    if (assembler.inner.length) {
      await Promise.all(assembler.innerSpecs(args, recipe).map(buildInner));
      args = assembler.finish(args, recipe, built);
    }
  }
  kind.prepare?.(store.root);
  // The cast: the kinds that a selection may hold read no more of a frame. A lazy one goes by its field.
  const frame = { store, id: sources[0], node, recipe, args } as Frame;
  const chosen = kind.choose?.(frame);
  return chosen ? valueOf(chosen[0], recipeOf(chosen[1])) : [kind.make?.(frame)];
}

export function selectByHelpers(state: ConfigState, call: TracedCall, scope: Branch): Selection {
  const { graph, node } = linkSelector(state, call, scope);
  const { fields } = state.plan;
  graph.add(node);
  // Only a field can be cached, disposed, waited for at shutdown, or built later.
  for (const { kind, life, isAsync, sources } of graph.added) {
    if (isAsync || (kind.makes && life <= SCOPED) || (kind.isLazy && !fields[sources[0]]))
      refuseSpec();
  }
  const named = graph.added.flatMap(({ deps }) => deps.flatMap((id) => fields[id] ?? []));
  return {
    ...selectFields(named, ([value]) => value),
    ids: NONE,
    resolve: (store) => resolveStep(store, graph, graph.size - 1),
  };
}
