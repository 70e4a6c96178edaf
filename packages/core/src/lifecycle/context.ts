// Which scopes the running code belongs to, carried across `await` by AsyncLocalStorage.
import { builtinModule } from "../objects.js";
import { CLOSED, type RootStore, type ScopeContext, type Store } from "./store.js";

interface Context {
  /**
   * At most one for each container, the innermost first. A RootStore here means that the code is in
   * none of its scopes.
   */
  readonly stores: readonly Store[];
  /** The scope whose `commit` function is running, or started this code. */
  readonly committing: Store | undefined;
  /** The `Task` that started this code. */
  readonly task: object | undefined;
}

interface Storage {
  run<T>(context: Context, work: () => T): T;
  getStore(): Context | undefined;
}

/** One for all containers: on older Node, each one that is in use slows every promise. */
let storage: Storage | undefined;

/** Missing in a runtime that has no AsyncLocalStorage, such as a browser. */
export function findStorage(): Storage | undefined {
  if (storage) return storage;
  const Type = builtinModule<{ AsyncLocalStorage?: new () => Storage }>(
    "node:async_hooks",
  )?.AsyncLocalStorage;
  return (storage = Type && new Type());
}

export function runIn<T>(store: Store, work: () => T, committing?: Store): T {
  if (!storage) return work();
  const outer = storage.getStore();
  // Only the newest scope of each container is kept, or a job that schedules the next would keep
  // all earlier scopes in memory.
  const others = outer?.stores.filter(({ root }) => root !== store.root && root.phase !== CLOSED);
  const stores = others?.length ? [store, ...others] : [store];
  committing ??= outer?.committing;
  // A singleton that is being built belongs to no task, as it belongs to no scope.
  return storage.run({ stores, committing, task: store.parent && outer?.task }, work);
}

export function runInTask<T>(task: object, work: () => T): T {
  if (!storage) return work();
  const outer = storage.getStore();
  return storage.run({ stores: outer?.stores ?? [], committing: outer?.committing, task }, work);
}

export const taskUnderWay = (): object | undefined => storage?.getStore()?.task;

/** Where the runtime cannot tell, any code may be. */
export const isCommitCode = (scope: Store): boolean =>
  !storage || storage.getStore()?.committing === scope;

export const context: ScopeContext = {
  run: runIn,
  scopeUnderWay: (root) =>
    storage?.getStore()?.stores.find((store) => store.root === root && store.parent),
};

/** The scope under way, if it is one of a container that this one was forked from, or into. */
export function relativesScope({ sharing }: RootStore): Store | undefined {
  const found =
    sharing &&
    storage?.getStore()?.stores.find(({ root }) => root.sharing?.family === sharing.family);
  return found?.parent && found.root.sharing !== sharing ? found : undefined;
}
