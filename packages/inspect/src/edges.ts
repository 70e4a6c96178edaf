import type { ConfigState } from "../../core/src/internal.js";

/** The fields that one field refers to, through its anonymous steps: by id, whether only lazily. */
export function dependenciesOf({ plan, graph }: ConfigState, id: number): Map<number, boolean> {
  const found = new Map<number, boolean>();
  // The eager steps come first, so that a field reached both ways counts as eager.
  const eager = new Set([id]);
  const lazy = new Set<number>();
  for (const steps of [eager, lazy]) {
    for (const step of steps) {
      const { kind, deps } = graph.node(step);
      const isLazy = steps === lazy || !!kind.isLazy;
      for (const dep of deps) {
        if (dep >= plan.fields.length) (isLazy ? lazy : eager).add(dep);
        else found.set(dep, isLazy && found.get(dep) !== false);
      }
    }
  }
  return found;
}
