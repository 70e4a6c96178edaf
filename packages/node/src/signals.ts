import type { ConfigError } from "../../core/src/internal.js";

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** One signal can arrive twice: from the process group, and passed on by npm or `timeout`. */
const ECHO_MS = 500;

export interface Stoppable {
  stop(): Promise<void>;
  /** Whether the stop has left something running, which would keep the process alive. */
  isLate(): boolean;
  /** Names what the stop is waiting for. */
  stuckError(when: string): ConfigError;
}

export function complain(error: unknown): void {
  console.error(error);
  process.exitCode = 1;
}

/** A stop that nobody awaits, so its failure is printed. */
export function stopUnasked(app: Stoppable): void {
  app.stop().catch((error: unknown) => {
    complain(error);
    // A turn later, so that whoever awaits the start or the disposal hears of it first.
    if (app.isLate()) setImmediate(() => process.exit());
  });
}

/** Stops at the first signal and exits at the second. Gives the function to call once it has stopped. */
export function stopOnSignals(app: Stoppable): () => void {
  let first: string | undefined;
  let mayEcho = false;
  let hasStopped = false;

  // With no listener, an echo would kill the process.
  function removeIfDone(): void {
    if (hasStopped && !mayEcho) for (const signal of SIGNALS) process.off(signal, onSignal);
  }

  function endEcho(): void {
    mayEcho = false;
    removeIfDone();
  }

  function onSignal(signal: string): void {
    if (first === undefined) {
      first = signal;
      mayEcho = true;
      // If the process was busy, the echo is still queued. It is delivered before an immediate.
      setTimeout(() => setImmediate(endEcho), ECHO_MS);
      stopUnasked(app);
    } else if (!hasStopped && !(mayEcho && signal === first)) {
      complain(app.stuckError(`at a second signal, ${signal}`));
      process.exit();
    }
  }

  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    hasStopped = true;
    removeIfDone();
  };
}
