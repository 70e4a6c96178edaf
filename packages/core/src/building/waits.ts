import { NEEDS_AWAIT } from "../graph/analysis.js";
import { scopeFor, type RootStore, type Store, type Wait } from "../lifecycle/store.js";
import { NONE } from "../objects.js";
import { SCOPED, SINGLETON } from "../specs/kind.js";

/**
 * What must be awaited for a node, after which all else builds synchronously. It stops at
 * perturbed nodes, so it holds for every config that perturbs the same fields.
 */
function findWaits({ graph, analysis }: RootStore, start: number): readonly Wait[] {
  const waits: Wait[] = [];
  graph.reach([start], (node, id) => {
    if (!(analysis.flags[id] & NEEDS_AWAIT)) return NONE;
    const { life, kind, assembler } = node;
    const isPlanned = node === graph.base[id];
    const isLongLived = life === SINGLETON || node.scope !== undefined;
    if (isPlanned && !(isLongLived || node.isAsync || kind.choose || assembler?.inner.length)) {
      return node.needs;
    }
    waits.push({ id, kept: isPlanned && life <= SCOPED ? node : undefined });
    return NONE;
  });
  return waits;
}

export const waitsFor = (root: RootStore, id: number): readonly Wait[] =>
  (root.program.waits[id] ??= findWaits(root, id));

export function isBuilt(store: Store, { id, kept }: Wait): boolean {
  if (kept?.life !== SCOPED) return store.root.slots[id] !== undefined;
  const scope = scopeFor(store, kept.scope);
  return !!scope && (scope.scopedSlots[kept.slot] !== undefined || !!scope.builtUndefined?.has(id));
}

export function areBuilt(store: Store, waits: readonly Wait[]): boolean {
  for (const wait of waits) if (!isBuilt(store, wait)) return false;
  return true;
}

/** Whether a node can be built with nothing to wait for. */
export const isReady = (store: Store, id: number): boolean =>
  areBuilt(store, waitsFor(store.root, id));
