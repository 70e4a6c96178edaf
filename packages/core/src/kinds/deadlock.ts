// An async factory that awaits one of its own dependents would wait for ever.
import { refuseCycle, runningFrame } from "../building/build.js";
import type { Frame } from "../building/frame.js";
import { arrows } from "../errors.js";
import { eagerEdges, flagsOf, ON_LAZY_CYCLE } from "../graph/analysis.js";
import { shortestRoute } from "../graph/components.js";
import { scopeFor, type Store } from "../lifecycle/store.js";
import { SCOPED, SINGLETON } from "../specs/kind.js";
import { warn } from "../warnings.js";

declare function setTimeout(run: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

const PATIENCE_MS = 3000;

/** The cycle that closes if a node's factory waits for `id`. Empty if `id` does not need that node. */
function cycleThrough({ root }: Store, factory: number, id: number): number[] {
  const route =
    id === factory ? [id] : shortestRoute(id, eagerEdges(root.graph), (at) => at === factory);
  return route.length ? [factory, ...route] : route;
}

/**
 * Refuses an async factory that asks for its own dependent before its first `await`. Only until then
 * is the caller known.
 */
export function refuseDeadlock(store: Store, id: number): void {
  const { root } = store;
  const asker = runningFrame(root);
  if (!asker?.node.isAsync) return;
  for (let at: Frame | undefined = asker; at; at = at.parent) {
    const { life, scope } = at.node;
    const isShared = life === SINGLETON || (life === SCOPED && scopeFor(store, scope) === at.store);
    const cycle = isShared ? cycleThrough(store, at.id, id) : [];
    if (cycle.length) {
      refuseCycle(
        root,
        cycle,
        "An async factory asked for this before it had finished, and would wait for ever. Ask for it later.",
      );
    }
  }
}

/**
 * Later it may as well be an event handler that asks, and that can wait. So this only warns, if the
 * wait is long. It gives what to call when the wait is over.
 */
export function watchForDeadlock(store: Store, id: number): (() => void) | undefined {
  const { analysis, graph } = store.root;
  if (!(flagsOf(analysis, graph, id) & ON_LAZY_CYCLE)) return undefined;
  for (let at: Store | undefined = store; at; at = at.parent) {
    const { work } = at;
    for (const factory of work?.running ?? []) {
      const cycle =
        flagsOf(analysis, graph, factory) & ON_LAZY_CYCLE ? cycleThrough(store, factory, id) : [];
      if (!cycle.length) continue;
      const timer = setTimeout(() => {
        if (!work?.running.includes(factory)) return;
        const { address } = graph.node(id).field;
        const route = graph.addresses(cycle);
        warn(
          "LONG_WAIT",
          "",
          `a call for ${address} has waited ${PATIENCE_MS / 1000} s for the factory of ${route[0]}. ` +
            `If that factory made the call (${arrows(route)}), neither can end. Make it after the factory has returned.`,
        );
      }, PATIENCE_MS);
      return () => clearTimeout(timer);
    }
  }
  return undefined;
}
