import type { Observable, Subscriber, TeardownLogic } from "rxjs";
import { isObject } from "../../../core/src/internal.js";
import { forNest } from "../errors.js";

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

/** Passes an error on once the rollback, if there is one, is done. */
export function failAfter(
  work: Promise<unknown> | undefined,
  subscriber: Subscriber<unknown>,
  error: unknown,
): void {
  const passOn = () => subscriber.error(forNest(error));
  if (work) void work.then(passOn);
  else passOn();
}
