import { isObject } from "../../../core/src/internal.js";
import type { RequestScopes } from "./request-scopes.js";

interface Path {
  readonly prev?: Path;
  readonly key?: string | number;
}

/** The part of GraphQLResolveInfo that places a resolver in its operation. */
export interface Info {
  readonly path?: Path;
  readonly variableValues?: unknown;
  readonly operation?: { readonly operation: string };
}

export function infoIn(args: readonly unknown[]): Info {
  const info = args.at(-1);
  return isObject(info) ? info : {};
}

/** By an operation's execution, and then by the key of a top-level field. */
const rootScopes = new WeakMap<object, Map<unknown, RequestScopes>>();

/** An object that all the resolvers of one execution share. */
function executionOf(args: readonly unknown[]): object | undefined {
  const { operation, variableValues } = infoIn(args);
  // Each event of a subscription is executed anew, and only the context stays.
  const shared = operation?.operation === "subscription" ? args.at(-2) : variableValues;
  return isObject(shared) ? shared : undefined;
}

/** The key, not the path's object: graphql-jit, which Mercurius can use, makes each resolver a path of its own. */
function rootKeyOf(args: readonly unknown[]): unknown {
  let root = infoIn(args).path;
  while (root?.prev) root = root.prev;
  return root?.key;
}

export function shareWithFields(args: readonly unknown[], scopes: RequestScopes): void {
  const execution = executionOf(args);
  if (!execution) return;
  const byKey = rootScopes.get(execution) ?? new Map<unknown, RequestScopes>();
  rootScopes.set(execution, byKey.set(rootKeyOf(args), scopes));
}

/** The scopes of the query, mutation or subscription that a field resolver is under, while they last. */
export function scopesAbove(args: readonly unknown[]): RequestScopes | undefined {
  const execution = executionOf(args);
  const scopes = execution && rootScopes.get(execution)?.get(rootKeyOf(args));
  return scopes?.isClosed ? undefined : scopes;
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isObject(value) && Symbol.asyncIterator in value;

/** Keeps the scopes open, and current, until a subscription's events end. Any other result stays as it is. */
export function subscriptionIn(
  scopes: Pick<RequestScopes, "hold" | "enterToRead" | "release">,
  args: readonly unknown[],
  result: unknown,
): unknown {
  const { operation, path } = infoIn(args);
  if (operation?.operation !== "subscription" || path?.prev || !isAsyncIterable(result))
    return result;
  const events = result[Symbol.asyncIterator]();
  let isOpen = true;
  scopes.hold();
  async function step(
    take: () => Promise<IteratorResult<unknown>> | undefined,
    isLast = false,
  ): Promise<IteratorResult<unknown>> {
    let event: IteratorResult<unknown> = { done: true, value: undefined };
    try {
      return (event = (await scopes.enterToRead(take)) ?? event);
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
