import type { GraphEdge } from "../../inspect/src/graph.js";

/** The fields that are 1 to `depth` edges from any of `starts`, in one direction. */
export function reach(
  edges: readonly GraphEdge[],
  starts: readonly string[],
  direction: "needs" | "neededBy",
  depth = Infinity,
): Set<string> {
  const next = new Map<string, string[]>();
  for (const { from, to } of edges) {
    const [near, far] = direction === "needs" ? [from, to] : [to, from];
    if (!next.get(near)?.push(far)) next.set(near, [far]);
  }
  const reached = new Set<string>();
  for (let step = 0, level = starts; step < depth && level.length; step++) {
    level = level
      .flatMap((address) => next.get(address) ?? [])
      .filter((address) => !reached.has(address) && reached.add(address));
  }
  return reached;
}
