// Variables that are set, and that no input takes.
import { standingsIn, warn, type ConfigState } from "../../core/src/internal.js";
import type { Environment } from "./environment.js";
import { asPrefix, inputVariables, type InputVariable } from "./input-variables.js";
import { isOneSlipFrom } from "./names.js";

/**
 * Warns of each variable that is one slip from one that is read. Other programs share the environment,
 * so only those in an env file, or under one of the application's prefixes, are judged.
 */
export function warnOfSlips(
  inputs: readonly InputVariable[],
  environment: Environment,
  prefix?: string,
): void {
  const prefixes = [
    ...new Set([prefix, ...inputs.map(({ field }) => field.owner.envPrefix)]),
  ].flatMap((each) => (each ? asPrefix(each) : []));
  if (!prefixes.length && !environment.hasFiles) return;
  const read = new Map<string, string>();
  for (const { field, variables } of inputs) {
    for (const name of [...variables].flat()) if (name) read.set(name, field.address);
  }
  for (const [name, isInFile] of environment.names) {
    if (read.has(name) || environment.asked.has(name)) continue;
    if (!isInFile && !prefixes.some((each) => name.startsWith(each))) continue;
    for (const [meant, address] of read) {
      // `prefix` goes before no `env` name and no `envPrefix`, which is easy to forget.
      const isOverPrefixed = prefix && name === asPrefix(prefix) + meant;
      if (!isOverPrefixed && name.toUpperCase() !== meant && !isOneSlipFrom(name, meant)) continue;
      warn(
        "UNREAD_VARIABLE",
        address,
        `${name} is set, but no input reads it. Did you mean ${meant}?`,
      );
      break;
    }
  }
}

/** For a config that was made without reading the environment: warns of each input that it could have set. */
export function warnOfUnreadVariables(state: ConfigState, advice: string, env = process.env): void {
  const standingOf = standingsIn(state);
  for (const { name, field, variables } of inputVariables(state.plan)) {
    const variable = [...variables].flat().find((each) => each && env[each]);
    if (!variable || Object.hasOwn(state.inputs, name)) continue;
    if (state.isPerturbed(field) || standingOf(field).position === "off") continue;
    const message = `${variable} is set, but nothing read it. ${advice}`;
    warn("UNREAD_VARIABLE", field.address, message, state.plan.root.type);
  }
}
