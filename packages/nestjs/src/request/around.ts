import {
  Control,
  fail,
  isObject,
  type Config,
  type Container,
  type InputValues,
  type Task,
} from "../../../core/src/internal.js";
import { forNest, throwForNest } from "../errors.js";
import { subscriptionIn } from "./graphql.js";
import {
  contextOf,
  nameOf,
  scopeInputsOf,
  streamIn,
  warnIfAnswered,
  type Call,
  type Handle,
} from "./call.js";
import { isObservable } from "./observables.js";
import { FileRelay, ValueRelay } from "./relays.js";
import { ScopeAfterRun } from "./scope-after-run.js";
import { beginHandler, type ServedContainer } from "./served.js";

/** A subscription would hold its transaction for ever. So it stays in its closed scope, which refuses it clearly. */
function closedScope(scope: Container<Config>) {
  const enterToRead = <T>(work: () => T) => new Control(scope).enter(work);
  return { hold() {}, release() {}, enterToRead };
}

/** Runs a handler through the `around` of each container, the last outermost. */
function runAround(
  call: Call,
  bare: Handle,
  hosts: readonly ServedContainer[],
  outerTask?: Task,
): Promise<unknown> {
  const host = hosts[hosts.length - 1];
  const { container, control, options } = host;
  const scopeBefore = control.scopeUnderWay;
  return new Promise((answer, refuse) => {
    const context = contextOf(call);
    const task = outerTask ?? beginHandler(call.route.application);
    const handle = hosts.length > 1 ? () => runAround(call, bare, hosts.slice(0, -1), task) : bare;
    let afterRun: ScopeAfterRun | undefined;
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
        const ofRequest = scopeInputsOf(host, call, context);
        const given = { ...ofRequest, ...inputs };
        if (!afterRun) task.offers.push((afterRun = new ScopeAfterRun(parent, ofRequest, inputs)));
        // A scope that `around` opened may hold the transaction. One from before it is another request's.
        const inherit = control.scopeUnderWay !== scopeBefore;
        return parent.withScope(given, work, inherit ? { inherit } : undefined).catch(throwForNest);
      } catch (thrown) {
        return Promise.reject(thrown as Error); // as it was thrown
      }
    }

    function end(): void {
      afterRun?.close();
      if (!outerTask) task.end();
    }

    function succeed(result: unknown): void {
      end();
      relay?.end(result);
      answer(result);
    }

    function giveUp(thrown: unknown): void {
      const error = forNest(thrown);
      end();
      relay?.fail(error);
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passed on as it was thrown
      refuse(error);
    }

    try {
      const outcome = task.enter(() => options.around?.(run, { container, context }));
      Promise.resolve(outcome).then(succeed, giveUp);
    } catch (thrown) {
      giveUp(thrown);
    }
  });
}

/** Puts a handler inside each container's `around`. */
export const throughAround =
  (call: Call, bare: Handle): Handle =>
  () =>
    runAround(call, bare, call.route.application.aroundHosts);
