// The lifetime errors, which only a graph with a scoped node can have.
import { arrows, problem, type Problem } from "../errors.js";
import { outlives, ownFlags, type Analysis } from "../graph/analysis.js";
import { shortestRoute } from "../graph/components.js";
import type { Graph } from "../graph/graph.js";
import { checkNamedScopes } from "./named-scopes.js";

/** `node` is the one that gives the captor its lifetime. */
export function lifetimeProblem(
  graph: Graph,
  flags: Uint8Array,
  captor: number,
  node = graph.node(captor),
): Problem {
  const mask = outlives(node);
  const route = shortestRoute(
    captor,
    (id) => graph.node(id).deps.filter((dep) => flags[dep] & mask),
    (id) => !!(ownFlags(graph.node(id)) & mask),
  );
  const path = graph.addresses(route);
  const holder = node.scope === undefined ? "a singleton" : `a field of the scope "${node.scope}"`;
  return problem(
    "LIFETIME",
    path[0],
    `${holder} reaches a scoped field (${arrows(path)}) and would outlive it. Make it scoped, or pass the field as current(c.…).`,
  );
}

/** Both kinds of scoped field ask for this check, and the first to do so reports all. */
export function checkLifetimes(graph: Graph, analysis: Analysis): Problem[] {
  const { flags, captors } = analysis;
  const problems = [...captors].map((captor) => lifetimeProblem(graph, flags, captor));
  captors.clear();
  return [...problems, ...checkNamedScopes(graph, analysis)];
}
