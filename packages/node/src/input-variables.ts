import {
  inputKeyOf,
  standingsIn,
  type ConfigState,
  type Field,
  type Plan,
  type Problem,
} from "../../core/src/internal.js";

/** A prefix with the underscore that parts it from a name. */
export const asPrefix = (prefix: string): string => prefix.replace(/[a-z\d]$/i, "$&_");

/**
 * The variables that an input is read from. A name or an `envPrefix` that the config spells out is
 * used as it is, without the application's `prefix`.
 */
function variablesOf(field: Field, prefix = ""): string[] {
  const { name, recipe } = field.declaration;
  const { env } = recipe.options;
  const own = inputKeyOf(field) === name ? undefined : field.owner.envPrefix;
  if (env !== undefined) return [env || []].flat().map((each) => asPrefix(own ?? "") + each);
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/([A-Z])([A-Z][a-z])/g, "$1_$2");
  return [asPrefix(own ?? prefix) + words.replace(/\W/g, "_").toUpperCase()];
}

/** The first variable that an input is read from, if any. */
export const variableOf = (field: Field, prefix?: string): string | undefined =>
  variablesOf(field, prefix).at(0);

/** An input that `getConfig` takes, as the environment sees it. */
export interface InputVariable {
  /** Its key among the inputs: a name, or the address of a child's local input. */
  readonly name: string;
  readonly field: Field;
  /** Each of its variables, the first to win first. For a secret, with the one that may name a file which holds it. */
  readonly variables: ReadonlyMap<string, string | undefined>;
  /** The first of them. */
  readonly variable: string | undefined;
  readonly fileVariable: string | undefined;
  readonly isSecret: boolean;
  /** It has no default, and is neither optional nor `onDemand`. */
  readonly isRequired: boolean;
}

export function inputVariables(plan: Plan, prefix?: string): InputVariable[] {
  const taken = new Set([...plan.inputs.values()].flatMap(([field]) => variablesOf(field, prefix)));
  return [...plan.inputs].map(([name, fields]) => {
    const [field] = fields;
    const { fallback, recipe } = field.declaration;
    const fileFor = (each: string) =>
      recipe.options.secret && !taken.has(`${each}_FILE`) ? `${each}_FILE` : undefined;
    const variables = new Map(variablesOf(field, prefix).map((each) => [each, fileFor(each)]));
    const [variable, fileVariable] = [...variables].at(0) ?? [];
    const isSecret = fields.some(({ declaration }) => declaration.rules?.secret);
    const isRequired = !fallback && !recipe.options.onDemand;
    return { name, field, variables, variable, fileVariable, isSecret, isRequired };
  });
}

/** Whether only modules that `when` can turn off declare this input. */
export const mayBeOff = ({ inputs, switches }: Plan, name: string): boolean =>
  !!inputs.get(name)?.every((field) => switches?.switchOf(field));

/** Of some problems by input, those that matter: a module that is on has the input, unperturbed. */
export function neededOf(
  state: ConfigState,
  problems: ReadonlyMap<string, Problem | readonly Problem[]>,
): Problem[] {
  const standingOf = standingsIn(state);
  const isNeeded = (field: Field) =>
    standingOf(field).position === "on" && !state.isPerturbed(field);
  return [...problems].flatMap(([name, found]) =>
    state.plan.inputs.get(name)?.some(isNeeded) ? found : [],
  );
}
