import { describeThrown, DisposeError, problem } from "../errors.js";
import { reachesSecret } from "../graph/origins.js";
import { isObject } from "../objects.js";
import { sortByDependency } from "./order.js";
import { disposerOf, usesOwnDisposer } from "./ownership.js";
import {
  beginTask,
  CLOSED,
  CLOSING,
  endTask,
  forgetWork,
  innerScopes,
  whenIdle,
  workOf,
  type DisposalFault,
  type OpenWork,
  type Owned,
  type RootStore,
  type Store,
} from "./store.js";

/** What a node's code threw, unless that code was given a secret, which it may have quoted. */
export const describeCause = ({ graph }: RootStore, id: number, thrown: unknown): string =>
  reachesSecret(graph, graph.node(id).field.id)
    ? "see the cause, not quoted as it may hold a secret"
    : describeThrown(thrown);

export function disposeError(root: RootStore, faults: readonly DisposalFault[]): DisposeError {
  const problems = faults.map(([id, thrown]) => {
    const message = `its disposer threw: ${describeCause(root, id, thrown)}`;
    return problem("DISPOSE", root.graph.node(id).field.address, message);
  });
  const errors = faults.map(([, thrown]) => thrown);
  return Object.assign(new DisposeError(problems, root.config.title, { cause: errors[0] }), {
    errors,
  });
}

/**
 * Puts a store's objects in order for disposal from the end. Where two fields give one object, its
 * own disposer runs at the last of them, and not at all if either has a `dispose` function.
 */
export function arrange(root: RootStore, owned: Owned[]): void {
  if (owned.length < 2) return;
  sortByDependency(root, owned);
  const covered = new Set<unknown>();
  for (const entry of owned) if (!usesOwnDisposer(entry)) covered.add(entry.made);
  let kept = 0;
  for (const entry of owned) {
    if (!usesOwnDisposer(entry) || !covered.has(entry.made)) owned[kept++] = entry;
    covered.add(entry.made);
  }
  owned.length = kept;
}

function noteFault(work: OpenWork, id: number, thrown: unknown): void {
  // Node's servers refuse to close twice, or without having listened. Closed is all that is wanted.
  const isClosed = isObject(thrown) && "code" in thrown && thrown.code === "ERR_SERVER_NOT_RUNNING";
  if (!isClosed) (work.faults ??= []).push([id, thrown]);
}

/** `arranged` is given for a store that is closing, whose next disposer then runs in the same turn. */
async function awaitDisposer(
  store: Store,
  id: number,
  result: unknown,
  arranged?: number,
): Promise<void> {
  const work = beginTask(store);
  work.disposing = [...work.disposing, id];
  try {
    await result;
  } catch (thrown) {
    noteFault(work, id, thrown);
  }
  work.disposing = work.disposing.filter((other) => other !== id);
  endTask(store, work);
  if (arranged !== undefined) return drain(store, work, arranged);
}

function callOwnDisposer(made: unknown): unknown {
  const method = disposerOf(made);
  if (typeof method === "function") return Reflect.apply(method, made, []);
  throw new TypeError("it has no Symbol.dispose. Make dispose a function.");
}

/** Runs one disposer, and notes its failure. It gives a promise only if the disposer did. */
export function runDisposer(
  store: Store,
  { id, made, recipe }: Owned,
  arranged?: number,
): Promise<void> | undefined {
  const option = recipe.options.dispose;
  try {
    // The cast: the compiler has matched the option to the target.
    const result = typeof option === "function" ? option(made as never) : callOwnDisposer(made);
    if (isObject(result) && "then" in result) return awaitDisposer(store, id, result, arranged);
  } catch (thrown) {
    noteFault(workOf(store), id, thrown);
  }
  return undefined;
}

async function closeInnerScopes(work: OpenWork): Promise<void> {
  const scopes = innerScopes(work);
  const works = scopes.map((scope) => scope.work);
  await Promise.allSettled(scopes.map(async (scope) => close(scope)));
  for (const inner of works) if (inner?.faults) (work.faults ??= []).push(...inner.faults);
}

function markClosed(store: Store): void {
  store.phase = CLOSED;
  if (store.sharing) return store.sharing.release();
  if (store.work) forgetWork(store);
  if (!store.parent) store.root.slots.fill(undefined);
}

/** Disposes what a store owns, and what its disposers build meanwhile. `arranged` entries are in order. */
function drain(store: Store, work: OpenWork, arranged: number): Promise<void> | undefined {
  for (;;) {
    let waiting: Promise<unknown> | undefined = work.firstScope
      ? closeInnerScopes(work)
      : work.pending
        ? whenIdle(work)
        : undefined;
    const isInOrder =
      arranged > 0 && work.owned.length === arranged && !store.sharing?.needsClaim();
    if (!isInOrder) waiting ??= store.sharing?.claim();
    if (waiting) return waiting.then(() => drain(store, work, arranged));
    const { owned } = work;
    if (!isInOrder) arrange(store.root, owned);
    const entry = owned.pop();
    if (!entry) break;
    const rest = runDisposer(store, entry, (arranged = owned.length));
    if (rest) return rest;
  }
  markClosed(store);
  return work.faults && Promise.reject(disposeError(store.root, work.faults));
}

export const DONE = Promise.resolve();

/** Disposes a container or scope. It gives a promise only if there is something to wait for or to report. */
export function close(store: Store): Promise<void> | undefined {
  const { work } = store;
  if (!work) return void markClosed(store);
  // A disposer that calls `dispose` comes here before there is a promise to share.
  if (store.phase) return work.disposal ?? DONE.then(() => work.disposal);
  store.phase = CLOSING;
  return (work.disposal = drain(store, work, 0));
}
