import {
  about,
  accept,
  planOf,
  problem,
  report,
  type CompleteInputs,
  type Config,
  type ConfigClass,
  type Field,
  type InputRules,
  type GivenInputs,
  type Problem,
} from "../../core/src/internal.js";
import type { EnvironmentOptions } from "./environment.js";
import {
  findTexts,
  inputVariables,
  type InputText,
  type InputVariable,
} from "./input-variables.js";
import { parseText } from "./parse-text.js";

export { variableOf } from "./input-variables.js";

const SHOWN_CHARACTERS = 80;

export interface ReadOptions<C> extends EnvironmentOptions {
  /** These win over the environment. */
  inputs?: GivenInputs<C>;
  /** With "APP", `dbAddress` comes from `APP_DB_ADDRESS`. */
  prefix?: string;
}

/** What text is read by: an input's type, or else the value that it replaces. */
export interface TextModel {
  readonly rules?: InputRules;
  readonly present?: unknown;
}

/** Reads the text that was given for a field. A refusal goes to `problems`. */
export function readText(
  field: Field,
  { rules, present }: TextModel,
  { text, source, isSecret }: InputText,
  problems: Problem[],
): unknown {
  const reading = parseText(text, rules && isSecret ? { ...rules, secret: true } : rules, present);
  if (reading.refusal === undefined) return reading.value;
  const shown = isSecret ? "" : `=${JSON.stringify(text.slice(0, SHOWN_CHARACTERS))}`;
  const message = `wrong input ${source}${shown}${about(field)}: ${reading.refusal}.`;
  problems.push(problem("INPUT", field.address, message));
  return undefined;
}

function unsetInput({ name, field, variable, fileVariable }: InputVariable): Problem {
  const fix = variable
    ? `Set ${variable}.${fileVariable ? ` Or name a file that holds it in ${fileVariable}.` : ""}`
    : `Give "${name}" in inputs.`;
  return problem("INPUT", field.address, `missing input${about(field)}. ${fix}`);
}

/**
 * Reads a config's inputs from the environment, each parsed by its type, for `getConfig`.
 * One error lists all that are missing or wrong.
 *
 * @example getConfig(AppConfig, readInputs(AppConfig, { envFile: ".env" }));
 */
export function readInputs<C extends Config>(
  type: ConfigClass<C>,
  options: ReadOptions<NoInfer<C>> = {},
): CompleteInputs<C> {
  const plan = planOf(type);
  const inputs: Record<string, unknown> = { ...options.inputs };
  const isGiven = (name: string) => Object.hasOwn(inputs, name);
  const variables = inputVariables(plan, options.prefix);
  const { texts, faults } = findTexts(variables, options, isGiven);
  const problems = [...faults.values()];
  for (const input of variables) {
    const { name, field, isSecret, isRequired } = input;
    const { rules, fallback } = field.declaration;
    const text = texts.get(name);
    if (isGiven(name)) accept(field, inputs[name], problems, isSecret);
    else if (text)
      inputs[name] = readText(field, { rules, present: fallback?.value }, text, problems);
    else if (isRequired && !faults.has(name)) problems.push(unsetInput(input));
  }
  if (problems.length) throw report([...plan.problems, ...problems], type.name);
  return inputs as CompleteInputs<C>; // none is missing, and each has passed its input's type
}
