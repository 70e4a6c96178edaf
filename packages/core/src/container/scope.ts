import type { InputValues } from "../config/state.js";
import { fail, problem, type Problem } from "../errors.js";
import { unwrapped } from "../graph/origins.js";
import { OPEN, phaseOf, refuseDisposed, type RootStore, type Store } from "../lifecycle/store.js";
import { copyData } from "../objects.js";
import { accept, missingInput } from "../planning/inputs.js";
import { didYouMean } from "../suggest.js";

const describeScope = (name: string | undefined) =>
  name === undefined ? "a scope without a name" : `the scope "${name}"`;

function fillOmitted({ root, scopedSlots, name }: Store, problems: Problem[]): void {
  const { config, graph } = root;
  config.plan.scopeInputs.forEach((field, slot) => {
    const { fallback, recipe } = field.declaration;
    // A slot that was given `undefined` is no longer a hole.
    if (slot in scopedSlots || recipe.options.scope !== name) return;
    if (fallback) scopedSlots[slot] = copyData(fallback.value);
    else if (
      !config.isLenient &&
      !recipe.options.onDemand &&
      unwrapped(graph, field.id).slot === slot
    ) {
      problems.push(missingInput(field));
    }
  });
}

function unknownInput({ config }: RootStore, name: string): Problem {
  const declared = config.plan.scopeInputs.map(({ declaration }) => declaration);
  const elsewhere = declared.find((declaration) => declaration.name === name);
  const known = declared.map((declaration) => declaration.name);
  return problem(
    "INPUT",
    name,
    elsewhere
      ? `is an input of ${describeScope(elsewhere.recipe.options.scope)}. Give it where that is opened.`
      : `no config declares this scope input.${didYouMean(name, known)}`,
  );
}

function checkName(parent: Store, name: string): void {
  const { outerScopes } = parent.root.analysis;
  if (!outerScopes.has(name)) {
    fail(
      "LIFETIME",
      "",
      `no field has the scope "${name}".${didYouMean(name, outerScopes.keys())}`,
    );
  }
  for (let at: Store | undefined = parent; at?.name !== undefined; at = at.parent) {
    if (at.name === name || outerScopes.get(at.name)?.has(name)) {
      const why = at.name === name ? "has the same name" : "needs it";
      const message = `${describeScope(name)} cannot be inside "${at.name}", which ${why}. Open it further out.`;
      fail("LIFETIME", "", message);
    }
  }
}

/** A scope made from a named one is inside it; one made from an unnamed one is its sibling. */
export function openScope(from: Store, inputs: InputValues, name: string | undefined): Store {
  if (phaseOf(from)) refuseDisposed(from, "");
  const { root } = from;
  const parent = from.name === undefined ? (from.parent ?? from) : from;
  if (name !== undefined) checkName(parent, name);
  const { scopeInputs } = root.config.plan;
  const scopedSlots = new Array<unknown>(root.graph.slotCount);
  const scope: Store = {
    root,
    parent,
    name,
    scopedSlots,
    phase: OPEN,
    work: undefined,
    builtUndefined: undefined,
    uncommitted: undefined,
  };
  let problems: Problem[] | undefined;
  let given = 0;
  for (const key in inputs) {
    const value = inputs[key];
    const before = given;
    // There are few, and comparing a few names is quicker than hashing one.
    for (let slot = 0; slot < scopeInputs.length; slot++) {
      const field = scopeInputs[slot];
      const { declaration } = field;
      if (declaration.name !== key || declaration.recipe.options.scope !== name) continue;
      scopedSlots[slot] = declaration.rules?.fits(value)
        ? value
        : accept(field, value, (problems ??= []));
      given++;
    }
    if (given === before) (problems ??= []).push(unknownInput(root, key));
  }
  if (given < scopeInputs.length) fillOmitted(scope, (problems ??= []));
  if (problems) root.config.throwIfAny(problems);
  return scope;
}
