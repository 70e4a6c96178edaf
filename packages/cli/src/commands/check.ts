import {
  ConfigError,
  ConfigState,
  findField,
  inputKeyOf,
  modulesOff,
  planOf,
  problem,
  report,
  type ConfigClass,
  type Problem,
} from "../../../core/src/internal.js";
import { missingSecret } from "../../../inspect/src/load.js";
import { warnOfBlankSecrets } from "../../../node/src/reading.js";
import { unsetInputs } from "../../../scan/src/scanner.js";
import type { Location } from "../check/locate.js";
import { checkSource } from "../check/source.js";
import { unusedWiring } from "../check/unused.js";
import {
  listenForWarnings,
  separateChildren,
  withoutRepeats,
  type Warning,
} from "../check/warnings.js";
import { configure, type CommonFlags } from "../configure.js";
import { Progress } from "../edit/progress.js";
import { loadClass } from "../load-class.js";
import { openSettings } from "../settings.js";
import { colours, FAILED, plain, plainLines, print, printJson } from "../terminal.js";

interface CheckFlags extends CommonFlags {
  readonly requireInputs?: boolean;
  readonly strict?: boolean;
  readonly start?: readonly string[];
  readonly sourceChecks: boolean;
}

type Finding = Omit<Problem, "code"> & { readonly location?: Location };

/** There is no state if the settings were refused. */
function examine(
  type: ConfigClass,
  { settings, sources }: Awaited<ReturnType<typeof openSettings>>,
  flags: CheckFlags,
): { problems: readonly Problem[]; state?: ConfigState } {
  try {
    const { state, unsetSecrets } = configure(type, settings);
    warnOfBlankSecrets(
      state,
      sources,
      sources.find((name) => !settings.inputs[name]?.isSecret).offers,
    );
    const missing = unsetInputs(state).map((field) => {
      const variable = sources.inputs.find(({ name }) => name === inputKeyOf(field))?.variable;
      return problem(
        "INPUT",
        field.address,
        `missing input. Give --input ${inputKeyOf(field)}=…${variable ? ` or set ${variable}` : ""}.`,
      );
    });
    const unset = flags.requireInputs ? [...missing, ...unsetSecrets.map(missingSecret)] : [];
    return { state, problems: [...state.plan.problems, ...unset, ...state.check().problems] };
  } catch (thrown) {
    if (thrown instanceof ConfigError) return { problems: thrown.problems };
    throw thrown;
  }
}

/** In the form that editors and terminals turn into a link. */
function lineOf({ location, address, message, cycle }: Finding, label = ""): string {
  const place = location ? `${location.file}:${location.line}:${location.column}: ` : "";
  return plainLines(`${place}${label}${address && !cycle ? `${address}: ` : ""}${message}`);
}

/** On a terminal alone: what a script reads from standard error must not depend on the machine's speed. */
async function showing<Result>(label: string, work: Result): Promise<Awaited<Result>> {
  const progress = new Progress();
  if (progress.stream.isTTY) progress.step(label);
  try {
    return await work;
  } finally {
    progress.clear();
  }
}

export async function check(target: string, flags: CheckFlags): Promise<void> {
  const source = { target, tsconfig: flags.tsconfig };
  const checking = flags.sourceChecks ? checkSource(source) : { warnings: [], notes: [] };
  const heard = new Map<string, Warning>();
  listenForWarnings(heard);
  const type = await showing(`Loading ${target}`, loadClass(source));
  listenForWarnings(heard); // again, as the user's file may have set a handler of its own
  const plan = planOf(type);
  const { title } = new ConfigState(plan);
  // The parser is slow to load, and a clean config does without it.
  const located = async <Found extends Finding>(found: readonly Found[]) =>
    found.length ? (await import("../check/locate.js")).locate(plan.root, found) : found;
  const opened = await openSettings(type, { ...flags, needsNoValues: !flags.requireInputs });
  const { state, problems: wrong } = examine(type, opened, flags);
  const problems = await located(wrong);
  // A broken field has lost its edges, so what it needs would look unused.
  const unused = flags.start && state && !wrong.length ? unusedWiring(state, flags.start) : [];
  const { warnings: inSource, notes } = await showing("Checking the source", checking);
  const ofRunTime = withoutRepeats(heard.values(), inSource);
  const isOfField = ({ address }: Warning) => !!findField(plan.root, address);
  const warnings = [
    ...inSource,
    ...ofRunTime.filter((warning) => !isOfField(warning)),
    ...(await located([...ofRunTime.filter(isOfField), ...separateChildren(plan), ...unused])),
  ];

  const off = [...(state ? modulesOff(state) : [])].map(({ prefix }) => prefix.slice(0, -1));
  const ok = !problems.length && !(flags.strict && warnings.length);
  if (!ok) process.exitCode = FAILED;
  const fields = plan.fields.filter(({ child }) => !child).length;
  const count = `${warnings.length} warning${warnings.length === 1 ? "" : "s"}`;
  const error = problems.length
    ? String(report(problems, title))
    : `${title}: ${count}, with --strict`;
  if (flags.json) {
    const outcome = ok ? { fields } : { error };
    const more = { ...(off.length > 0 && { off }), ...(notes.length > 0 && { notes }) };
    return printJson({ ok, ...outcome, problems, warnings, ...more });
  }
  for (const note of notes) console.error(`note: ${plain(note)}`);
  if (off.length) console.error(`note: these modules are off: ${plain(off.join(", "))}`);
  for (const warning of warnings) console.error(lineOf(warning, "warning: "));
  if (ok) return print(`${colours.green("ok")} ${plain(title)}: ${fields} fields, no problems`);
  const [heading] = error.split("\n");
  console.error([plain(heading), ...problems.map((found) => lineOf(found))].join("\n  "));
}
