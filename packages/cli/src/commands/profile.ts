import { writeFileSync } from "node:fs";
import { containerFor, Control, selectFields, selectionOf } from "../../../core/src/internal.js";
import { openConfig, refuseUnsound, type CommonFlags } from "../configure.js";
import { recordRuns } from "../profile/runs.js";
import { fieldTimes, slowestChain, type FieldTime } from "../profile/summary.js";
import { toTrace } from "../profile/trace.js";
import { createScopes, scopesFor } from "../scopes.js";
import { sayIfBuildIsStuck } from "../stuck.js";
import { plain, print, printJson, table } from "../terminal.js";

const toMicrosecond = (ms: number) => Math.round(ms * 1000) / 1000;
const rounded = (time: FieldTime) => ({
  ...time,
  ownMs: toMicrosecond(time.ownMs),
  startMs: toMicrosecond(time.startMs),
});

function tableOf(title: string, times: readonly FieldTime[], totalMs: number): string {
  return table(
    [title, "  own ms", "share", "start ms", "runs", ""],
    times.map(({ address, ownMs, startMs, runs, async }) => [
      address,
      ownMs.toFixed(1).padStart(8),
      `${Math.round((100 * ownMs) / totalMs)}%`.padStart(5),
      startMs.toFixed(1).padStart(8),
      `${runs}`.padStart(4),
      async ? "async" : "",
    ]),
  );
}

export async function profile(
  target: string,
  flags: CommonFlags & { start: readonly string[]; trace?: string },
): Promise<void> {
  const configured = await openConfig(target, flags);
  refuseUnsound(configured);
  const { state, scopeInputs } = configured;
  const started = flags.start.map((address) => selectionOf(state, address).picks[0].field);
  await using container = containerFor<Record<string, unknown>>(state);
  sayIfBuildIsStuck(container);
  const control = new Control(createScopes(container, scopesFor(state, started, scopeInputs)));

  const began = performance.now();
  const elapsed = () => performance.now() - began;
  const { runs, observer } = recordRuns(state.graph, elapsed);
  control.observe(observer);
  const totalMs = await control.resolve(selectFields(started, elapsed));

  const [fields, chain] = [fieldTimes(runs), slowestChain(runs)];
  if (flags.trace !== undefined) writeFileSync(flags.trace, toTrace(state.title, runs));
  if (flags.json) {
    return printJson({
      totalMs: toMicrosecond(totalMs),
      chain: chain.map(rounded),
      fields: fields.map(rounded),
    });
  }
  const chainMs = chain.reduce((total, { ownMs }) => total + ownMs, 0);
  print(
    [
      `${plain(state.title)} started in ${totalMs.toFixed(1)} ms, of which the slowest chain took ${chainMs.toFixed(1)} ms.\n`,
      tableOf("slowest chain", chain, totalMs),
      tableOf("all fields", fields, totalMs),
    ].join("\n"),
  );
}
