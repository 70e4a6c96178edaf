// The scopes that request-scoped providers open. Nest builds those first, so they have to last
// through middleware and guards, whether or not a handler follows.
import type { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { ContextId } from "@nestjs/core";
import { ExecutionContextHost } from "@nestjs/core/helpers/execution-context-host.js";
import { REQUEST_CONTEXT_ID } from "@nestjs/core/router/request/request-constants.js";
import { fail, isObject } from "../../../core/src/internal.js";
import { OpenScope } from "./open-scope.js";
import { RequestScopes } from "./request-scopes.js";
import type { ServedContainer } from "./served.js";
import { rawOf, responseTo, whenAnswered, whenLinked } from "../transports/responses.js";
import { describeRequest, requestIn } from "../transports/transports.js";

/** Scopes that several handlers may share: those of a GraphQL operation, say, or of a connection. */
export class SharedScopes extends RequestScopes {
  /** The handlers that will commit these scopes when the last of them succeeds. */
  running = 0;
  /** Whether the scopes have been committed, or a handler has failed in them. */
  isDecided = false;
  isWatched = false;
  /** Says that the handler is done, and no exception filter will follow it. */
  skipAnswer: (() => void) | undefined;

  holdDuring<T>(work: Promise<T>): Promise<T> {
    this.hold();
    return work.finally(() => this.release());
  }

  holdUntilAnswered(request: unknown): void {
    this.hold();
    whenLinked(request, (response) => {
      this.skipAnswer = whenAnswered(response, () => this.release());
    });
  }

  /** Nothing holds them between two of Nest's steps, but the next begins in the same turn. */
  protected override close(): void {
    if (!this.isEmpty) setImmediate(() => this.isHeld || super.close());
  }
}

/** By Nest's id for a request, and by the objects that a handler's arguments lead to. */
const known = new WeakMap<object, SharedScopes>();

const contextIdOf = (request: unknown): ContextId | undefined =>
  // The cast: Nest leaves the id under this key.
  isObject(request) ? (Reflect.get(request, REQUEST_CONTEXT_ID) as ContextId) : undefined;

const keyOf = (request: unknown): object | undefined =>
  contextIdOf(request) ?? contextIdOf(rawOf(request));

export function scopesOfContext(key: object): SharedScopes {
  const scopes = known.get(key) ?? new SharedScopes();
  known.set(key, scopes);
  return scopes;
}

/** What providers have opened for the request that a guard or handler is called with. */
export function sharedScopes(type: string, args: readonly unknown[]): SharedScopes | undefined {
  const request = requestIn(type, args);
  const key =
    type === "rpc"
      ? args[1]
      : (keyOf(request) ?? (isObject(request) && keyOf(Reflect.get(request, "req"))));
  const scopes = isObject(key) ? known.get(key) : undefined;
  return scopes?.isWatched ? scopes : undefined;
}

const DISCONNECT_POLL_MS = 20;
const DISCONNECT_POLLS = 1500;

/** Nest drops a client's id once `handleDisconnect` has settled, and gives no other sign of that. */
function holdForConnection(scopes: SharedScopes, client: EventEmitter): void {
  const contextId = contextIdOf(client);
  async function releaseAfterHook(): Promise<void> {
    for (let polls = 0; polls < DISCONNECT_POLLS && contextIdOf(client) === contextId; polls++)
      await sleep(DISCONNECT_POLL_MS, undefined, { ref: false });
    scopes.release();
  }
  const hasLeft =
    Reflect.get(client, "disconnected") === true || Reflect.get(client, "readyState") === 3;
  scopes.hold();
  if (hasLeft) void releaseAfterHook();
  else client.once("handshake" in client ? "disconnect" : "close", () => void releaseAfterHook());
}

function watch(
  scopes: SharedScopes,
  type: string | undefined,
  args: unknown[],
  request: unknown,
): void {
  scopes.isWatched = true;
  if (type === "http" || responseTo(request)) scopes.holdUntilAnswered(request);
  // The cast: that is how it was told to be a client.
  else if (type === "ws") holdForConnection(scopes, request as EventEmitter);
  // A job's request, or one made by hand, has no end that can be seen: it closes with the application.
  else if (!type || !keyOf(request)) scopes.hold();
  else if (type === "rpc" && isObject(args[1])) known.set(args[1], scopes);
}

export interface ProviderScope<Host extends ServedContainer = ServedContainer> {
  readonly scopes: SharedScopes;
  readonly scope: OpenScope<Host>;
}

export function refuseUnderAround(address: string, consumer: string): never {
  fail(
    "LIFETIME",
    address,
    `${consumer} injects a scoped field, but Nest builds that before \`around\` opens the handler's scope. Expose a singleton that takes current(c.…) instead.`,
  );
}

export function openForProviders<Host extends ServedContainer>(
  host: Host,
  request: unknown,
): ProviderScope<Host> {
  if (host.options.around) refuseUnderAround(host.control.config.title, "a provider");
  const key = keyOf(request);
  const scopes = key ? scopesOfContext(key) : new SharedScopes();
  const { type, args } = describeRequest(request);
  const context = new ExecutionContextHost(args);
  if (type) context.setType(type);
  const scope = new OpenScope(host, host.options.scopeInputs?.(request, context));
  const isFirst = scopes.isEmpty;
  scopes.hold();
  scopes.add(scope);
  if (isFirst) watch(scopes, type, args, request);
  scopes.release();
  return { scopes, scope };
}
