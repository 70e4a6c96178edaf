// A handler whose interceptors are in its scopes too, so that they may use `current`, and their
// failure stops the commit.
import type { NestInterceptor } from "@nestjs/common";
import type { Observable } from "rxjs";
import { forNest } from "../errors.js";
import { intercept, type Call, type Handle } from "./call.js";
import { runInScopes, subscribeIn } from "./in-scopes.js";
import { failAfter, isObservable, observableLike } from "./observables.js";
import { Run } from "./run.js";

/** Tells when the interceptor gets an error from what it calls, or stops waiting for an answer. */
const noticing = (interceptor: NestInterceptor, gaveUp: () => void): NestInterceptor => ({
  intercept(context, next) {
    const watched = (source: Observable<unknown>) =>
      observableLike(source, (subscriber) => {
        let hasAnswered = false;
        const subscription = source.subscribe({
          next: (value) => ((hasAnswered = true), subscriber.next(value)),
          error: (error) => (gaveUp(), subscriber.error(error)),
          complete: () => ((hasAnswered = true), subscriber.complete()),
        });
        return () => (hasAnswered || gaveUp(), subscription.unsubscribe());
      });
    return interceptor.intercept(context, { handle: () => watched(next.handle()) });
  },
});

/** An interceptor might go on to catch a failure, so that is held back until the run has rolled back. */
const rollingBackOnFailure = (run: Run, source: Observable<unknown>): Observable<unknown> =>
  observableLike(source, (subscriber) =>
    source.subscribe({
      next: (value) => subscriber.next(value),
      error: (error) => failAfter(run.attemptFailed(), subscriber, error),
      complete: () => subscriber.complete(),
    }),
  );

async function firstAttempt(run: Run, handle: Handle): Promise<unknown> {
  run.handlerBegan();
  try {
    const result = await run.enter(handle);
    const isStream = isObservable(result);
    const answer = isStream ? rollingBackOnFailure(run, result) : run.adapt(result);
    run.handlerSettled(isStream ? "unanswered" : "answer");
    return answer;
  } catch (error) {
    run.handlerSettled("unanswered");
    await run.attemptFailed();
    throw forNest(error);
  }
}

export function runIntercepted(call: Call, handle: Handle): Promise<unknown> {
  /** Each subscription to the interceptors has a run. */
  let latest: Run | undefined;
  let attempted: Run | undefined;
  /** What the interceptors have done with the first attempt of the latest run. */
  let isGivenUp = false;
  let isRepeated = false;

  function attempt(): Promise<unknown> {
    if (latest && latest !== attempted && !latest.hasEnded) {
      isGivenUp = isRepeated = false;
      return firstAttempt((attempted = latest), handle);
    }
    // A retry gets scopes of its own, or it would commit what the failed attempt left half done.
    isRepeated = true;
    return Promise.resolve(latest?.handlerRepeated(isGivenUp)).then(() =>
      runInScopes(call, handle),
    );
  }

  const giveUp = () => void (isGivenUp ||= !isRepeated);
  const interceptors = call.interceptors.map((each) => noticing(each, giveUp));
  return intercept(call, interceptors, attempt).then((result) => {
    // The cast: with interceptors, Nest always gives an Observable. They run when it is subscribed to.
    const chain = result as Observable<unknown>;
    return observableLike(chain, (subscriber) =>
      subscribeIn((latest = new Run(call)), chain, subscriber),
    );
  });
}
