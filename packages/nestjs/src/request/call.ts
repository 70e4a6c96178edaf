import { Readable } from "node:stream";
import { StreamableFile, type ExecutionContext, type NestInterceptor } from "@nestjs/common";
import type { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import type { InputValues } from "../../../core/src/internal.js";
import { logger } from "../errors.js";
import { whenClosed } from "../transports/responses.js";
import { requestFor, responseIn } from "../transports/transports.js";
import type { ServedApplication, ServedContainer } from "./served.js";

export interface Route {
  readonly application: ServedApplication;
  /** Whether Nest built the handler's class for this request. */
  readonly isRequestScoped: boolean;
}

/** One call of a handler, as Nest makes it. */
export interface Call {
  readonly route: Route;
  readonly consumer: InterceptorsConsumer;
  /** The consumer's method as Nest wrote it. */
  readonly original: InterceptorsConsumer["intercept"];
  readonly interceptors: NestInterceptor[];
  readonly args: unknown[];
  readonly instance: object;
  readonly callback: (...args: unknown[]) => unknown;
  readonly type: string;
}

/** Runs the pipes and the handler. */
export type Handle = () => Promise<unknown>;

/** Has Nest put `handle` inside these interceptors. */
export const intercept = (
  { original, consumer, args, instance, callback, type }: Call,
  interceptors: NestInterceptor[],
  handle: Handle,
): Promise<unknown> =>
  original.call(consumer, interceptors, args, instance, callback, handle, type);

export const nameOf = ({ instance, callback }: Call): string =>
  `${instance.constructor.name}.${callback.name}`;

export function contextOf({ consumer, args, instance, callback, type }: Call): ExecutionContext {
  const context = consumer.createContext(args, instance, callback);
  context.setType(type);
  return context;
}

export const scopeInputsOf = (
  { options: { scopeInputs } }: ServedContainer,
  call: Call,
  context?: ExecutionContext,
): InputValues | undefined =>
  scopeInputs?.(requestFor(call.type, call.args, call.callback), context ?? contextOf(call));

export const sendsEvents = ({ type, callback }: Call): boolean =>
  type === "http" && !!Reflect.getMetadata("__sse__", callback);

/** Before 11.2, Nest does not see that the client of server-sent events left while the handler ran. */
export function whenListenerLeaves(call: Call, left: () => void): void {
  const response = sendsEvents(call) && responseIn(call.type, call.args);
  if (response) whenClosed(response, left);
}

export function streamIn(answer: unknown): Readable | undefined {
  if (answer instanceof StreamableFile) return answer.getStream();
  return answer instanceof Readable ? answer : undefined;
}

const answeredEarly = new WeakSet<object>();

/** For a handler whose commit is about to begin. */
export function warnIfAnswered(call: Call): void {
  const { type, args, callback } = call;
  if (type !== "http" || !responseIn(type, args)?.headersSent) return;
  if (sendsEvents(call) || answeredEarly.has(callback)) return;
  answeredEarly.add(callback);
  logger.warn(
    `${nameOf(call)} sent its answer before the commit, so a failed commit cannot fail the request. ` +
      "Return the answer, with @Res({ passthrough: true }) if you need the response.",
  );
}
