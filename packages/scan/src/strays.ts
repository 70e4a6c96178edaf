// Finds the case behind an error that nothing caught. Where Node's modules are missing it does nothing.
import type { AsyncLocalStorage } from "node:async_hooks";
import { describeThrown } from "../../core/src/internal.js";

/** Takes the blame for stray errors. `isLate`: the error arose after its own work had ended. */
export type Owner = (error: unknown, isLate?: boolean) => void;

// Taken at once, before a test runner can put fake timers in their place.
const builtin = globalThis.process?.getBuiltinModule?.bind(globalThis.process);
const nextTick = builtin?.("node:process")?.nextTick.bind(undefined);
const nextTurn = builtin?.("node:timers")?.setImmediate;

let owners: AsyncLocalStorage<Owner> | undefined;
let watches = 0;
let ownerOfTheRest: Owner | undefined;
/** The owners whose work has just ended, each with the promises that have settled since. */
const closing = new Map<Owner, WeakSet<Promise<unknown>>>();

const currentOwner = () => owners?.getStore() ?? ownerOfTheRest;

// An error of the program around the scan must do what it would have done without these listeners.
// Where they are the only ones, they step aside and raise it again.
function onException(error: unknown): void {
  const owner = currentOwner();
  if (owner) return owner(error, closing.has(owner));
  if (process.listenerCount("uncaughtException") > 1) return;
  process.off("uncaughtException", onException);
  nextTick?.(() => {
    throw error;
  });
}

function onRejection(error: unknown, promise: Promise<unknown>): void {
  const owner = currentOwner();
  if (owner) return owner(error, closing.get(owner)?.has(promise));
  if (process.listenerCount("unhandledRejection") > 1) return;
  process.off("unhandledRejection", onRejection);
  void Promise.resolve().then(() => {
    throw error;
  });
  nextTurn?.(() => watches && listen());
}

function stopListening(): void {
  process.off("uncaughtException", onException).off("unhandledRejection", onRejection);
}

function listen(): void {
  stopListening();
  process.on("uncaughtException", onException).on("unhandledRejection", onRejection);
}

/** Sends stray errors to their owners, until the function that it gives is called. */
export function watchStrays(): () => void {
  const Storage = builtin?.("node:async_hooks")?.AsyncLocalStorage;
  if (!Storage) return () => {};
  owners ??= new Storage();
  if (!watches++) listen();
  return () => {
    if (--watches) return;
    stopListening();
    // While it is enabled, older versions of Node make every promise slower.
    owners?.disable();
  };
}

/** For a process or thread that does nothing but scan: from now on no stray error ends it. */
export function watchAllStrays(owner: Owner): void {
  ownerOfTheRest = owner;
  watchStrays();
}

/** The owner of what no case started, such as the timers of a shared object. */
export const noCase =
  (warn: (message: string) => void): Owner =>
  (error) =>
    warn(`An error that belongs to no case: ${describeThrown(error)}`);

/** Makes `owner` answer for all that `work` starts. */
export const runAs = <Result>(owner: Owner, work: () => Result): Result =>
  watches && owners ? owners.run(owner, work) : work();

function noteSettled(settled: WeakSet<Promise<unknown>>): () => void {
  try {
    // The cast: Node types what stops the hook as `Function`.
    const stop = builtin?.("node:v8").promiseHooks.onSettled((promise) => settled.add(promise));
    return stop as () => void;
  } catch {
    return () => {}; // a runtime without promise hooks
  }
}

/**
 * Waits for Node to report the rejections that an owner has left unhandled so far. That takes a turn
 * of the event loop, in which a timer may or may not fire. What arises meanwhile counts as late, so
 * that a row does not depend on that chance.
 */
export async function collectStrays(owner: Owner): Promise<void> {
  if (!watches || !nextTick || !nextTurn) return;
  await new Promise((drained) => nextTick(drained));
  const settled = new WeakSet<Promise<unknown>>();
  closing.set(owner, settled);
  const stop = noteSettled(settled);
  await new Promise((turned) => nextTurn(turned));
  stop();
  closing.delete(owner);
}
