// Where each call of a handler begins. It goes on in one direction, through the steps that it needs:
//
//   interceptors.ts   Nest's interceptors, where they run inside the request's scopes
//   in-scopes.ts      the scopes that `current` reads without `around`, kept by a `Run`
//   around.ts         each container's `around`, with relays.ts for an answer that takes time
import { forNest } from "../errors.js";
import { throughAround } from "./around.js";
import { intercept, type Call, type Handle } from "./call.js";
import { runInScopes } from "./in-scopes.js";
import { runIntercepted } from "./interceptors.js";
import { sharedScopes } from "./provider-scopes.js";
import { beginHandler } from "./served.js";

function needsScopes({ route: { application }, type, args }: Call): boolean {
  if (application.currentHosts.length) return true;
  // Under any resolver there may be a field resolver that is request-scoped.
  return application.hasRequestScoped && (type === "graphql" || !!sharedScopes(type, args));
}

/** For a handler that needs no scope, but that a shutdown must wait for. */
const counted =
  (call: Call, handle: Handle): Handle =>
  () => {
    const task = beginHandler(call.route.application);
    return task.enter(handle).then(
      (result) => (task.end(), result),
      (error: unknown) => {
        task.end();
        throw forNest(error);
      },
    );
  };

/** Runs a handler whose guards have passed. */
export function runHandler(call: Call, bare: Handle): Promise<unknown> {
  const isIntercepted = call.interceptors.length > 0;
  const wrapped = call.route.application.aroundHosts.length ? throughAround(call, bare) : undefined;
  if (needsScopes(call))
    return (isIntercepted ? runIntercepted : runInScopes)(call, wrapped ?? bare);
  const handle = wrapped ?? counted(call, bare);
  return isIntercepted ? intercept(call, call.interceptors, handle) : handle();
}
