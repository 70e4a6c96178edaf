// Variables that are set, and that no input takes.
import { standingsIn, warn, type ConfigState } from "../../core/src/internal.js";
import { inputVariables } from "./input-variables.js";

/** For a config that was made without reading the environment: warns of each input that it could have set. */
export function warnOfUnreadVariables(state: ConfigState, advice: string, env = process.env): void {
  const standingOf = standingsIn(state);
  for (const { name, field, variable } of inputVariables(state.plan)) {
    if (!variable || !env[variable] || Object.hasOwn(state.inputs, name)) continue;
    if (state.isPerturbed(field) || standingOf(field).position === "off") continue;
    const message = `${variable} is set, but nothing read it. ${advice}`;
    warn("UNREAD_VARIABLE", field.address, message, state.plan.root.type);
  }
}
