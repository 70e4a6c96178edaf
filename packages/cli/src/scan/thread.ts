// The entry of each worker thread.
import { setTimeout } from "node:timers/promises";
import { Piscina } from "piscina";
import { describeThrown } from "../../../core/src/internal.js";
import { loadClass, type Source } from "../load-class.js";
import { LocalExecutor } from "./local.js";
import type { Answer, Task } from "./task.js";

let executor: Promise<LocalExecutor> | undefined;

export async function run(task: Task): Promise<Answer> {
  // The cast: threads.ts passes it.
  executor ??= loadClass(Piscina.workerData as Source).then((type) => new LocalExecutor(type));
  return executor.then(
    (loaded) => loaded.run(task),
    (thrown: unknown) => ({ fatal: describeThrown(thrown) }),
  );
}

/** Each thread holds its task until all have one, so that none takes two and every thread closes. */
export async function close(waiting: Int32Array): Promise<void> {
  Atomics.sub(waiting, 0, 1);
  while (Atomics.load(waiting, 0) > 0) await setTimeout(5);
  await executor?.then(
    (loaded) => loaded.close(),
    () => {},
  );
}
