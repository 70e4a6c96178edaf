import {
  findField,
  inputKeyOf,
  report,
  type ConfigClass,
  type Problem,
} from "../../../core/src/internal.js";
import { explain } from "../../../node/src/explain-inputs.js";
import { Reading } from "../../../node/src/reading.js";
import type { CommonFlags } from "../configure.js";
import { toData } from "../data.js";
import { openSources, typedInputs } from "../settings.js";
import { FAILED, plain, print, printJson, table } from "../terminal.js";

/** `specwire inputs --values`. */
export async function printValues(
  type: ConfigClass,
  flags: CommonFlags & { format: string },
): Promise<void> {
  const { typed, sources } = await openSources(type, flags);
  const given = { ...typed.inputs };
  for (const [address, value] of Object.entries(typed.values)) {
    const field = findField(sources.plan.root, address);
    const name = field && inputKeyOf(field);
    if (name) given[name] = value;
  }
  const problems: Problem[] = [];
  const inputs = typedInputs(sources, given, problems);
  if (problems.length) throw report([...sources.problems, ...problems], type.name);
  const all = explain(new Reading(sources, inputs)).map(({ address, value, source, problem }) => {
    const flag = Object.hasOwn(given, address) ? given[address].source : source;
    // A saved config's values go by their own keys.
    const isSaved = Object.hasOwn(given, address) && !/^(--|inputs$)/.test(flag);
    return {
      address,
      value: value === undefined ? undefined : toData(value),
      source: (isSaved && flags.load) || flag,
      problem,
    };
  });
  if (all.some(({ problem }) => problem)) process.exitCode = FAILED;
  if (flags.json || flags.format === "json") return printJson(all);
  const rows = all.map(({ address, value, source, problem }) => [
    address,
    problem
      ? "(wrong)"
      : typeof value === "string" && value
        ? value
        : (JSON.stringify(value) ?? ""),
    source,
  ]);
  print(table(["input", "value", "source"], rows));
  for (const { address, problem } of all)
    if (problem) console.error(plain(`${address}: ${problem}`));
}
