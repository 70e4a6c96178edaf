import type { EventEmitter } from "node:events";
import { isObject } from "../../../core/src/internal.js";

interface Closable extends EventEmitter {
  readonly destroyed?: boolean;
}

/** What Node's responses for HTTP/1 and HTTP/2 have in common, and what tells that each is over. */
export interface Response extends Closable {
  readonly closed?: boolean;
  readonly headersSent?: boolean;
  readonly socket?: unknown;
  readonly stream?: Closable;
  readonly req?: { readonly socket?: Closable };
  end(...args: unknown[]): unknown;
  destroy(): unknown;
}

/** Express links a request to its response. On Fastify, this key does. */
const RESPONSE = Symbol("specwire response");

interface Links {
  [RESPONSE]?: Response;
  readonly raw?: unknown;
  readonly res?: unknown;
  readonly req?: unknown;
  readonly reply?: unknown;
  readonly once?: unknown;
  readonly end?: unknown;
}

const linksOf = (value: unknown): Links | undefined => (isObject(value) ? value : undefined);

/** Node's own object, from a request or response of either platform. */
export const rawOf = (value: unknown): unknown => linksOf(value)?.raw ?? value;

export function asResponse(value: unknown): Response | undefined {
  const raw = linksOf(rawOf(value));
  // The cast: it has been told from whatever else a handler is given.
  return typeof raw?.once === "function" && typeof raw.end === "function"
    ? (raw as Response)
    : undefined;
}

const linkedTo = (request: unknown): Response | undefined =>
  linksOf(rawOf(request))?.[RESPONSE] ?? asResponse(linksOf(request)?.res);

/** The response to a request, or to the request that a GraphQL context holds. */
export function responseTo(request: unknown): Response | undefined {
  const links = linksOf(request);
  return linkedTo(request) ?? linkedTo(links?.req) ?? asResponse(links?.reply);
}

/** What waits for each of Fastify's requests to be linked. */
const awaitingLink = new WeakMap<object, ((response: Response) => void)[]>();

export function link(raw: Links, response: Response): void {
  if (raw[RESPONSE]) return;
  raw[RESPONSE] = response;
  awaitingLink.get(raw)?.forEach((linked) => linked(response));
}

/** Gives a request's response, at once unless middleware has run before the link was made. */
export function whenLinked(request: unknown, linked: (response: Response) => void): void {
  const response = responseTo(request);
  const raw = rawOf(request);
  if (response) linked(response);
  else if (isObject(raw)) awaitingLink.set(raw, [...(awaitingLink.get(raw) ?? []), linked]);
}

/** Calls back once, when the response has ended or the client has left. */
export function whenClosed(response: Response, closed: () => void): void {
  if (response.closed || response.destroyed || response.stream?.destroyed) return closed();
  // Over HTTP/2, the response to a HEAD request does not close with its stream, but only once it is ended.
  if (response.stream) return void response.stream.on("close", closed);
  // A pipelined response waits for its socket, and hears nothing if the client leaves meanwhile.
  const socket = response.socket === null ? response.req?.socket : undefined;
  if (!socket) return void response.on("close", closed);
  if (socket.destroyed) return closed();
  const close = () => {
    socket.off("close", close);
    response.off("close", close);
    closed();
  };
  socket.on("close", close);
  response.on("close", close);
}

/** How long the scope of a client that has left waits for middleware that neither answers nor goes on. */
const SILENT_MIDDLEWARE_MS = 30_000;

/**
 * Nest goes on with a request whose client has left, so "close" is too early for what middleware and
 * exception filters use. This waits for the answer too, which then shows only as a call of `end`.
 *
 * @returns A function to call when no answer need be waited for.
 */
export function whenAnswered(response: Response, answered: () => void): () => void {
  let isClosed = false;
  let isAwaited = true;
  let timer: NodeJS.Timeout | undefined;
  function stopWaiting(): void {
    clearTimeout(timer);
    if (isClosed && isAwaited) answered();
    isAwaited = false;
  }
  whenClosed(response, () => {
    if (isClosed) return;
    isClosed = true;
    if (!isAwaited) return answered();
    if (response.headersSent) return stopWaiting();
    timer = setTimeout(stopWaiting, SILENT_MIDDLEWARE_MS).unref();
    const end = response.end.bind(response);
    response.end = (...args) => (stopWaiting(), end(...args));
  });
  return stopWaiting;
}
