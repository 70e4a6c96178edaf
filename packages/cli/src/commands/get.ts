import { inspect } from "node:util";
import { containerFor, Control, selectFields, selectionOf } from "../../../core/src/internal.js";
import { openConfig, refuseUnsound, type CommonFlags } from "../configure.js";
import { toData } from "../data.js";
import { createScopes, scopesFor } from "../scopes.js";
import { sayIfBuildIsStuck } from "../stuck.js";
import { colours, plainLines, print, printJson } from "../terminal.js";

export async function get(target: string, address: string, flags: CommonFlags): Promise<void> {
  const configured = await openConfig(target, flags);
  refuseUnsound(configured);
  const { state, scopeInputs } = configured;
  const [{ field }] = selectionOf(state, address).picks;
  await using container = containerFor<Record<string, unknown>>(state);
  // Shown before the disposal, and before any promise could adopt a thenable.
  const show = ([value]: unknown[]) => {
    if (flags.json) printJson(toData(value));
    else if (typeof value === "string") print(process.stdout.isTTY ? plainLines(value) : value);
    else print(inspect(value, { depth: 4, colors: colours.isColorSupported }));
  };
  sayIfBuildIsStuck(container);
  const scope = createScopes(container, scopesFor(state, [field], scopeInputs));
  await new Control(scope).resolve(selectFields([field], show));
}
