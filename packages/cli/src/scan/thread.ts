// The entry of each worker thread.
import { Piscina } from "piscina";
import { describeThrown } from "../../../core/src/internal.js";
import { noCase, watchAllStrays } from "../../../scan/src/strays.js";
import { loadClass, type Source } from "../load-class.js";
import { LocalExecutor } from "./local.js";
import type { Answer, Study, Task } from "./task.js";
import { warn } from "./warn.js";

export interface Reply {
  readonly answer: Answer;
  /** The thread should run no more cases. */
  readonly isSpent: boolean;
}

watchAllStrays(noCase(warn));

let executor: Promise<LocalExecutor> | undefined;
const load = () =>
  // The cast: threads.ts passes it.
  (executor ??= loadClass(Piscina.workerData as Source).then((type) => new LocalExecutor(type)));

/** Does what a case's time limit does not cover. It answers only if that fails. */
export async function open(study: Study): Promise<Answer | undefined> {
  try {
    await (await load()).open(study);
    return undefined;
  } catch (thrown) {
    return { fatal: describeThrown(thrown) };
  }
}

export async function run(task: Task): Promise<Reply> {
  const loaded = await load();
  return { answer: await loaded.run(task), isSpent: loaded.hasAbandoned };
}

export async function close(): Promise<void> {
  try {
    await executor?.then(
      (loaded) => loaded.close(),
      () => {},
    );
  } finally {
    // What a thread prints goes by way of the main thread, and would be lost when this one is ended.
    await Promise.all(
      [process.stdout, process.stderr].map(
        (stream) => new Promise((flushed) => stream.write("", flushed)),
      ),
    );
  }
}
