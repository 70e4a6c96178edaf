// How each of Nest's transports lays out a handler's arguments, and what it injects as REQUEST.
import { isObject } from "../../../core/src/internal.js";
import { asResponse, responseTo, type Response } from "./responses.js";

/** The request, GraphQL context, WebSocket client or message among a handler's arguments. */
export const requestIn = (type: string, args: readonly unknown[]): unknown =>
  // From the end, as a federation's reference resolver takes one argument less.
  type === "graphql" ? args.at(-2) : args[0];

export function responseIn(type: string, args: readonly unknown[]): Response | undefined {
  if (type === "http") return asResponse(args[1]);
  return type === "graphql" ? responseTo(requestIn(type, args)) : undefined;
}

/** The shape of a microservice's REQUEST, which Nest makes only for request-scoped providers. */
class Message {
  constructor(
    readonly pattern: unknown,
    readonly data: unknown,
    readonly context: unknown,
  ) {}

  getPattern(): unknown {
    return this.pattern;
  }

  getData(): unknown {
    return this.data;
  }

  getContext(): unknown {
    return this.context;
  }
}

/** What Nest would inject as REQUEST, so that one `scopeInputs` serves both kinds of provider. */
export function requestFor(type: string, args: readonly unknown[], handler: object): unknown {
  if (type !== "rpc") return requestIn(type, args);
  const patterns: unknown = Reflect.getMetadata("microservices:pattern", handler);
  return new Message(Array.isArray(patterns) ? patterns[0] : patterns, args[0], args[1]);
}

/** The transport of a REQUEST, and as many of the handler's arguments as it tells. */
export function describeRequest(request: unknown): { type?: string; args: unknown[] } {
  if (!isObject(request)) return { args: [request] };
  if ("getContext" in request && "data" in request && "context" in request)
    return { type: "rpc", args: [request.data, request.context] };
  if ("headers" in request && "method" in request && "socket" in request)
    return { type: "http", args: [request, responseTo(request)] };
  if ("once" in request && ("readyState" in request || "handshake" in request))
    return { type: "ws", args: [request] };
  if ("req" in request) return { type: "graphql", args: [undefined, {}, request, undefined] };
  return { args: [request] };
}
