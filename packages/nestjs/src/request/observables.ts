import type { NestInterceptor } from "@nestjs/common";
import type { Observable, Subscriber, TeardownLogic } from "rxjs";
import { isObject } from "../../../core/src/internal.js";
import { whenListenerLeaves } from "./call.js";
import { forNest } from "../errors.js";
import type { Run } from "./run.js";

export const isObservable = (value: unknown): value is Observable<unknown> =>
  isObject(value) &&
  "lift" in value &&
  "subscribe" in value &&
  typeof value.lift === "function" &&
  typeof value.subscribe === "function";

/** Takes the class from the source, so that this package needs no RxJS of its own. */
export function observableLike(
  source: Observable<unknown>,
  subscribe: (subscriber: Subscriber<unknown>) => TeardownLogic,
): Observable<unknown> {
  // The cast: above a Subject, say, is the class whose constructor takes this function.
  let base = source as object;
  while (!Object.hasOwn(base, "pipe")) base = Reflect.getPrototypeOf(base) ?? source;
  return new (base.constructor as typeof Observable)(subscribe);
}

function failAfter(
  work: Promise<unknown> | undefined,
  subscriber: Subscriber<unknown>,
  error: unknown,
): void {
  const passOn = () => subscriber.error(forNest(error));
  if (work) void work.then(passOn);
  else passOn();
}

/** Tells of a failure that an interceptor might go on to catch, and holds it back until that is dealt with. */
export const onFailure = (
  source: Observable<unknown>,
  failed: () => Promise<unknown> | undefined,
): Observable<unknown> =>
  observableLike(source, (subscriber) =>
    source.subscribe({
      next: (value) => subscriber.next(value),
      error: (error) => failAfter(failed(), subscriber, error),
      complete: () => subscriber.complete(),
    }),
  );

/** Tells when the interceptor gets an error from what it calls, or stops waiting for an answer. */
export const noticing = (interceptor: NestInterceptor, gaveUp: () => void): NestInterceptor => ({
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

/** Subscribes inside a run's scopes, and commits them before the last value and the end go out. */
export const observeIn = (source: Observable<unknown>, begin: () => Run): Observable<unknown> =>
  observableLike(source, (subscriber) => {
    const run = begin();
    whenListenerLeaves(run.call, () => subscriber.unsubscribe());
    if (subscriber.closed) return run.cancel();
    const heldBack: unknown[] = [];
    let hasEnded = false;
    const flush = () => heldBack.length && subscriber.next(heldBack.pop());
    const complete = () => (flush(), subscriber.complete());
    const subscription = run.enter(() =>
      source.subscribe({
        next(value) {
          flush();
          if (!run.hasCommits) return subscriber.next(value);
          heldBack.push(value);
          // A stream cannot wait for its end. A value that the end follows at once is its answer.
          if (!run.hasOneAnswer) queueMicrotask(() => hasEnded || flush());
        },
        error(error) {
          hasEnded = true;
          if (!run.hasOneAnswer) flush();
          failAfter(run.fail(), subscriber, error);
        },
        complete() {
          hasEnded = true;
          const committing = run.succeed(heldBack[0]);
          if (committing) committing.then(complete, (error) => subscriber.error(error));
          else complete();
        },
      }),
    );
    return () => {
      subscription.unsubscribe();
      if (!hasEnded) run.cancel();
    };
  });
