import { describeThrown } from "../../core/src/internal.js";
import { collectStrays, runAs, type Owner } from "./strays.js";

/** `isAbandoned`: the case was given up on, and its code may still be running. */
export type Outcome<Result> = { result: Result } | { error: unknown; isAbandoned?: boolean };

type Timer = ReturnType<typeof setTimeout>;

interface AttemptOptions {
  /** The case's place in the scan, from 0. */
  readonly index: number;
  readonly timeoutMs?: number;
  /** Told of an error that came after the case's row was settled. */
  readonly warn: (message: string) => void;
}

/** The longest delay that a timer can hold. */
export const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** How long a case may take to end after a stray error, and to be disposed once it is abandoned. */
export const GRACE_MS = 2000;

export const timeoutError = (ms: number): Error =>
  Object.assign(new Error(`the case timed out after ${ms} ms.`), { name: "TimeoutError" });

/** Says whether the work ended in time. */
export async function waitBriefly(work: Promise<unknown>, ms = GRACE_MS): Promise<boolean> {
  let timer: Timer | undefined;
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, ms, false)));
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Runs a case and its clean-up, until they end, run out of time, or cause a stray error. */
export async function attempt<Result>(
  work: () => Result,
  cleanUp: () => Promise<void> | undefined,
  cleanUpAbandoned: () => Promise<void> | undefined,
  { index, timeoutMs, warn }: AttemptOptions,
): Promise<Outcome<Awaited<Result>>> {
  let failure: { error: unknown } | undefined;
  let isOver = false;
  let abandon = () => {};
  const abandoned = new Promise<undefined>((resolve) => (abandon = () => resolve(undefined)));
  let graceTimer: Timer | undefined;
  const owner: Owner = (error, isLate) => {
    if (isOver || isLate)
      return warn(`Case ${index + 1} threw after it had ended: ${describeThrown(error)}`);
    failure ??= { error };
    // The case may be waiting for the very callback that threw, and so never end.
    graceTimer ??= setTimeout(abandon, GRACE_MS);
  };

  async function workAndCleanUp(): Promise<Outcome<Awaited<Result>>> {
    let outcome: Outcome<Awaited<Result>>;
    try {
      outcome = { result: await work() };
    } catch (error) {
      outcome = failure ??= { error };
    }
    try {
      await cleanUp();
    } catch (error) {
      // A disposer that fails as well must not hide why the case failed.
      failure ??= { error };
    }
    return outcome;
  }

  function timeOut() {
    failure ??= { error: timeoutError(timeoutMs ?? 0) };
    abandon();
  }

  const startedAt = performance.now();
  const timer = timeoutMs && setTimeout(timeOut, timeoutMs);
  const outcome = await Promise.race([runAs(owner, workAndCleanUp), abandoned]);
  clearTimeout(timer);
  // A case that blocks the thread keeps the timer from firing.
  if (timeoutMs && performance.now() - startedAt > timeoutMs) timeOut();
  if (outcome) await collectStrays(owner);
  clearTimeout(graceTimer);
  isOver = true;
  if (outcome) return failure ?? outcome;
  const error = failure?.error;
  await waitBriefly(runAs(owner, async () => cleanUpAbandoned()).catch(() => {}));
  return { error, isAbandoned: true };
}
