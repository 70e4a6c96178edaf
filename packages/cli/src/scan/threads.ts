import { Piscina } from "piscina";
import { describeThrown } from "../../../core/src/internal.js";
import type { Source } from "../load-class.js";
import type { Answer, Executor } from "./task.js";

/** Runs cases on worker threads. Each thread loads the config and builds the shared fields once. */
export function threadExecutor(source: Source, threads: number): Executor {
  const pool = new Piscina<unknown, Answer>({
    filename: new URL("thread.js", import.meta.url).href,
    workerData: source,
    minThreads: threads,
    maxThreads: threads,
    // An idle thread must still serve what it shares, such as a connection.
    atomics: "disabled",
  });
  pool.on("error", console.error);
  return {
    lanes: threads,
    run: (task) =>
      pool.run(task, { name: "run" }).catch((thrown: unknown) => ({
        error: `the case ended its thread: ${describeThrown(thrown)}`,
      })),
    async close() {
      const waiting = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(
        threads,
      );
      try {
        await Promise.all(
          Array.from({ length: threads }, () => pool.run(waiting, { name: "close" })),
        );
      } finally {
        await pool.destroy();
      }
    },
  };
}
