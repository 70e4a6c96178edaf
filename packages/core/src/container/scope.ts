import type { InputValues } from "../config/state.js";
import { fail, problem, type Problem } from "../errors.js";
import { unwrapped } from "../graph/origins.js";
import { OPEN, phaseOf, refuseDisposed, type RootStore, type Store } from "../lifecycle/store.js";
import { copyData } from "../objects.js";
import { accept, missingInput } from "../planning/inputs.js";
import { didYouMean } from "../suggest.js";

const describeScope = (name: string | undefined) =>
  name === undefined ? "a scope without a name" : `the scope "${name}"`;

/** Gives the problems so far, with those of the inputs that are missing. */
function fillOmitted({ root, scopedSlots, name }: Store, problems: Problem[] | undefined) {
  const { config, graph } = root;
  const { scopeInputs } = config.plan;
  for (let slot = 0; slot < scopeInputs.length; slot++) {
    const field = scopeInputs[slot];
    const { fallback, recipe, scope } = field.declaration;
    // A slot that was given `undefined` is no longer a hole.
    if (scope !== name || slot in scopedSlots) continue;
    if (fallback) scopedSlots[slot] = copyData(fallback.value);
    else if (
      !config.isLenient &&
      !recipe.options.onDemand &&
      unwrapped(graph, field.id).slot === slot
    ) {
      (problems ??= []).push(missingInput(field));
    }
  }
  return problems;
}

function unknownInput({ config }: RootStore, name: string): Problem {
  const declared = config.plan.scopeInputs.map(({ declaration }) => declaration);
  const elsewhere = declared.find((declaration) => declaration.name === name);
  const known = declared.map((declaration) => declaration.name);
  return problem(
    "INPUT",
    name,
    elsewhere
      ? `is an input of ${describeScope(elsewhere.scope)}. Give it where that is opened.`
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

function takeInputs(scope: Store, inputs: InputValues): void {
  const { root, scopedSlots, name } = scope;
  const { scopeInputs } = root.config.plan;
  let problems: Problem[] | undefined;
  let given = 0;
  for (const key in inputs) {
    const value = inputs[key];
    const before = given;
    // There are few, and comparing a few names is quicker than hashing one.
    for (let slot = 0; slot < scopeInputs.length; slot++) {
      const field = scopeInputs[slot];
      const { declaration } = field;
      if (declaration.name !== key || declaration.scope !== name) continue;
      scopedSlots[slot] = declaration.rules?.fits(value)
        ? value
        : accept(field, value, (problems ??= []));
      given++;
    }
    if (given === before) (problems ??= []).push(unknownInput(root, key));
  }
  if (given < scopeInputs.length) problems = fillOmitted(scope, problems);
  if (problems) root.config.throwIfAny(problems);
}

/** A scope made from a named one is inside it; one made from an unnamed one is its sibling. */
function parentFor(from: Store, name: string | undefined): Store {
  if (phaseOf(from)) refuseDisposed(from, "");
  const parent = from.name === undefined ? (from.parent ?? from) : from;
  if (name !== undefined) checkName(parent, name);
  return parent;
}

export function openScope(from: Store, inputs: InputValues, name: string | undefined): Store {
  const { root } = from;
  const scope: Store = {
    root,
    parent: from === root && !root.phase && name === undefined ? root : parentFor(from, name),
    name,
    scopedSlots: new Array<unknown>(root.graph.slotCount),
    phase: OPEN,
    work: undefined,
    builtUndefined: undefined,
    uncommitted: undefined,
  };
  takeInputs(scope, inputs);
  return scope;
}
