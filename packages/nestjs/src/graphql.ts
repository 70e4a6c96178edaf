import { isObject } from "../../core/src/internal.js";
import type { RequestScopes } from "./request-scopes.js";

interface Path {
  readonly prev?: Path;
}

/** The part of GraphQLResolveInfo that places a resolver in its operation. */
export interface Info {
  readonly path?: Path;
  readonly operation?: { readonly operation: string };
}

export function infoIn(args: readonly unknown[]): Info {
  const info = args.at(-1);
  return isObject(info) ? info : {};
}

const rootScopes = new WeakMap<object, RequestScopes>();

/** Each event of a subscription has new paths, and only the context stays. */
function rootOf(args: readonly unknown[]): object | undefined {
  const { path, operation } = infoIn(args);
  const context = args.at(-2);
  if (operation?.operation === "subscription") return isObject(context) ? context : undefined;
  let root = path;
  while (root?.prev) root = root.prev;
  return root;
}

export function shareWithFields(args: readonly unknown[], scopes: RequestScopes): void {
  const root = rootOf(args);
  if (root) rootScopes.set(root, scopes);
}

/** The scopes of the query, mutation or subscription that a field resolver is under, while they last. */
export function scopesAbove(args: readonly unknown[]): RequestScopes | undefined {
  const root = rootOf(args);
  const scopes = root && rootScopes.get(root);
  return scopes?.isClosed ? undefined : scopes;
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isObject(value) && Symbol.asyncIterator in value;

/** Keeps the scopes open, and current, until a subscription's events end. */
export function subscriptionIn(scopes: RequestScopes, result: unknown): unknown {
  if (!isAsyncIterable(result)) return result;
  const events = result[Symbol.asyncIterator]();
  let isOpen = true;
  scopes.hold();
  async function step(
    take: () => Promise<IteratorResult<unknown>> | undefined,
    isLast = false,
  ): Promise<IteratorResult<unknown>> {
    let event: IteratorResult<unknown> = { done: true, value: undefined };
    try {
      return (event = (await scopes.enter(take)) ?? event);
    } finally {
      if (isOpen && (event.done || isLast)) {
        isOpen = false;
        scopes.release();
      }
    }
  }
  const subscription: AsyncIterableIterator<unknown> = {
    next: () => step(() => events.next()),
    return: (value) => step(() => events.return?.(value), true),
    throw: (error) => step(() => (events.throw ? events.throw(error) : events.return?.()), true),
    [Symbol.asyncIterator]: () => subscription,
  };
  return subscription;
}
