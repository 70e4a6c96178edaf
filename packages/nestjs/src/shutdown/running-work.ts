import type { Workload } from "../../../core/src/internal.js";
import { logger } from "../errors.js";
import { workloadOf, type ServedContainer } from "../request/served.js";
import { endsWithin } from "../timing.js";

/** Work in one container may start more in another that was idle. */
async function untilAllIdle(workloads: readonly Workload[]): Promise<void> {
  for (let busy; (busy = workloads.find(({ isIdle }) => !isIdle));) await busy.idle();
}

/** Waits for every handler and `withScope` of these containers, and warns of what outlasts the time. */
export async function waitForWork(
  hosts: readonly ServedContainer[],
  timeoutMs: number,
): Promise<void> {
  const workloads = hosts.map(workloadOf);
  if (await endsWithin(untilAllIdle(workloads), timeoutMs)) return;
  // Each container counts every handler, but only its own scopes.
  const handlers = Math.max(...workloads.map(({ tasks }) => tasks));
  const scopes = workloads.reduce((sum, { scopes }) => sum + scopes, 0);
  const left = [
    scopes && `${scopes} scope(s) still open`,
    handlers && `${handlers} handler(s) still running`,
  ];
  logger.warn(
    `Closing with ${left.filter(Boolean).join(" and ")} after stopTimeoutMs (${timeoutMs} ms).`,
  );
}
