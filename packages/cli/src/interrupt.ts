const SIGNALS = ["SIGINT", "SIGTERM"];
/** One Ctrl-C can arrive twice: from the terminal, and passed on by npm or `timeout`. */
const ECHO_MS = 1000;

/** Aborts at the first SIGINT or SIGTERM. One that comes over a second later ends the process as usual. */
export function interruption(): AbortController {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  function stopListening() {
    for (const signal of SIGNALS) process.off(signal, abort);
    console.error("Stopping once the work under way has ended. Press Ctrl-C again to stop now.");
  }
  function abort() {
    timer ??= setTimeout(stopListening, ECHO_MS).unref();
    controller.abort(new Interrupted("Interrupted."));
  }
  for (const signal of SIGNALS) process.on(signal, abort);
  return controller;
}

export class Interrupted extends Error {}

/** Settles as `work` does, or rejects with the signal's reason if that comes first. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error); // this command aborts with errors alone
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
