import {
  ConfigError,
  ConfigState,
  inputKeyOf,
  planOf,
  problem,
  report,
  type ConfigClass,
  type Problem,
} from "../../../core/src/internal.js";
import { missingSecret } from "../../../inspect/src/load.js";
import { variableOf } from "../../../node/src/read-inputs.js";
import { unsetInputs } from "../../../scan/src/scanner.js";
import type { Location } from "../check/locate.js";
import { separateChildren } from "../check/warnings.js";
import { configure, type CommonFlags } from "../configure.js";
import { loadClass } from "../load-class.js";
import { settingsOf, type Settings } from "../settings.js";
import { colours, FAILED, plain, plainLines, print, printJson } from "../terminal.js";

type CheckFlags = CommonFlags & { requireInputs?: boolean };
type Finding = Omit<Problem, "code"> & { readonly location?: Location };

function problemsOf(type: ConfigClass, settings: Settings, flags: CheckFlags): readonly Problem[] {
  try {
    const { state, unsetSecrets } = configure(type, settings);
    const missing = unsetInputs(state).map((field) => {
      const variable = variableOf(field, flags.prefix);
      return problem(
        "INPUT",
        field.address,
        `missing input. Give --input ${inputKeyOf(field)}=…${variable ? ` or set ${variable}` : ""}.`,
      );
    });
    const unset = flags.requireInputs ? [...missing, ...unsetSecrets.map(missingSecret)] : [];
    return [...state.plan.problems, ...unset, ...state.check().problems];
  } catch (thrown) {
    if (thrown instanceof ConfigError) return thrown.problems;
    throw thrown;
  }
}

/** In the form that editors and terminals turn into a link. */
function lineOf({ location, address, message, cycle }: Finding, label = ""): string {
  const place = location ? `${location.file}:${location.line}:${location.column}: ` : "";
  return plainLines(`${place}${label}${address && !cycle ? `${address}: ` : ""}${message}`);
}

export async function check(target: string, flags: CheckFlags): Promise<void> {
  const type = await loadClass({ target, tsconfig: flags.tsconfig });
  const plan = planOf(type);
  const { title } = new ConfigState(plan);
  // The parser is slow to load, and a clean config does without it.
  const located = async <Found extends Finding>(found: readonly Found[]) =>
    found.length ? (await import("../check/locate.js")).locate(plan.root, found) : found;
  const problems = await located(problemsOf(type, settingsOf(type, flags), flags));
  const warnings = await located(separateChildren(plan));

  if (!flags.json) for (const warning of warnings) console.error(lineOf(warning, "warning: "));
  if (problems.length) {
    process.exitCode = FAILED;
    const error = String(report(problems, title));
    if (flags.json) return printJson({ ok: false, error, problems, warnings });
    const [heading] = error.split("\n");
    return console.error([plain(heading), ...problems.map((found) => lineOf(found))].join("\n  "));
  }
  const fields = plan.fields.filter(({ child }) => !child).length;
  if (flags.json) printJson({ ok: true, fields, problems, warnings });
  else print(`${colours.green("ok")} ${plain(title)}: ${fields} fields, no problems`);
}
