import { problem, report, type ConfigError, type Control } from "../../core/src/internal.js";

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

export function stuckError(control: Control, when: string): ConfigError {
  const addresses = control.busyFields().map(({ address }) => address);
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
  control: Control,
  dispose: () => Promise<void>,
  graceMs = DEFAULT_GRACE_MS,
): Promise<void> {
  control.stopBuilding();
  // The failure of the start is what the caller gets, so these are only logged.
  const disposal = dispose().catch(console.error);
  if ((await endsWithin(disposal, graceMs)) || control.isClosed) return;
  // A disposer that is slow keeps its dependencies, as in any other shutdown.
  if (control.isDisposerRunning) return;
  const rest = control.disposeUnblocked().then((failure) => failure && console.error(failure));
  await endsWithin(rest, graceMs);
}

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** One Ctrl-C can arrive twice: from the terminal, and passed on by a launcher such as npm. */
const ECHO_MS = 50;

/** Stops at the first signal and exits at the second. Gives the function that removes the listeners. */
export function stopOnSignals(control: Control, stop: () => Promise<void>): () => void {
  let first: { signal: string; at: number } | undefined;
  const complain = (error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  };
  const onSignal = (signal: string) => {
    if (first) {
      if (signal === "SIGINT" && first.signal === signal && Date.now() - first.at < ECHO_MS) return;
      complain(stuckError(control, `at a second signal, ${signal}`));
      process.exit();
    }
    first = { signal, at: Date.now() };
    stop().catch((error: unknown) => {
      complain(error);
      // After a time-out, whatever is stuck would keep the process alive.
      if (!control.isClosed) process.exit();
    });
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
}
