import { describeThrown, type ConfigState } from "../../../core/src/internal.js";
import { plain } from "../terminal.js";
import { connect, shapeOf, withoutSecrets, type JobData, type QueueFlags } from "./redis.js";
import type { Answer, Executor, Study } from "./task.js";

/** Enough to keep many workers busy, without putting a whole large scan into Redis. */
const JOBS_UNDER_WAY = 256;
/** For the answers of a scan that was killed and never resumed. */
const KEPT_SECONDS = 24 * 60 * 60;

/** Runs cases on BullMQ. Job ids follow from `scanId`, so a resumed scan picks up its own jobs. */
export async function queueExecutor(
  flags: QueueFlags,
  state: ConfigState,
  scanId: string,
  signal: AbortSignal,
): Promise<Executor> {
  const { bullmq, connection, name } = await connect(flags, state);
  const queue = new bullmq.Queue<JobData, Answer>(name, { connection });
  const events = new bullmq.QueueEvents(name, { connection });
  queue.setMaxListeners(0);
  for (const emitter of [queue, events] as NodeJS.EventEmitter[])
    emitter.on("error", (error) => console.error(plain(describeThrown(error))));
  await events.waitUntilReady();
  if (!(await queue.getWorkersCount()))
    console.error(`Waiting for "specwire worker" on the queue ${plain(name)}…`);

  const shape = shapeOf(state);
  // All the cases of a scan have one study.
  let sent: Study | undefined;
  const unreleased = new Set<string>();
  const idOf = (index: number) => `${scanId}-${index}`;
  // A job may wait for ever for a worker, so stopping does not wait for it.
  const waiting = new Set<(answer: Answer) => void>();
  signal.addEventListener("abort", () => waiting.forEach((answer) => answer({ fatal: "stopped" })));

  return {
    lanes: JOBS_UNDER_WAY,
    async run({ study, params }, index) {
      sent ??= { ...study, settings: withoutSecrets(state, study.settings) };
      const data = { study: sent, params, shape };
      const kept = { age: KEPT_SECONDS };
      unreleased.add(idOf(index));
      const job = await queue.add("case", data, {
        jobId: idOf(index),
        removeOnComplete: kept,
        removeOnFail: kept,
      });
      signal.throwIfAborted();
      return new Promise<Answer>((resolve) => {
        waiting.add(resolve);
        void job
          .waitUntilFinished(events)
          .catch((thrown: unknown) => ({ error: describeThrown(thrown) }))
          .then((answer) => {
            waiting.delete(resolve);
            resolve(answer);
          });
      });
    },
    async release(index) {
      unreleased.delete(idOf(index));
      await queue.remove(idOf(index));
    },
    async close() {
      await Promise.all([...unreleased].map((id) => queue.remove(id)));
      await Promise.all([events.close(), queue.close()]);
      connection.disconnect();
    },
  };
}
