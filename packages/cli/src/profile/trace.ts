import type { Run } from "./runs.js";

const microseconds = (ms: number) => Math.round(ms * 1000);

/**
 * The runs in Chrome's Trace Event Format. Slices on one track must nest, so the synchronous runs
 * share the first track, and async ones that overlap get a track each.
 */
export function toTrace(title: string, runs: readonly Run[]): string {
  const busyUntil: number[] = [];
  function trackOf({ isAsync, start, end }: Run): number {
    if (!isAsync) return 0;
    const free = busyUntil.findIndex((until) => until <= start);
    const lane = free < 0 ? busyUntil.length : free;
    busyUntil[lane] = end;
    return lane + 1;
  }
  const slices = runs
    .toSorted((a, b) => a.start - b.start)
    .map((run) => ({
      name: run.address,
      cat: "specwire",
      ph: "X",
      pid: 1,
      tid: trackOf(run) + 1,
      ts: microseconds(run.start),
      dur: microseconds(run.end) - microseconds(run.start),
    }));
  const naming = (name: string, tid: number, text: string) => ({
    name,
    ph: "M",
    pid: 1,
    tid,
    ts: 0,
    args: { name: text },
  });
  const tracks = ["synchronous", ...busyUntil.map((_, lane) => `async ${lane + 1}`)];
  const traceEvents = [
    naming("process_name", 1, title),
    ...tracks.map((track, index) => naming("thread_name", index + 1, track)),
    ...slices,
  ];
  return `${JSON.stringify({ traceEvents, displayTimeUnit: "ms" })}\n`;
}
