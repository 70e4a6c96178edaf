// Under Nest, modules reach each other through `provided`, which names a class and not a field.
import type { ConfigState } from "../../core/src/internal.js";
import type { GraphEdge } from "../../inspect/src/graph.js";

/** An edge for each `provided` class that just one field makes. Nest's modules are not consulted. */
export function providedEdges({ graph, plan: { fields } }: ConfigState): GraphEdge[] {
  const makers = new Map<unknown, string | undefined>();
  for (const { id, address } of fields) {
    const { isConstructed, target } = graph.node(id);
    if (isConstructed) makers.set(target, makers.has(target) ? undefined : address);
  }
  return fields.flatMap(({ id, address: from }) => {
    const taken = (withLazy: boolean) => {
      const inner = graph.reach([id], ({ deps, kind }) =>
        kind.isLazy && !withLazy ? [] : deps.filter((dep) => dep >= fields.length),
      );
      const nodes = [...inner].map((each) => graph.node(each));
      const provided = nodes.filter(({ kind }) => kind.name.startsWith("provided"));
      return new Set(provided.flatMap(({ target }) => makers.get(target) ?? []));
    };
    const eager = taken(false);
    return [...taken(true)].map((to) => ({ from, to, lazy: !eager.has(to), cycle: false }));
  });
}
