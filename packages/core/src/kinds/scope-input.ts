import type { Kind } from "../graph/kind.js";
import { Node, SCOPED } from "../graph/node.js";
import type { ScopeInputSpecs } from "../types/index.js";
import { inputsOf, refuseMissing } from "./input.js";
import { checkNamedScopes } from "./named-scopes.js";

const SCOPE_INPUT: Kind = {
  name: "scopeInput",
  input: "scope",
  life: SCOPED,
  declare(field) {
    const { recipe } = field.declaration;
    return Object.assign(new Node(SCOPE_INPUT, field, recipe), { scope: recipe.options.scope });
  },
  // Opening the scope has filled the slot, so this is reached only for `undefined` or a hole.
  make: (frame) => (frame.node.slot in frame.store.scopedSlots ? undefined : refuseMissing(frame)),
  check: checkNamedScopes,
};

/** A value given to `container.withScope` or `container.createScope`. */
export const scopeInput: ScopeInputSpecs = /* @__PURE__ */ inputsOf(SCOPE_INPUT);
