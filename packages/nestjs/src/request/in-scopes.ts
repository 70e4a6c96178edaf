// A handler in the scopes that `current` reads, where no `around` opens them.
import type { Observable, Subscriber, TeardownLogic } from "rxjs";
import { forNest } from "../errors.js";
import { whenListenerLeaves, type Call, type Handle } from "./call.js";
import { HeldValues } from "./held-values.js";
import { failAfter, isObservable, observableLike } from "./observables.js";
import { Run } from "./run.js";

/** Subscribes inside a run's scopes, and commits them before the last value and the end go out. */
export function subscribeIn(
  run: Run,
  source: Observable<unknown>,
  subscriber: Subscriber<unknown>,
): TeardownLogic {
  whenListenerLeaves(run.call, () => subscriber.unsubscribe());
  if (subscriber.closed) return run.cancel();
  const held = new HeldValues(subscriber);
  const complete = () => (held.send(), subscriber.complete());
  const subscription = run.enter(() =>
    source.subscribe({
      next(value) {
        held.send();
        if (run.hasCommits) held.add(value, !run.hasOneAnswer);
        else subscriber.next(value);
      },
      error(error) {
        held.isFinal = true;
        if (!run.hasOneAnswer) held.send();
        failAfter(run.fail(), subscriber, error);
      },
      complete() {
        held.isFinal = true;
        const committing = run.succeed(held.last);
        if (committing) committing.then(complete, (error) => subscriber.error(error));
        else complete();
      },
    }),
  );
  return () => {
    subscription.unsubscribe();
    if (!held.isFinal) run.cancel();
  };
}

/** The run stays open for Nest to subscribe, which it does in this turn, or never if the client has left. */
function untilSubscribed(run: Run, source: Observable<unknown>): Observable<unknown> {
  let isClaimed = false;
  setImmediate(() => {
    if (!isClaimed) run.cancel();
    isClaimed = true;
  });
  return observableLike(source, (subscriber) => {
    const claimed = isClaimed ? new Run(run.call) : run;
    isClaimed = true;
    return subscribeIn(claimed, source, subscriber);
  });
}

/** The common case, kept to one promise unless there is something to commit. */
export function runInScopes(call: Call, handle: Handle): Promise<unknown> {
  const run = new Run(call);
  return run.enter(handle).then(
    (result) => {
      if (isObservable(result)) return untilSubscribed(run, result);
      const answer = run.adapt(result);
      return run.succeed(answer)?.then(() => answer) ?? answer;
    },
    async (error: unknown) => {
      await run.fail();
      throw forNest(error);
    },
  );
}
