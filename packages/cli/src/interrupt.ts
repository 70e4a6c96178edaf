/** Aborts at the first SIGINT or SIGTERM. A second one ends the process as usual. */
export function interruption(): AbortController {
  const controller = new AbortController();
  const signals = ["SIGINT", "SIGTERM"];
  const abort = () => {
    for (const signal of signals) process.off(signal, abort);
    controller.abort(new Interrupted("Interrupted."));
  };
  for (const signal of signals) process.on(signal, abort);
  return controller;
}

export class Interrupted extends Error {}
