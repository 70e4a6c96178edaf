import { isObject } from "../objects.js";
import { sortByDependency } from "./order.js";
import {
  beginTask,
  endTask,
  phaseOf,
  refuseDisposed,
  stopRunning,
  whenIdle,
  type Store,
} from "./store.js";

declare const console: { error(...what: unknown[]): void };

/** Whether `commit` has anything to do. */
export const mayCommit = ({ uncommitted, work, phase }: Store): boolean =>
  !!(uncommitted?.length || (work?.pending && !phase));

/** Commits what a scope built. The kind brings the code, so a program without scoped specs has none of it. */
export async function commit(store: Store): Promise<void> {
  // A build that nobody awaited may still give something to commit, also one that began during a commit.
  while (mayCommit(store)) {
    await (store.work?.pending && !store.phase
      ? whenIdle(store.work)
      : store.uncommitted?.[0].recipe.kind.commit?.(store));
  }
}

/** Dependents first. The first failure ends it, and is thrown as it is. */
export async function runCommits(store: Store): Promise<void> {
  const { root, uncommitted: entries = [] } = store;
  // Its objects are rolled back by now, so the work must not pass for done.
  if (phaseOf(store)) {
    refuseDisposed(store, root.graph.node(entries[0].id).field.address);
  }
  const work = beginTask(store);
  try {
    // A commit may build more.
    for (let entry; sortByDependency(root, entries), (entry = entries.pop());) {
      work.running.push(entry.id);
      try {
        await entry.recipe.options.commit?.(entry.made as never); // the compiler has matched the two
      } finally {
        stopRunning(work, entry.id);
      }
    }
  } finally {
    endTask(store, work);
  }
}

/** A disposal failed after the work had. The work's error is the one to throw, so this is logged and attached. */
export function keepSecondFailure(first: unknown, second: unknown): void {
  console.error(second);
  if (isObject(first) && !("suppressed" in first)) {
    Reflect.defineProperty(first, "suppressed", { value: second, configurable: true });
  }
}
