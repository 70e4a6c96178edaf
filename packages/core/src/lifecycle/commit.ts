import { eagerEdges } from "../graph/analysis.js";
import type { Graph } from "../graph/graph.js";
import { appended, cached, NONE } from "../objects.js";
import { findStorage, isCommitCode, runIn } from "./context.js";
import { sortByDependency } from "./order.js";
import {
  beginTask,
  endTask,
  phaseOf,
  refuseDisposed,
  stopRunning,
  whenIdle,
  type ScopeHooks,
  type Store,
} from "./store.js";

/** Whether `commit` has anything to do. */
export const mayCommit = ({ uncommitted, work, phase }: Store): boolean =>
  !!(uncommitted?.length || (work?.pending && !phase));

/**
 * Commits what a scope built, through the scoped kind's hook, so that a program without scoped specs
 * does not bundle that code.
 */
export async function commit(store: Store): Promise<void> {
  // A build that nobody awaited may still give something to commit, also one that began during a commit.
  while (mayCommit(store)) {
    const kind: ScopeHooks | undefined = store.uncommitted?.[0]?.recipe.kind;
    await (store.work?.pending && !store.phase ? whenIdle(store.work) : kind?.commit?.(store));
  }
}

const graphsWithLazyCommits = new WeakMap<Graph, boolean>();

/** Whether a `lazy` or a `current` leads to a field that has a `commit`. */
const hasLazyCommits = ({ root: { graph, config } }: Store): boolean =>
  cached(graphsWithLazyCommits, graph, () => {
    const below = (ids: readonly number[]) => [...graph.reach(ids, ({ deps }) => deps)];
    const lazy = below(config.plan.fieldIds).filter((id) => graph.node(id).kind.isLazy);
    return below(lazy).some((id) => graph.node(id).recipe?.options.commit);
  });

/** Dependents first. The first failure ends it, and is thrown as it is. */
export async function runCommits(store: Store): Promise<void> {
  const { root, uncommitted: entries = [] } = store;
  // The scope was disposed first, which rolled its transactions back. `withScope` must fail.
  if (phaseOf(store)) {
    refuseDisposed(store, root.graph.node(entries[0].id).field.address);
  }
  // An async context slows every promise, so it is used only where something will ask for it.
  const isTracked = (root.context ?? hasLazyCommits(store)) && findStorage();
  const committed = (store.committed ??= []);
  const work = beginTask(store);
  try {
    // A commit may build more.
    for (let entry; sortByDependency(root, entries), (entry = entries.pop());) {
      const { id, made, recipe } = entry;
      const run = () => recipe.options.commit?.(made as never); // the compiler has matched the two
      work.running = appended(work.running, id);
      try {
        await (isTracked ? runIn(store, run, store) : run());
        committed.push(id);
      } finally {
        stopRunning(work, id);
      }
    }
  } finally {
    endTask(store, work);
  }
}

/**
 * Once a scope's commits have begun, a write to a transaction may be lost. So a `commit` function is
 * refused what has been committed already, and any other code whatever has a `commit` or needs one.
 */
export function refuseCommitted(scope: Store, id: number): void {
  const { graph } = scope.root;
  const isCommit = !scope.phase && isCommitCode(scope);
  const eager = eagerEdges(graph);
  for (const at of graph.reach([id], ({ deps }, from) => (isCommit ? eager(from) : deps))) {
    const node = graph.node(at);
    const isRefused = isCommit
      ? (scope.committed ?? NONE).some((done) => done === at)
      : node.recipe?.options.commit && node.scope === scope.name;
    if (isRefused) refuseDisposed(scope, node.field.address);
  }
}
