// Which lines the page draws for the graph's edges.
import type { Graph, GraphEdge } from "../../../inspect/src/graph.js";

/** A field that needs more fields than this, or is needed by more, is a hub. */
const HUB_EDGES = 15;
/** More lines than this, in a graph or inside one config, cannot be followed. */
const READABLE_EDGES = 150;

/** Too much to take in at once: it opens on its configs, and its hubs' edges are bundled. */
export const isLarge = ({ nodes, edges }: Graph): boolean =>
  nodes.length > 100 || edges.length > READABLE_EDGES;

function countsOf(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

export interface Hubs {
  readonly needs: ReadonlyMap<string, number>;
  readonly neededBy: ReadonlyMap<string, number>;
}

/** The hubs of a large graph, each with its number of edges. */
export function hubsOf(graph: Graph): Hubs {
  const countsBy = (end: "from" | "to") => {
    const counts = countsOf(isLarge(graph) ? graph.edges.map((edge) => edge[end]) : []);
    return new Map([...counts].filter(([, count]) => count > HUB_EDGES));
  };
  return { needs: countsBy("from"), neededBy: countsBy("to") };
}

/** A field, or a whole config, by its address. */
export type End = { readonly field: string } | { readonly config: string };

/** One line, and the edges that it stands for. */
export interface Line {
  readonly from: End;
  readonly to: End;
  readonly edges: GraphEdge[];
}

/**
 * An edge ends at a config in place of its field where the config is closed, or where the other end
 * is a hub. Edges with the same ends make one line, and a line that stays inside a config's box is
 * not drawn. Nor are the edges inside a config that has too many. The selected field's edges,
 * unless it is the hub, and those of a cycle are always drawn.
 */
export function linesOf(graph: Graph, open: ReadonlySet<string>, selected?: string): Line[] {
  const hubs = hubsOf(graph);
  const owners = new Map(graph.nodes.map(({ address, config }) => [address, config]));
  const ownerOf = (field: string) => owners.get(field) ?? "";
  const endAt = (field: string, facesHub: boolean): End =>
    !open.has(ownerOf(field)) || (facesHub && field !== selected)
      ? { config: ownerOf(field) }
      : { field };

  const isInner = ({ from, to }: GraphEdge) => ownerOf(from) === ownerOf(to);
  const isOfHub = ({ from, to }: GraphEdge) => hubs.needs.has(from) || hubs.neededBy.has(to);
  const innerCounts = countsOf(
    graph.edges.filter((edge) => isInner(edge) && !isOfHub(edge)).map(({ from }) => ownerOf(from)),
  );

  const lines = new Map<string, Line>();
  for (const edge of graph.edges) {
    const [toHub, fromHub] = [hubs.neededBy.has(edge.to), hubs.needs.has(edge.from)];
    const from = endAt(edge.from, toHub && !fromHub && !edge.cycle);
    const to = endAt(edge.to, fromHub && !toHub && !edge.cycle);
    const isCrowded = (innerCounts.get(ownerOf(edge.from)) ?? 0) > READABLE_EDGES;
    const isWanted = edge.cycle || edge.from === selected || edge.to === selected;
    if (isInner(edge) && ("config" in from || "config" in to || (isCrowded && !isWanted))) continue;
    const key = JSON.stringify([from, to]);
    if (!lines.get(key)?.edges.push(edge)) lines.set(key, { from, to, edges: [edge] });
  }
  return [...lines.values()];
}
