import type { Problem } from "../errors.js";
import { ON_LAZY_CYCLE, type Analysis } from "../graph/analysis.js";
import { components } from "../graph/components.js";
import type { Graph } from "../graph/graph.js";

/** Every form of `lazy` and `current` asks, and once is enough. */
const flagged = new WeakSet<Analysis>();

/** Flags the nodes on the cycles that lazy arguments close. Such a cycle is no problem, so it gives none. */
export function flagLazyCycles(graph: Graph, analysis: Analysis): Problem[] {
  if (flagged.has(analysis)) return [];
  flagged.add(analysis);
  const fieldIds = Array.from({ length: graph.fieldCount }, (_, id) => id);
  const { rank, cyclic } = components(graph.size, fieldIds, (id) => graph.node(id).deps);
  const cycles = new Set(cyclic.map((id) => rank[id]));
  rank.forEach((of, id) => {
    if (cycles.has(of)) analysis.flags[id] |= ON_LAZY_CYCLE;
  });
  return [];
}
