// What a change to a config reaches.
import { cached, NONE } from "../objects.js";
import { CONSTANT } from "./basic-kinds.js";
import type { Graph } from "./graph.js";
import type { Node } from "./node.js";

type Dependents = (number[] | undefined)[];

function dependentsAmong(ids: Iterable<number>, nodeAt: (id: number) => Node): Dependents {
  const dependents: Dependents = [];
  for (const id of ids) for (const dep of nodeAt(id).deps) (dependents[dep] ??= []).push(id);
  return dependents;
}

const plannedDependents = new WeakMap<Graph["base"], Dependents>();

/** Some fields, and the anonymous steps that are part of them. */
const withSteps = (graph: Graph, ids: Iterable<number>): Set<number> =>
  graph.reach(ids, ({ deps }) => deps.filter((dep) => dep >= graph.fieldCount));

/** The nodes that perturbations have added, and that later ones have made unreachable. */
export function leftOverIn(graph: Graph): number[] {
  const live = withSteps(graph, graph.overrides.keys());
  return graph.added.map((_, at) => graph.base.length + at).filter((id) => !live.has(id));
}

export interface Changes {
  /** The nodes that are new or gone, and all that depend on one. */
  readonly reached: Set<number>;
  /**
   * A `wrap` gives the wrapped node a new id. This maps it to the old id, if no other change reaches
   * the node.
   */
  readonly moved: Map<number, number>;
}

/** Whether two graphs of one plan agree on a node. Giving a field the value that it had is no change. */
export function isSameIn(before: Graph, after: Graph, id: number): boolean {
  const [old, node] = [id < before.size ? before.node(id) : undefined, after.node(id)];
  return (
    old === node ||
    (old?.kind === CONSTANT && node.kind === CONSTANT && Object.is(old.target, node.target))
  );
}

export function changesBetween(before: Graph, after: Graph): Changes {
  const { base } = after;
  const fields = [...before.overrides.keys(), ...after.overrides.keys()];
  const steps = withSteps(after, fields);
  const moved = new Map<number, number>();
  const changed: number[] = [];
  for (const id of steps) {
    const node = after.node(id);
    if (isSameIn(before, after, id)) continue;
    if (before.node(node.field.id) === node) moved.set(id, node.field.id);
    else changed.push(id);
  }

  const planned = cached(plannedDependents, base, () =>
    dependentsAmong(base.keys(), (id) => base[id]),
  );
  const perturbed = dependentsAmong(withSteps(after, after.overrides.keys()), (id) =>
    after.node(id),
  );
  const reached = new Set(changed);
  for (const id of reached) {
    for (const at of planned[id] ?? NONE) if (after.node(at) === base[at]) reached.add(at);
    for (const at of perturbed[id] ?? NONE) reached.add(at);
    // An inner spec may hold any variable of the selector around it.
    for (const dep of after.node(id).deps) if (after.node(dep).isPerRun) reached.add(dep);
  }
  for (const id of withSteps(before, fields)) if (!steps.has(id)) reached.add(id);
  for (const id of moved.keys()) if (reached.has(id)) moved.delete(id);
  return { reached, moved };
}
