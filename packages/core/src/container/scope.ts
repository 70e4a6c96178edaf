import type { InputValues } from "../config/state.js";
import { fail, problem, type Problem } from "../errors.js";
import {
  isInside,
  OPEN,
  phaseOf,
  refuseDisposed,
  type ScopeHooks,
  type Store,
} from "../lifecycle/store.js";
import { didYouMean } from "../suggest.js";
import type { WithScopeOptions } from "../types/index.js";
import { warnOfUnknownOptions } from "../warnings.js";

export const unknownInput = (name: string, hint = ""): Problem =>
  problem("INPUT", name, `no config declares this scope input.${hint}`);

function checkName(parent: Store, name: string): void {
  const { outerScopes } = parent.root.analysis;
  if (!outerScopes.has(name)) {
    fail(
      "LIFETIME",
      "",
      `no field has the scope "${name}".${didYouMean(name, outerScopes.keys())}`,
    );
  }
  parent.root.scopeRules?.checkNesting(parent, name);
}

/** Where no config declares a scope input. */
function refuseInputs({ root }: Store, inputs: InputValues): void {
  const problems: Problem[] = [];
  for (const name in inputs) problems.push(unknownInput(name));
  root.config.throwIfAny(problems);
}

export const scopeUnderWay = (from: Store): Store | undefined =>
  from.root.context?.scopeUnderWay(from.root) ?? (from.parent && from);

/** While a store drains, only the work that it is waiting for may open scopes in it. */
function refuseIfDraining(parent: Store, from: Store): void {
  for (let outer: Store | undefined = parent; outer; outer = outer.parent) {
    const draining = outer;
    const isAwaited = (scope: Store | undefined): boolean =>
      !!scope && isInside(scope, draining) && (scope.isAtWork || isAwaited(scope.parent));
    if (!outer.draining || outer.tasks?.awaitsCaller()) continue;
    if (!isAwaited(from) && !isAwaited(scopeUnderWay(from))) {
      fail(
        "DISPOSED",
        "",
        `the ${outer.parent ? "scope" : "container"} is draining, and takes no new work. Work under way opens scopes with its own scope.withScope().`,
      );
    }
  }
}

/** A scope made from a named one is inside it; one made from an unnamed one is its sibling. */
const holderOf = (store: Store): Store => (store.name === undefined && store.parent) || store;

function parentFor(from: Store, name: string | undefined, model: Store | undefined): Store {
  let parent = holderOf(from);
  const around = model && from.root.scopeRules?.seenFrom(from.root, holderOf(model));
  if (around && isInside(around, parent)) parent = around;
  if (phaseOf(from) || phaseOf(parent)) refuseDisposed(from, "");
  refuseIfDraining(parent, from);
  if (name !== undefined) checkName(parent, name);
  return parent;
}

const OPTIONS = ["name", "inherit"];

export function openScope(from: Store, inputs: InputValues, options?: WithScopeOptions): Store {
  const { root } = from;
  if (options) warnOfUnknownOptions("a scope", options, OPTIONS);
  const name = options?.name;
  const model = options?.inherit ? root.scopeRules?.modelFor(from) : undefined;
  const isPlain = from === root && !options && !root.phase && !root.draining;
  const scope: Store = {
    root,
    parent: isPlain ? root : parentFor(from, name, model),
    name,
    scopedSlots: new Array<unknown>(root.graph.slotCount),
    phase: OPEN,
    work: undefined,
    builtUndefined: undefined,
    uncommitted: undefined,
    committed: undefined,
    isAtWork: false,
    scopesAtWork: 0,
    draining: undefined,
  };
  const kind: ScopeHooks | undefined = root.config.plan.scopeInputKind;
  (kind?.takeInputs ?? refuseInputs)(scope, inputs, model);
  return scope;
}
