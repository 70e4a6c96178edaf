import {
  ConfigState,
  isPlain,
  isSchema,
  planOf,
  primitiveOf,
  report,
  standingsIn,
} from "../../../core/src/internal.js";
import { conditionOf } from "../../../inspect/src/edges.js";
import { inputVariables, mayBeOff, type InputVariable } from "../../../node/src/input-variables.js";
import { configure, type CommonFlags } from "../configure.js";
import { toData } from "../data.js";
import { settingsSchemaOf } from "../input-schema.js";
import { loadClass } from "../load-class.js";
import { optionsOf } from "../settings-module.js";
import { openSettings } from "../settings.js";
import { plain, print, printJson, table, UsageError } from "../terminal.js";
import { printValues } from "./input-values.js";

function typeName(type: unknown, isSecret: boolean): string {
  if (isSchema(type)) return "schema";
  if (Array.isArray(type)) return isSecret ? "choice" : type.map(String).join(" | ");
  return primitiveOf(type) ?? (typeof type === "function" ? type.name : "any");
}

function defaultText(value: unknown): string | undefined {
  const hasText =
    typeof value !== "object" || isPlain(value) || value instanceof URL || value instanceof Date;
  if (value == null || typeof value === "function" || !hasText) return undefined;
  const data = toData(value);
  return typeof data === "string" ? data : JSON.stringify(data);
}

/** For an input whose module `when` can turn off: the fields that decide it, and whether it is off now. */
function switchingOf(state: ConfigState, { name, field }: InputVariable) {
  const { plan } = state;
  if (!mayBeOff(plan, name)) return {};
  const fields = plan.inputs.get(name) ?? [];
  const switches = fields.flatMap((each) => plan.switches?.switchOf(each) ?? []);
  const when = [...new Set(switches.flatMap((each) => conditionOf(state, each)))];
  // A module's own switch is read whether or not it is on.
  if (when.includes(field.address)) return {};
  const standingOf = standingsIn(state);
  return { when, off: fields.every((each) => standingOf(each).position === "off") };
}

function describe(state: ConfigState, input: InputVariable) {
  const { name, field, variable, fileVariable, isSecret: secret, isRequired } = input;
  const { when, off } = switchingOf(state, input);
  const { recipe, rules, fallback } = field.declaration;
  return {
    name,
    address: field.address,
    variable,
    fileVariable,
    otherVariables: input.variables.size > 1 ? [...input.variables.keys()].slice(1) : undefined,
    type: typeName(rules?.type, secret),
    required: isRequired,
    when,
    off,
    onDemand: (!isRequired && !fallback) || undefined,
    secret,
    default: secret ? undefined : defaultText(fallback?.value),
    description: recipe.options.description,
  };
}

/** In single quotes where needed, which a shell too reads as text. Otherwise it is left out. */
const envValue = (text = "") =>
  /^[\w./:@,+-]*$/.test(text) ? text : /['\p{Cc}]/u.test(text) ? "" : `'${text}'`;

const conditionText = (when?: readonly string[]) =>
  when?.length ? ` when ${when.join(" or ")}` : "";

/** Every assignment is a comment: an empty one would pass as a value, and hide a missing input. */
function template(inputs: ReturnType<typeof describe>[]): string {
  const blocks = inputs.flatMap((input) => {
    const facts = [
      input.type,
      input.required
        ? `required${conditionText(input.when)}`
        : input.onDemand
          ? "on demand"
          : "optional",
      ...(input.secret ? ["secret"] : []),
    ];
    const about = `${input.description ?? input.name} (${facts.join(", ")})`;
    const fileLine = input.fileVariable ? `# ${plain(input.fileVariable)}=\n` : "";
    return input.variable
      ? `## ${plain(about)}\n# ${plain(input.variable)}=${envValue(input.default)}\n${fileLine}`
      : [];
  });
  return blocks.join("\n");
}

export async function inputs(
  target: string,
  flags: CommonFlags & { format: string; values?: boolean },
): Promise<void> {
  const type = await loadClass({ target, tsconfig: flags.tsconfig });
  const plan = planOf(type);
  if (plan.problems.length) throw report(plan.problems, type.name);
  if (flags.values && ["env", "schema"].includes(flags.format)) {
    throw new UsageError(`--values prints a table or JSON. Leave out --format ${flags.format}.`);
  }
  if (flags.values) return printValues(type, flags);
  if (flags.format === "schema") return printJson(settingsSchemaOf(plan));
  // Settings are read only to tell what is off.
  const state = plan.switches
    ? configure(type, (await openSettings(type, flags)).settings).state
    : new ConfigState(plan);
  const prefix = flags.prefix ?? (await optionsOf(type, flags)).prefix;
  const all = inputVariables(plan, prefix).map((input) => describe(state, input));
  if (flags.json || flags.format === "json") {
    return printJson(all.map((input) => ({ ...input, required: input.required && !input.off })));
  }
  if (flags.format === "env") return print(template(all));
  const rows = all.map((input) => [
    input.name,
    [input.variable, input.fileVariable, ...(input.otherVariables ?? [])]
      .filter(Boolean)
      .join(" or "),
    input.type + (input.secret ? " (secret)" : ""),
    input.off
      ? `(off; used${conditionText(input.when)})`
      : input.required
        ? `(required${conditionText(input.when)})`
        : input.onDemand
          ? "(on demand)"
          : (input.default ?? ""),
    input.description ?? "",
  ]);
  print(table(["input", "variable", "type", "default", "description"], rows));
}
