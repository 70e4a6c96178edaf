import { AsyncLocalStorage } from "node:async_hooks";

type Entries = readonly { readonly context: object; readonly value: unknown }[];

// One for all instances: before Node 24, each AsyncLocalStorage slows every promise, for good.
const storage = new AsyncLocalStorage<Entries>();

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === "function"; // only a probe

/** A value that follows async calls. */
export class Context<Value> {
  get value(): Value | undefined {
    const entry = storage.getStore()?.find(({ context }) => context === this);
    return entry?.value as Value | undefined; // as `run` put it there
  }

  /** A lazy query that `work` returns is started here, and not wherever it is awaited. */
  run<T>(value: Value | undefined, work: () => T): T | Promise<Awaited<T>> {
    const own = { context: this, value };
    const others = storage.getStore()?.filter(({ context }) => context !== this);
    return storage.run(others ? [own, ...others] : [own], () => started(work()));
  }
}

function started<T>(result: T): T | Promise<Awaited<T>> {
  if (!isThenable(result) || result.constructor === Promise) return result;
  return new Promise<unknown>((resolve, reject) => {
    result.then(resolve, reject);
  }) as Promise<Awaited<T>>; // what the thenable gives
}
