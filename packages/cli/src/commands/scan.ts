import { randomUUID } from "node:crypto";
import progress from "cli-progress";
import type { ConfigState } from "../../../core/src/internal.js";
import { gridCases } from "../../../scan/src/cases.js";
import { inLanes, pauser } from "../../../scan/src/schedule.js";
import { noCase, watchAllStrays } from "../../../scan/src/strays.js";
import { fieldsVariedBy } from "../../../scan/src/vary.js";
import type { CommonFlags } from "../configure.js";
import { toData } from "../data.js";
import { interruption } from "../interrupt.js";
import { loadClass } from "../load-class.js";
import { fingerprintsOf, type Fingerprints } from "../scan/fingerprint.js";
import { formatRows, type RowFormat } from "../scan/formats.js";
import { parseGrid, withoutVaried } from "../scan/grid.js";
import { LocalExecutor } from "../scan/local.js";
import { Output } from "../scan/output.js";
import { queueExecutor } from "../scan/queue.js";
import type { QueueFlags } from "../scan/redis.js";
import { wholeSecrets } from "../scan/secrets.js";
import { prepare } from "../scan/study.js";
import type { Executor, ScanRow, Study, Task } from "../scan/task.js";
import { ThreadExecutor } from "../scan/threads.js";
import { warn } from "../scan/warn.js";
import { openSettings } from "../settings.js";
import { sayIfStuck } from "../stuck.js";
import { FAILED, print, UsageError } from "../terminal.js";

export interface ScanFlags extends CommonFlags, Partial<QueueFlags> {
  readonly grid: readonly string[];
  readonly run: string;
  readonly share?: readonly string[];
  readonly format?: RowFormat;
  readonly out?: string;
  readonly resume?: boolean;
  readonly timeout?: number;
  readonly workers?: number;
  readonly concurrency?: number;
}

function refuseSecrets(state: ConfigState, addresses: readonly string[], reason: string): void {
  const secrets = wholeSecrets(state);
  const address = addresses.find((found) =>
    fieldsVariedBy(state.plan, found).some(({ id }) => secrets.has(id)),
  );
  if (!address) return;
  const [{ declaration }] = fieldsVariedBy(state.plan, address);
  const why = declaration.recipe.options.secret ? "" : " (it goes into a secret input)";
  throw new UsageError(`${address} is a secret${why}, and ${reason}. Give it as an input.`);
}

function outputOf(flags: ScanFlags, fingerprints: Fingerprints): Output | undefined {
  const { out, format = flags.out?.toLowerCase().endsWith(".csv") ? "csv" : "jsonl" } = flags;
  if (out === undefined) {
    if (flags.resume) throw new UsageError("--resume needs the --out of the scan to go on with.");
    return undefined;
  }
  if (format !== "csv" && format !== "jsonl")
    throw new UsageError("--out writes jsonl or csv, which can grow row by row.");
  return new Output(out, format, fingerprints, !!flags.resume);
}

export async function scan(target: string, flags: ScanFlags): Promise<void> {
  watchAllStrays(noCase(warn));
  const source = { target, tsconfig: flags.tsconfig };
  const type = await loadClass(source);
  const grid = parseGrid(flags.grid);
  const { settings } = await openSettings(type, flags);
  const study: Study = {
    settings: withoutVaried(type, settings, Object.keys(grid)),
    run: flags.run,
    share: (flags.share ?? []).flatMap((list) => list.split(",")).map((address) => address.trim()),
  };
  const { state, scanner, readParams } = prepare(type, study);
  refuseSecrets(state, Object.keys(grid), "would show in the rows");
  if (flags.queue) refuseSecrets(state, Object.keys(settings.values), "would be sent to Redis");

  const cases = gridCases(grid);
  const textsAt = (index: number) => cases.at(index) as Task["params"]; // the grid holds text
  const stopper = interruption();
  const pause = pauser(stopper.signal);
  await scanner.check({ count: cases.count, at: (index) => readParams(textsAt(index)) }, pause);

  const output = outputOf(flags, fingerprintsOf(type, state, settings, grid, flags));
  const rows = output?.rows ?? new Map<number, ScanRow>();
  const executor: Executor = flags.queue
    ? await queueExecutor(
        { ...flags, queue: flags.queue },
        state,
        output?.scanId ?? randomUUID(),
        stopper,
      )
    : flags.workers
      ? new ThreadExecutor(source, flags.workers)
      : new LocalExecutor(type, flags.concurrency);
  // It draws on standard error, and only where that is a terminal.
  const bar = new progress.SingleBar({
    format: "{bar} {value}/{total} cases, {eta_formatted} left",
    clearOnComplete: true,
  });

  function* unfinished() {
    for (let index = 0; index < cases.count; index++) if (!rows.has(index + 1)) yield index;
  }
  async function runCase(index: number) {
    await pause();
    const texts = textsAt(index);
    const answer = await executor.run({ study, params: texts, index, timeoutMs: flags.timeout });
    if ("fatal" in answer) {
      stopper.abort(new UsageError(`The scan cannot go on: ${answer.fatal}`));
      throw stopper.signal.reason;
    }
    const params = Object.entries(readParams(texts)).map(
      ([address, value]) => [address, toData(value)] as const,
    );
    const row = { case: index + 1, params: Object.fromEntries(params), ...answer };
    if (output) output.add(row);
    else rows.set(row.case, row);
    bar.increment();
    executor.release?.(index);
  }
  sayIfStuck(
    () =>
      "A case or shared field waits for something that can never happen. --timeout would fail such a case and go on.",
  );
  try {
    output?.start();
    bar.start(cases.count, rows.size);
    await inLanes(unfinished(), Math.min(executor.lanes, cases.count), runCase).finally(() =>
      bar.stop(),
    );
    output?.rewrite();
    if (!output) print(formatRows(rows.values(), flags.json ? "json" : (flags.format ?? "table")));
  } finally {
    await executor.close();
  }

  const failed = [...rows.values()].filter((row) => "error" in row).length;
  if (failed) process.exitCode = FAILED;
  if (output && flags.json) print(JSON.stringify({ cases: rows.size, failed, out: output.path }));
  else if (output || failed)
    console.error(
      `${rows.size} cases, ${failed} failed${output ? `, written to ${output.path}` : ""}`,
    );
}
