import { commit, mayCommit } from "../lifecycle/commit.js";
import { close } from "../lifecycle/dispose.js";
import type { Store } from "../lifecycle/store.js";
import { isObject } from "../objects.js";

declare const console: { error(...what: unknown[]): void };

/** A disposal failed after the work had. The work's error is the one to throw, so this is logged and attached. */
function keepSecondFailure(first: unknown, second: unknown): void {
  console.error(second);
  if (isObject(first) && !("suppressed" in first)) {
    Reflect.defineProperty(first, "suppressed", { value: second, configurable: true });
  }
}

/** Some work inside the store has ended, and something may be waiting for the last of it. */
export function noteEnd({ scopesAtWork, tasks, draining }: Store): void {
  if (scopesAtWork) return;
  if (!tasks?.awaited) draining?.end();
  tasks?.wakeIfIdle();
}

/** Tells the stores round a scope that its `withScope` begins or ends, which `drain` waits for. */
function setAtWork(scope: Store, isAtWork: boolean): void {
  scope.isAtWork = isAtWork;
  for (let outer = scope.parent; outer; outer = outer.parent) {
    outer.scopesAtWork += isAtWork ? 1 : -1;
    noteEnd(outer);
  }
}

/** Settles when every `withScope` and task inside a store has ended. From now on, `openScope` refuses other work. */
export function drain(store: Store): Promise<void> {
  // A handler that drains its own container would wait for itself.
  store.tasks?.excuseCaller();
  if (!store.draining) {
    let end = () => {};
    const ended = new Promise<void>((resolve) => (end = resolve));
    store.draining = { end, ended };
    noteEnd(store);
  }
  return store.draining.ended;
}

/** Awaits the work, commits if it succeeded, and always disposes. */
export async function runInScope<Scope>(
  store: Store,
  scope: Scope,
  work: (scope: Scope) => unknown,
  beforeClose: (scope: Scope) => void,
): Promise<unknown> {
  setAtWork(store, true);
  try {
    let result: unknown;
    try {
      result = await work(scope);
      // Asked again in the turn that closes the scope, so that no build slips in between.
      while (mayCommit(store)) await commit(store);
    } catch (thrown) {
      beforeClose(scope);
      await close(store)?.catch((second: unknown) => keepSecondFailure(thrown, second));
      throw thrown;
    }
    beforeClose(scope);
    const closing = close(store);
    if (closing) await closing;
    return result;
  } finally {
    setAtWork(store, false);
  }
}
