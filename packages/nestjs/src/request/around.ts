import {
  Control,
  fail,
  isObject,
  type Config,
  type Container,
  type InputValues,
} from "../../../core/src/internal.js";
import {
  contextOf,
  nameOf,
  scopeInputsOf,
  streamIn,
  warnIfAnswered,
  type Call,
  type Handle,
} from "./call.js";
import { forNest, throwForNest } from "../errors.js";
import { subscriptionIn } from "../transports/graphql.js";
import type { Host } from "../startup/host.js";
import { isObservable } from "./observables.js";
import { FileRelay, ValueRelay } from "./relays.js";

/** A subscription would hold its transaction for ever. So it stays in its closed scope, which refuses it clearly. */
function closedScope(scope: Container<Config>) {
  const enterToRead = <T>(work: () => T) => new Control(scope).enter(work);
  return { hold() {}, release() {}, enterToRead };
}

/** Runs a handler through its container's `around`. */
export function runAround(host: Host, call: Call, handle: Handle): Promise<unknown> {
  const { container, options } = host;
  const { application } = call.route;
  const { control } = host;
  const scopeBefore = control.scopeUnderWay;
  return new Promise((answer, refuse) => {
    const context = contextOf(call);
    /** Where the answer is a stream, which Nest is given while `around` is still running. */
    let relay: ValueRelay | FileRelay | undefined;

    function conclude(result: unknown, scope: Container<Config>, hasInputs: boolean): unknown {
      if (isObject(result)) {
        if (isObservable(result)) {
          if (!(relay instanceof ValueRelay)) relay = new ValueRelay(call, result, answer);
          return relay.pump(result);
        }
        if (call.type === "graphql") return subscriptionIn(closedScope(scope), call.args, result);
        const stream = call.type === "http" && streamIn(result);
        if (stream) return (relay = new FileRelay(call, result, stream, answer)).pump();
      }
      if (hasInputs || new Control(scope).hasCommits) warnIfAnswered(call);
      return result;
    }

    function run(inputs?: InputValues, parent = container): Promise<unknown> {
      const work = (scope: Container<Config>) =>
        handle().then((result) => conclude(result, scope, !!inputs));
      try {
        if (relay?.hasBegun)
          fail("LIFETIME", nameOf(call), "cannot be run again, as its answer has begun to go out.");
        const given = { ...scopeInputsOf(host, call, context), ...inputs };
        // A scope that `around` opened may hold the transaction. One from before it is another request's.
        const inherit = control.scopeUnderWay !== scopeBefore;
        return parent.withScope(given, work, inherit ? { inherit } : undefined).catch(throwForNest);
      } catch (thrown) {
        return Promise.reject(thrown as Error); // as it was thrown
      }
    }

    function succeed(result: unknown): void {
      application.handlerEnded();
      relay?.end(result);
      answer(result);
    }

    function giveUp(thrown: unknown): void {
      const error = forNest(thrown);
      application.handlerEnded();
      relay?.fail(error);
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it was thrown
      refuse(error);
    }

    application.handlerBegan();
    try {
      Promise.resolve(options.around?.(run, { container, context })).then(succeed, giveUp);
    } catch (thrown) {
      giveUp(thrown);
    }
  });
}
