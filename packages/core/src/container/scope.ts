import type { InputValues } from "../config/state.js";
import { problem, type Problem } from "../errors.js";
import { accept, missingInput } from "../resolver/input-nodes.js";
import { didYouMean } from "../suggest.js";
import { dutiesOf, OPEN, type RootStore, type Store } from "./store.js";

function fillOmitted(scope: Store, problems: Problem[]): void {
  const { config, graph } = scope.root;
  config.plan.scopeInputs.forEach((field, slot) => {
    const { fallback } = field.declaration;
    // A slot that was given `undefined` is no longer a hole.
    if (slot in scope.scopedSlots) return;
    if (fallback) scope.scopedSlots[slot] = fallback.value;
    else if (config.isLenient) (dutiesOf(scope).missingInputs ??= new Set()).add(field);
    else if (graph.unwrapped(field.id).op === "scopeInput") problems.push(missingInput(field));
  });
}

export function openScope(root: RootStore, inputs: InputValues): Store {
  const { config, graph } = root;
  const { scopeInputs, scopeSlotsByName } = config.plan;
  const scopedSlots = new Array<unknown>(graph.slotCount);
  const scope: Store = {
    root,
    scopedSlots,
    phase: OPEN,
    duties: undefined,
    view: undefined,
    childViews: undefined,
  };
  const problems: Problem[] = [];
  let given = 0;
  for (const name in inputs) {
    const slots = scopeSlotsByName.get(name);
    if (!slots) {
      const hint = didYouMean(name, scopeSlotsByName.keys());
      problems.push(problem("INPUT", name, `no config declares this scope input.${hint}`));
      continue;
    }
    for (let index = 0; index < slots.length; index++, given++) {
      scopedSlots[slots[index]] = accept(scopeInputs[slots[index]], inputs[name], problems);
    }
  }
  if (given < scopeInputs.length) fillOmitted(scope, problems);
  config.throwIfAny(problems);
  return scope;
}
