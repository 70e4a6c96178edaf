import { eagerEdges } from "../graph/analysis.js";
import { components } from "../graph/components.js";
import type { Graph } from "../graph/graph.js";
import { cached } from "../objects.js";
import type { Owned, RootStore } from "./store.js";

const orders = new WeakMap<Graph, (a: Owned, b: Owned) => number>();

/**
 * Dependencies first. The order of building will not do, as a lazy dependency is built after its
 * user. Lazy edges count too, except where they close a cycle.
 */
export function sortByDependency({ graph, config }: RootStore, entries: Owned[]): void {
  if (entries.length < 2) return;
  entries.sort(
    cached(orders, graph, () => {
      const { fieldIds } = config.plan;
      const all = components(graph.size, fieldIds, (id) => graph.node(id).deps).rank;
      const eager = components(graph.size, fieldIds, eagerEdges(graph)).rank;
      return (a, b) => all[a.id] - all[b.id] || eager[a.id] - eager[b.id];
    }),
  );
}
