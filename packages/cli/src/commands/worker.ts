import { once } from "node:events";
import { describeThrown } from "../../../core/src/internal.js";
import { openConfig, type CommonFlags } from "../configure.js";
import { interruption } from "../interrupt.js";
import { connect, shapeOf, type JobData, type QueueFlags } from "../scan/redis.js";
import type { Answer } from "../scan/task.js";
import { threadExecutor } from "../scan/threads.js";
import { plain } from "../terminal.js";

// A killed worker's case is handed on once its lock has run out and the next check has seen that.
const LOCK_MS = 10_000;
const STALL_CHECK_MS = 2000;
/** After so many dead workers, a case counts as their cause and becomes a failed row. */
const MAX_STALLS = 5;

export async function worker(
  target: string,
  flags: CommonFlags & QueueFlags & { workers: number },
): Promise<void> {
  const { source, state, settings } = await openConfig(target, flags);
  state.throwIfAny(state.plan.problems);
  const shape = shapeOf(state);
  const { signal } = interruption();
  const stopped = once(signal, "abort");
  const { bullmq, connection, name } = await connect(flags, state);
  // On threads, so that a case that never yields does not stop this thread from renewing its lock.
  const executor = threadExecutor(source, flags.workers);

  async function runJob({ data }: { data: JobData }): Promise<Answer> {
    if (data.shape !== shape)
      return {
        fatal: `a worker on the queue ${name} has another config, or another version of it.`,
      };
    // The secrets are the worker's own. Any other input comes from the job, so that all workers agree.
    const secrets = Object.entries(settings.inputs).filter(([input]) =>
      data.study.settings.secrets.includes(input),
    );
    const inputs = { ...data.study.settings.inputs, ...Object.fromEntries(secrets) };
    return executor.run(
      {
        params: data.params,
        study: { ...data.study, settings: { ...data.study.settings, inputs } },
      },
      0,
    );
  }
  const consumer = new bullmq.Worker<JobData, Answer>(name, runJob, {
    connection,
    concurrency: executor.lanes,
    lockDuration: LOCK_MS,
    stalledInterval: STALL_CHECK_MS,
    maxStalledCount: MAX_STALLS,
  });
  consumer.on("error", (error) => console.error(plain(describeThrown(error))));
  await consumer.waitUntilReady();
  console.error(`Working on the queue ${plain(name)}.`);
  await stopped;
  await consumer.close();
  await executor.close();
  connection.disconnect();
}
