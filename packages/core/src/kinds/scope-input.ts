import type { InputValues } from "../config/state.js";
import { unknownInput } from "../container/scope.js";
import { problem, type Problem } from "../errors.js";
import { Node } from "../graph/node.js";
import { unwrapped } from "../graph/origins.js";
import { CLOSED, phaseOf, refuseDisposed, type RootStore, type Store } from "../lifecycle/store.js";
import { copyData, isObject } from "../objects.js";
import { accept, missingInput } from "../planning/inputs.js";
import { SCOPED } from "../specs/kind.js";
import { didYouMean } from "../suggest.js";
import type { ScopeInputSpecs } from "../types/index.js";
import type { KindDefinition } from "./definition.js";
import { inputsOf, refuseMissing } from "./input.js";
import { checkLifetimes } from "./lifetimes.js";
import { describeScope, giveScopeRules } from "./scope-rules.js";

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

/** Gives a new scope the inputs of `model` that it was not given itself. */
function inheritInputs(scope: Store, inputs: InputValues, model: Store): void {
  scope.root.config.plan.scopeInputs.forEach(({ address, declaration }, slot) => {
    const isLeftOut = declaration.scope === scope.name && !(declaration.name in inputs);
    if (!isLeftOut || !(slot in model.scopedSlots)) return;
    const value = (scope.scopedSlots[slot] = model.scopedSlots[slot]);
    // Late work must not get the transaction of a scope that has ended.
    if (isObject(value) && phaseOf(model) === CLOSED) refuseDisposed(model, address);
  });
}

/** The problem with a name that is no input of the scope that is being opened. */
function misplacedInput({ config }: RootStore, name: string): Problem {
  const declared = config.plan.scopeInputs.map(({ declaration }) => declaration);
  const elsewhere = declared.find((declaration) => declaration.name === name);
  const known = declared.map((declaration) => declaration.name);
  if (!elsewhere) return unknownInput(name, didYouMean(name, known));
  const message = `is an input of ${describeScope(elsewhere.scope)}. Give it where that is opened.`;
  return problem("INPUT", name, message);
}

function takeInputs(scope: Store, inputs: InputValues, model?: Store): void {
  if (model) inheritInputs(scope, inputs, model);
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
    if (given === before) (problems ??= []).push(misplacedInput(root, key));
  }
  if (given < scopeInputs.length) problems = fillOmitted(scope, problems);
  if (problems) root.config.throwIfAny(problems);
}

const SCOPE_INPUT: KindDefinition = {
  name: "scopeInput",
  input: "scope",
  life: SCOPED,
  declare(field) {
    const { recipe } = field.declaration;
    return Object.assign(new Node(SCOPE_INPUT, field, recipe), { scope: recipe.options.scope });
  },
  // Opening the scope has filled the slot, so this is reached only for `undefined` or a hole.
  make: (frame) => (frame.node.slot in frame.store.scopedSlots ? undefined : refuseMissing(frame)),
  takeInputs,
  check: checkLifetimes,
  prepare: giveScopeRules,
};

/** A value given to `container.withScope` or `container.createScope`. */
export const scopeInput: ScopeInputSpecs = /* @__PURE__ */ inputsOf(SCOPE_INPUT);
