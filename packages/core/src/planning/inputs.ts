import { problem, type Problem } from "../errors.js";
import type { Field } from "../graph/fields.js";
import { judge } from "../specs/input-types.js";

/** An input's description in brackets, with a space before it; empty if it has none. */
export function about({ declaration }: Field): string {
  const { description } = declaration.recipe.options;
  return description ? ` (${description})` : "";
}

/**
 * The key under which `getConfig` takes an input, if it does: the name of a global input or of the
 * root's local one, or the address of a child's local input that is left to the environment.
 */
export function inputKeyOf({ address, owner, declaration }: Field): string | undefined {
  const { name, recipe } = declaration;
  const { input } = recipe.kind;
  if (input === "global" || (input === "local" && !owner.parent)) return name;
  const isRead = recipe.options.env ?? owner.envPrefix !== undefined;
  return input === "local" && isRead && !owner.given.has(name) ? address : undefined;
}

export function missingInput(field: Field): Problem {
  const { name, recipe } = field.declaration;
  const key = inputKeyOf(field);
  const giver = key ? "getConfig" : recipe.kind.input === "scope" ? "createScope" : "child()";
  const message = `missing input${about(field)}. Give "${key ?? name}" to ${giver}.`;
  return problem("INPUT", field.address, message);
}

/** The value that an input's type makes of `given`; a refusal goes to `problems`. */
export function accept(
  field: Field,
  given: unknown,
  problems: Problem[],
  secret?: boolean,
): unknown {
  const { rules } = field.declaration;
  if (!rules) return given;
  const verdict = judge(rules, given, secret);
  if (verdict.refusal === undefined) return verdict.value;
  problems.push(problem("INPUT", field.address, `wrong input: ${verdict.refusal}.`));
  return undefined;
}

/** What `getConfig` takes, by key. */
export function inputsByKey(fields: readonly Field[], problems: Problem[]): Map<string, Field[]> {
  const inputs = new Map<string, Field[]>();
  const globals = new Map<string, Field>();
  for (const field of fields) {
    const key = inputKeyOf(field);
    if (!key) continue;
    if (!inputs.get(key)?.push(field)) inputs.set(key, [field]);
    if (field.declaration.recipe.kind.input !== "global") continue;
    const first = globals.get(key) ?? field;
    globals.set(key, first);
    if (first.declaration.declaredBy !== field.declaration.declaredBy) {
      const message = `this global input collides with ${first.address}, which another class declares. Rename one, or declare it in one config that both use.`;
      problems.push(problem("INPUT", field.address, message));
    }
  }
  return inputs;
}
