import { fieldAt, report, type Branch, type Field } from "../../core/src/internal.js";
import type { Graph } from "../../inspect/src/graph.js";
import { reach } from "./reach.js";

/** The field itself or, for a child config, its fields and those of the children that are named after it. */
function addressesIn({ nodes }: Graph, { address, child }: Field): string[] {
  return child
    ? nodes.map((node) => node.address).filter((at) => at.startsWith(child.prefix))
    : [address];
}

/**
 * One field or config, what it needs, and what needs it, each to `depth` steps. A walk never turns
 * round, or one logger would bring in the whole application.
 */
export function focusOn(graph: Graph, root: Branch, address: string, depth: number): Graph {
  const field = fieldAt(root, address);
  if ("code" in field) throw report([field]);
  const centre = addressesIn(graph, field);
  const kept = new Set([
    ...centre,
    ...reach(graph.edges, centre, "needs", depth),
    ...reach(graph.edges, centre, "neededBy", depth),
  ]);
  const nodes = graph.nodes.filter((node) => kept.has(node.address));
  const owners = new Set(["", ...nodes.map(({ config }) => config)]);
  return {
    configs: graph.configs.filter((config) => owners.has(config.address)),
    nodes,
    edges: graph.edges.filter(({ from, to }) => kept.has(from) && kept.has(to)),
    problems: graph.problems.filter((found) =>
      [found.address, ...(found.cycle ?? [])].some((at) => kept.has(at)),
    ),
  };
}
