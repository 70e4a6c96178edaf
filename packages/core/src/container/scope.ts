import type { InputValues } from "../config/state.js";
import { problem, type Problem } from "../errors.js";
import { accept, missingInput } from "../resolver/input-nodes.js";
import { didYouMean } from "../suggest.js";
import { dutiesOf, OPEN, type RootStore, type Store } from "./store.js";

export function openScope(root: RootStore, inputs: InputValues): Store {
  const { config, graph } = root;
  const { scopeInputs, scopeInputNames } = config.plan;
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
  for (let slot = 0; slot < scopeInputs.length; slot++) {
    const field = scopeInputs[slot];
    const { name, fallback } = field.declaration;
    if (Object.hasOwn(inputs, name)) {
      scopedSlots[slot] = accept(field, inputs[name], problems);
    } else if (fallback) {
      scopedSlots[slot] = fallback.value;
    } else if (config.isLenient) {
      (dutiesOf(scope).missingInputs ??= new Set()).add(field);
    } else if (graph.unwrapped(field.id).op === "scopeInput") {
      problems.push(missingInput(field));
    }
  }
  for (const name in inputs) {
    if (scopeInputNames.has(name)) continue;
    problems.push(
      problem(
        "INPUT",
        name,
        `no config declares this scope input.${didYouMean(name, scopeInputNames)}`,
      ),
    );
  }
  config.throwIfAny(problems);
  return scope;
}
