import type { Observable } from "rxjs";
import type { Application } from "../startup/application.js";
import { runAround } from "./around.js";
import type { Call, Handle } from "./call.js";
import { forNest } from "../errors.js";
import { isObservable, observeIn, onFailure } from "./observables.js";
import { sharedScopes } from "./provider-scopes.js";
import { Run } from "./run.js";

/** Puts a handler inside its interceptors. They run when the result is subscribed to. */
type Intercept = (handle: Handle, onGivingUp?: () => void) => Promise<unknown>;

function withoutScope(application: Application, handle: Handle): Promise<unknown> {
  application.handlerBegan();
  return handle().then(
    (result) => (application.handlerEnded(), result),
    (error: unknown) => {
      application.handlerEnded();
      throw forNest(error);
    },
  );
}

/** The run stays open for Nest to subscribe, which it does in this turn, or never if the client has left. */
function untilSubscribed(call: Call, run: Run, source: Observable<unknown>): Observable<unknown> {
  let unclaimed: Run | undefined = run;
  setImmediate(() => {
    unclaimed?.cancel();
    unclaimed = undefined;
  });
  return observeIn(source, () => {
    const claimed = unclaimed ?? new Run(call);
    unclaimed = undefined;
    return claimed;
  });
}

/** The common case, kept to one promise unless there is something to commit. */
function runAlone(call: Call, handle: Handle): Promise<unknown> {
  const run = new Run(call);
  return run.enter(handle).then(
    (result) => {
      if (isObservable(result)) return untilSubscribed(call, run, result);
      const answer = run.adapt(result);
      return run.succeed(answer)?.then(() => answer) ?? answer;
    },
    async (error: unknown) => {
      await run.fail();
      throw forNest(error);
    },
  );
}

/** The interceptors are in the scope too, so they may use `current`, and their failure stops the commit. */
function runIntercepted(call: Call, handle: Handle, intercept: Intercept): Promise<unknown> {
  let latest: Run | undefined;
  let attempted: Run | undefined;
  let isGivenUp = false;
  let isRepeated = false;
  async function attempt(): Promise<unknown> {
    const run = latest;
    // A retry gets scopes of its own, or it would commit what the failed attempt left half done.
    if (!run || run === attempted || run.hasEnded) {
      isRepeated = true;
      await run?.handlerRepeated(isGivenUp);
      return runAlone(call, handle);
    }
    attempted = run;
    isGivenUp = isRepeated = false;
    run.handlerBegan();
    try {
      const result = await run.enter(handle);
      const isStream = isObservable(result);
      const answer = isStream ? onFailure(result, () => run.attemptFailed()) : run.adapt(result);
      run.handlerSettled(!isStream);
      return answer;
    } catch (error) {
      run.handlerSettled(false);
      await run.attemptFailed();
      throw forNest(error);
    }
  }
  const giveUp = () => void (isGivenUp ||= !isRepeated);
  // The cast: with interceptors, Nest always gives an Observable.
  return intercept(attempt, giveUp).then((chain) =>
    observeIn(chain as Observable<unknown>, () => (latest = new Run(call))),
  );
}

/** Runs a handler whose guards have passed. */
export function runHandler(call: Call, bare: Handle, intercept?: Intercept): Promise<unknown> {
  const { application } = call.route;
  let handle = bare;
  for (const host of application.aroundHosts) {
    const inner = handle;
    handle = () => runAround(host, call, inner);
  }
  const needsScope =
    application.currentHosts.length ||
    // Under any resolver there may be a field resolver that is request-scoped.
    (application.hasRequestScoped &&
      (call.type === "graphql" || sharedScopes(call.type, call.args)));
  if (needsScope)
    return intercept ? runIntercepted(call, handle, intercept) : runAlone(call, handle);
  const counted = handle === bare ? () => withoutScope(application, bare) : handle;
  return intercept ? intercept(counted) : counted();
}
