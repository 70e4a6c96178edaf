import { arrows, problem, type Problem } from "../errors.js";
import { components, shortestRoute, type Edges } from "./components.js";
import { NO_DEPS, SCOPED, SINGLETON, type Graph, type Node } from "./graph.js";

// What a node is or depends on. A flag may outlast a perturbation that removed its cause.
export const NEEDS_SCOPE = 1;
export const NEEDS_AWAIT = 2;
export const REACHES_LAZY = 4;
export const REACHES_SECRET = 8;

export interface Analysis {
  readonly flags: Uint8Array;
  /** An order of building: dependencies have lower ranks. */
  readonly rank: Int32Array;
  /** Cycles and lifetime faults. */
  readonly problems: readonly Problem[];
}

const ownFlags = ({ op, life, isAsync, field }: Node): number =>
  (life === SCOPED ? NEEDS_SCOPE : 0) |
  (isAsync ? NEEDS_AWAIT : 0) |
  (op === "lazy" ? REACHES_LAZY : 0) |
  (field.declaration.rules?.secret ? REACHES_SECRET : 0);

/** A step that a perturbation added after the analysis counts as its field. */
export const flagsOf = ({ flags }: Analysis, graph: Graph, id: number): number =>
  flags[id < flags.length ? id : graph.node(id).field.id];

/** The edges that must be built first: all but the lazy ones. */
export const eagerEdges =
  (graph: Graph): Edges =>
  (id) => {
    const { op, deps } = graph.node(id);
    return op === "lazy" ? NO_DEPS : deps;
  };

export function cycleProblem(graph: Graph, route: readonly number[], mend: string): Problem {
  const cycle = graph.addresses(route);
  if (cycle.length < 2) cycle.push(cycle[0]);
  return { ...problem("CYCLE", cycle[0], `${arrows(cycle)}\n    ${mend}`), cycle };
}

const MEND_CYCLE =
  "Each needs the other to be built first. Pass one as lazy(c.…), move what they share to a " +
  "third field, or use wrap() to decorate a field's old value.";

/** Checks a whole graph. `fieldIds` are the roots: nodes left over from an earlier perturbation are skipped. */
export function analyse(graph: Graph, fieldIds: readonly number[]): Analysis {
  const { size } = graph;
  const edges = eagerEdges(graph);
  const { rank, cyclic } = components(size, fieldIds, edges);
  const problems = cyclic.map((start) => {
    const inside: Edges = (id) => edges(id).filter((dep) => rank[dep] === rank[start]);
    return cycleProblem(
      graph,
      shortestRoute(start, inside, (id) => id === start),
      MEND_CYCLE,
    );
  });

  const flags = new Uint8Array(size);
  const flagged: number[] = [];
  for (let id = 0; id < size; id++) {
    if ((flags[id] = ownFlags(graph.node(id)))) flagged.push(id);
  }
  if (!flagged.length) return { flags, rank, problems };

  const dependents: (number[] | undefined)[] = new Array<undefined>(size);
  const live = new Set(fieldIds);
  for (const id of live) {
    for (const dep of graph.node(id).deps) {
      (dependents[dep] ??= []).push(id);
      live.add(dep);
    }
  }
  const towardsScope = new Map<number, number>();
  const captors = new Map<number, number>();
  // A node joins the list again for each flag that it gains, so four times at most.
  for (const id of flagged) {
    for (const dependent of dependents[id] ?? NO_DEPS) {
      const { op, life } = graph.node(dependent);
      let gained = flags[id] & ~flags[dependent] & (op === "lazy" ? ~NEEDS_AWAIT : ~0);
      if (gained & NEEDS_SCOPE) {
        (life === SINGLETON ? captors : towardsScope).set(dependent, id);
        if (life === SINGLETON) gained &= ~NEEDS_SCOPE;
      }
      flags[dependent] |= gained;
      if (gained) flagged.push(dependent);
    }
  }
  for (const [captor, first] of captors) {
    const route = [captor];
    for (let at: number | undefined = first; at !== undefined; at = towardsScope.get(at))
      route.push(at);
    const path = graph.addresses(route);
    const message = `a singleton reaches a scoped field (${arrows(path)}) and would outlive it. Make it scoped, or pass the scoped object to its methods.`;
    problems.push(problem("LIFETIME", path[0], message));
  }
  return { flags, rank, problems };
}

/**
 * Whether a sound analysis still holds under the graph's overrides. It looks only at the changed
 * edges, and at the part of the graph that could lead back to a changed field.
 */
export function stillHolds({ flags, rank, problems }: Analysis, graph: Graph): boolean {
  if (problems.length) return false;
  let lowestChanged = Infinity;
  let pointsBack = false;
  const rewired: number[] = [];
  for (const override of graph.overrides.values()) {
    if (override.op === "constant") continue;
    const { id } = override.field;
    rewired.push(id);
    lowestChanged = Math.min(lowestChanged, rank[id]);
    let gained = 0;
    let hasSingleton = false;
    const steps = new Set([override]);
    for (const step of steps) {
      gained |= ownFlags(step);
      hasSingleton ||= step.life === SINGLETON && step.op !== "constant";
      for (const dep of step.deps) {
        if (dep >= flags.length) {
          steps.add(graph.node(dep));
        } else {
          gained |= flags[dep];
          pointsBack ||= rank[dep] >= rank[id];
        }
      }
    }
    if (gained & ~flags[id] || (hasSingleton && gained & NEEDS_SCOPE)) return false;
  }
  if (!pointsBack) return true;
  const edges = eagerEdges(graph);
  const upper: Edges = (id) => (rank[id] < lowestChanged ? NO_DEPS : edges(id));
  return !components(graph.size, rewired, upper).cyclic.length;
}
