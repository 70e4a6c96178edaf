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

function unknownInput({ config }: RootStore, name: string): Problem {
  const known = config.plan.scopeInputs.map(({ declaration }) => declaration.name);
  return problem("INPUT", name, `no config declares this scope input.${didYouMean(name, known)}`);
}

export function openScope(root: RootStore, inputs: InputValues): Store {
  const { scopeInputs } = root.config.plan;
  const scopedSlots = new Array<unknown>(root.graph.slotCount);
  const scope: Store = { root, scopedSlots, phase: OPEN, duties: undefined };
  let problems: Problem[] | undefined;
  let given = 0;
  for (const name in inputs) {
    const value = inputs[name];
    const before = given;
    // There are few, and comparing a few names is quicker than hashing one.
    for (let slot = 0; slot < scopeInputs.length; slot++) {
      const field = scopeInputs[slot];
      const { declaration } = field;
      if (declaration.name !== name) continue;
      scopedSlots[slot] = declaration.rules?.fits(value)
        ? value
        : accept(field, value, (problems ??= []));
      given++;
    }
    if (given === before) (problems ??= []).push(unknownInput(root, name));
  }
  if (given < scopeInputs.length) fillOmitted(scope, (problems ??= []));
  if (problems) root.config.throwIfAny(problems);
  return scope;
}
