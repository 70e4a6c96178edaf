import {
  type ConfigError,
  disposeError,
  disposeOwned,
  problem,
  report,
  type DisposalFault,
  type Field,
  type Store,
} from "../../core/src/internal.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Whether `work` ends in time; its failure is passed on. The timer keeps the process alive meanwhile. */
export async function endsWithin(work: Promise<unknown>, ms = Infinity): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS), false);
  });
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** The fields whose factory, `init` or disposer is running. */
export function busyFields({ duties }: Store): Field[] {
  if (!duties) return [];
  const building = [...duties.jobs.values()].filter(
    ({ node, filled, args }) => node.isAsync && filled === args.length,
  );
  return [
    ...new Set([
      ...(duties.nowDisposing ? [duties.nowDisposing] : []),
      ...building.map(({ node }) => node.field),
      ...[...duties.scopes].flatMap(busyFields),
    ]),
  ];
}

export function stuckError(store: Store, when: string): ConfigError {
  const addresses = busyFields(store).map(({ address }) => address);
  const message = `shutdown was still waiting for this ${when}. Make it finish, or allow it longer.`;
  return report(
    (addresses.length ? addresses : ["drain"]).map((address) =>
      problem("DISPOSE", address, message),
    ),
  );
}

const DEFAULT_GRACE_MS = 1000;

/**
 * Cleans up after a failed start. A build that never ends must not keep the rest open, so after a
 * grace period what exists is disposed; what finishes later is disposed then.
 */
export async function abandon(
  store: Store,
  dispose: () => Promise<void>,
  graceMs = DEFAULT_GRACE_MS,
): Promise<void> {
  store.root.isHalted = true;
  // The failure of the start is what the caller gets, so these are only logged.
  const disposal = dispose().catch(console.error);
  if ((await endsWithin(disposal, graceMs)) || !store.duties) return;
  // A disposer that is slow keeps its dependencies, as in any other shutdown.
  if (store.duties.nowDisposing) return;
  const faults: DisposalFault[] = [];
  await endsWithin(disposeOwned(store, store.duties, faults), graceMs);
  if (faults.length) console.error(disposeError(store.root, faults));
}

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** One Ctrl-C can arrive twice: from the terminal, and passed on by a launcher such as npm. */
const ECHO_MS = 50;

/** Stops at the first signal and exits at the second. Gives the function that removes the listeners. */
export function stopOnSignals(store: Store, stop: () => Promise<void>): () => void {
  let first: { signal: string; at: number } | undefined;
  const complain = (error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  };
  const onSignal = (signal: string) => {
    if (first) {
      if (signal === "SIGINT" && first.signal === signal && Date.now() - first.at < ECHO_MS) return;
      complain(stuckError(store, `at a second signal, ${signal}`));
      process.exit();
    }
    first = { signal, at: Date.now() };
    stop().catch((error: unknown) => {
      complain(error);
      // After a time-out, whatever is stuck would keep the process alive.
      if (!store.phase || store.duties) process.exit();
    });
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
