import { arrows, problem, type Problem } from "../errors.js";
import { NONE } from "../objects.js";
import { SCOPED, SINGLETON, type Kind } from "../specs/kind.js";
import { CONSTANT } from "./basic-kinds.js";
import { components, shortestRoute, type Edges } from "./components.js";
import type { Graph } from "./graph.js";
import type { Node } from "./node.js";

// Flags for what a node is or depends on. After a perturbation, one may be set that is no longer true.
export const NEEDS_SCOPE = 1;
export const NEEDS_NAMED_SCOPE = 2;
export const NEEDS_AWAIT = 4;
export const REACHES_LAZY = 8;
export const REACHES_CURRENT = 16;
/** It lies on a cycle that a lazy argument closes, so its build must watch for being entered twice. */
export const ON_LAZY_CYCLE = 32;
/** It is not cached and reaches a `consumer()`, so its build must know which field it is for. */
export const FOR_CONSUMER = 64;

export const NEEDS_ANY_SCOPE = NEEDS_SCOPE | NEEDS_NAMED_SCOPE;

export interface Analysis {
  readonly flags: Uint8Array;
  /** An order of building: dependencies have lower ranks. */
  readonly rank: Int32Array;
  /** The kinds in the graph. Empty if no node has a flag. */
  readonly kinds: Set<CheckHooks>;
  /** By a scope's name, the names of the scopes that its fields need. */
  readonly outerScopes: Map<string, Set<string>>;
  /** The nodes that would outlive a scoped one that they use, until a scoped kind reports them. */
  readonly captors: Set<number>;
  /** Cycles and lifetime errors. */
  readonly problems: Problem[];
}

/** How a kind takes part in the analysis. */
export interface CheckHooks extends Kind {
  /** The flags that its nodes set, and those that do not spread through them. */
  readonly raises?: number;
  readonly stops?: number;
  /** The flags that `check` is about. A perturbation with this kind and one of these has the whole graph checked. */
  readonly checks?: number;
  /** Finds the problems that are peculiar to it, in a graph that holds it. It may add to the analysis. */
  check?(graph: Graph, analysis: Analysis): Problem[];
}

export const ownFlags = ({ kind, life, scope, isAsync }: Node & { kind: CheckHooks }): number =>
  (life !== SCOPED ? 0 : scope === undefined ? NEEDS_SCOPE : NEEDS_NAMED_SCOPE) |
  (isAsync ? NEEDS_AWAIT : 0) |
  (kind.raises ?? 0);

/** The scope flags that a node's dependencies must not have, because it would outlive those scopes. */
export const outlives = ({ life, scope }: Node): number =>
  life === SINGLETON ? NEEDS_ANY_SCOPE : scope === undefined ? 0 : NEEDS_SCOPE;

/** A node that a perturbation added after the analysis has the flags of its field. */
export const flagsOf = ({ flags }: Analysis, graph: Graph, id: number): number =>
  flags[id < flags.length ? id : graph.node(id).field.id];

/** The edges that must be built first: all but the lazy ones. */
export const eagerEdges =
  (graph: Graph): Edges =>
  (id) => {
    const { kind, deps } = graph.node(id);
    return kind.isLazy ? NONE : deps;
  };

export function cycleProblem(graph: Graph, route: readonly number[], fix: string): Problem {
  const cycle = graph.addresses(route);
  if (cycle.length < 2) cycle.push(cycle[0]);
  return { ...problem("CYCLE", cycle[0], `${arrows(cycle)}\n    ${fix}`), cycle };
}

const FIX_CYCLE =
  "Each needs the other to be built first. Pass one as lazy(c.…), move what they share to a " +
  "third field, or use wrap() to decorate a field's old value.";

/** Spreads flags from each dependency to its dependents, and notes the nodes that outlive what they need. */
function spreadFlags(
  graph: Graph,
  { flags, kinds, captors }: Analysis,
  roots: readonly number[],
): void {
  const dependents = new Array<number[] | undefined>(flags.length);
  const flagged: number[] = [];
  // Nodes left over from an earlier perturbation are out of reach.
  graph.reach(roots, ({ kind, deps }, id) => {
    if (flags[id]) flagged.push(id);
    kinds.add(kind);
    for (const dep of deps) (dependents[dep] ??= []).push(id);
    return deps;
  });
  // A node joins the list again for each flag that it gains, so six times at most.
  for (const id of flagged) {
    for (const dependent of dependents[id] ?? NONE) {
      const node: Node & { kind: CheckHooks } = graph.node(dependent);
      let gained = flags[id] & ~flags[dependent] & ~(node.kind.stops ?? 0);
      if (gained & outlives(node)) captors.add(dependent);
      gained &= ~outlives(node) & ~(node.life <= SCOPED ? FOR_CONSUMER : 0);
      flags[dependent] |= gained;
      if (gained) flagged.push(dependent);
    }
  }
}

/** Checks a whole graph, from its fields. */
export function analyse(graph: Graph, fieldIds: readonly number[]): Analysis {
  const { size } = graph;
  const edges = eagerEdges(graph);
  const { rank, cyclic } = components(size, fieldIds, edges);
  const problems = cyclic.map((start) => {
    const inside: Edges = (id) => edges(id).filter((dep) => rank[dep] === rank[start]);
    return cycleProblem(
      graph,
      shortestRoute(start, inside, (id) => id === start),
      FIX_CYCLE,
    );
  });
  const flags = new Uint8Array(size);
  const analysis: Analysis = {
    flags,
    rank,
    kinds: new Set(),
    outerScopes: new Map(),
    captors: new Set(),
    problems,
  };
  let raised = 0;
  for (let id = 0; id < size; id++) raised |= flags[id] = ownFlags(graph.node(id));
  if (!raised) return analysis;

  spreadFlags(graph, analysis, fieldIds);
  for (const kind of analysis.kinds) problems.push(...(kind.check?.(graph, analysis) ?? NONE));
  return analysis;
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
    if (override.kind === CONSTANT) continue;
    const { id } = override.field;
    rewired.push(id);
    lowestChanged = Math.min(lowestChanged, rank[id]);
    let gained = 0;
    // Lazy cycles, named scopes and `consumer()` are only checked for a whole graph.
    let forbidden = ~flags[id] | NEEDS_NAMED_SCOPE | REACHES_LAZY | FOR_CONSUMER;
    const steps = new Set<Node & { kind: CheckHooks }>([override]);
    for (const step of steps) {
      gained |= ownFlags(step);
      if (step.kind !== CONSTANT) forbidden |= outlives(step) | (step.kind.checks ?? 0);
      for (const dep of step.deps) {
        if (dep >= flags.length) {
          steps.add(graph.node(dep));
        } else {
          gained |= flags[dep];
          pointsBack ||= rank[dep] >= rank[id];
        }
      }
    }
    if (gained & forbidden) return false;
  }
  if (!pointsBack) return true;
  const edges = eagerEdges(graph);
  const upper: Edges = (id) => (rank[id] < lowestChanged ? NONE : edges(id));
  return !components(graph.size, rewired, upper).cyclic.length;
}
