import { CONSTANT } from "../graph/basic-kinds.js";
import { findField } from "../graph/fields.js";
import { NONE } from "../objects.js";
import { warn } from "../warnings.js";
import type { ConfigState } from "./state.js";

/**
 * Warns of a setting's ref that was read from a draft and never passed to specwire, as in `if
 * (config.debug)`.
 */
export function warnOfUnusedRefs(state: ConfigState): void {
  const { plan, refsGiven } = state;
  for (const reference of refsGiven ?? NONE) {
    const field = !reference.isUsed && findField(plan.root, reference.path.join("."));
    if (!field || !(field.declaration.rules ?? plan.nodes[field.id].kind === CONSTANT)) continue;
    const { text } = reference;
    const message = `${text} was read and given to nothing. It is a ref, and always truthy; for its value, write peek(${text}).`;
    warn("REF_AS_VALUE", field.address, message, state);
    // So that the config's clones and forks do not repeat the warning.
    reference.markUsed();
  }
}
