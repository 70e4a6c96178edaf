import {
  about,
  accept,
  planOf,
  problem,
  report,
  type Config,
  type ConfigClass,
  type Field,
  type Inputs,
  type Problem,
} from "../../core/src/internal.js";
import { readEnvFile } from "./env-file.js";
import { parseText } from "./parse-text.js";

const SHOWN_CHARACTERS = 80;

export interface ReadOptions<C> {
  /** These win over the environment. */
  inputs?: Inputs<C>;
  /** `process.env` unless given. */
  env?: Readonly<Record<string, string | undefined>>;
  /** The path of an env file. The environment wins over it. */
  envFile?: string;
  /** With "APP", `dbAddress` comes from `APP_DB_ADDRESS`. */
  prefix?: string;
}

/** The variable that an input is read from, if any. */
export function variableOf(
  { declaration: { name, recipe } }: Field,
  prefix = "",
): string | undefined {
  const { env } = recipe.options;
  if (env !== undefined) return env || undefined;
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/([A-Z])([A-Z][a-z])/g, "$1_$2");
  return prefix.replace(/[a-z\d]$/i, "$&_") + words.replace(/\W/g, "_").toUpperCase();
}

/** Finds an input's text: in the environment, or else in the env file. */
export function textFinder({
  env = process.env,
  envFile,
  prefix,
}: Omit<ReadOptions<Config>, "inputs">) {
  const fromFile = envFile === undefined ? undefined : readEnvFile(envFile);
  return (field: Field): { variable?: string; text?: string } => {
    const variable = variableOf(field, prefix);
    return { variable, text: variable && (env[variable] ?? fromFile?.get(variable)) };
  };
}

/** `source` is the variable or flag that the text came from. */
export function wrongText(
  field: Field,
  source: string,
  text: string,
  refusal: string,
  isSecret?: boolean,
): Problem {
  const shown = isSecret ? "" : `=${JSON.stringify(text.slice(0, SHOWN_CHARACTERS))}`;
  return problem(
    "INPUT",
    field.address,
    `wrong input ${source}${shown}${about(field)}: ${refusal}.`,
  );
}

/**
 * Reads a config's global inputs from the environment, each parsed by its type, for `getConfig`.
 * One error lists all that are missing or wrong.
 *
 * @example getConfig(AppConfig, readInputs(AppConfig, { envFile: ".env" }));
 */
export function readInputs<C extends Config>(
  type: ConfigClass<C>,
  options: ReadOptions<NoInfer<C>> = {},
): Inputs<C> {
  const find = textFinder(options);
  const inputs: Record<string, unknown> = { ...options.inputs };
  const problems: Problem[] = [];
  for (const [name, [field]] of planOf(type).inputs) {
    const { rules, fallback } = field.declaration;
    const { variable, text } = find(field);
    if (Object.hasOwn(inputs, name)) {
      accept(field, inputs[name], problems);
    } else if (variable && text !== undefined) {
      const reading = parseText(text, rules, fallback?.value);
      if (reading.refusal === undefined) inputs[name] = reading.value;
      else problems.push(wrongText(field, variable, text, reading.refusal, rules?.secret));
    } else if (!fallback) {
      const mend = variable ? `Set ${variable}.` : `Give "${name}" in inputs.`;
      problems.push(problem("INPUT", field.address, `missing input${about(field)}. ${mend}`));
    }
  }
  if (problems.length) throw report([...planOf(type).problems, ...problems], type.name);
  return inputs as Inputs<C>; // each has passed its input's type
}
