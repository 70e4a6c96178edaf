import { commit, keepSecondFailure, mayCommit } from "../lifecycle/commit.js";
import { close } from "../lifecycle/dispose.js";
import type { Store } from "../lifecycle/store.js";

/** Awaits the work, commits if it succeeded, and always disposes. */
export async function runInScope<Scope>(
  store: Store,
  scope: Scope,
  work: (scope: Scope) => unknown,
  beforeClose: (scope: Scope) => void,
): Promise<unknown> {
  let result: unknown;
  try {
    result = await work(scope);
    // Asked again in the turn that closes the scope, so that no build slips in between.
    while (mayCommit(store))
      await (store.root.context?.conclude(store, () => commit(store)) ?? commit(store));
  } catch (thrown) {
    beforeClose(scope);
    await close(store)?.catch((second: unknown) => keepSecondFailure(thrown, second));
    throw thrown;
  }
  beforeClose(scope);
  const closing = close(store);
  if (closing) await closing;
  return result;
}
