import type { InputValues } from "../config/state.js";
import { fail, problem, type Problem } from "../errors.js";
import { OPEN, phaseOf, refuseDisposed, type RootStore, type Store } from "../lifecycle/store.js";
import { didYouMean } from "../suggest.js";

const describeScope = (name: string | undefined) =>
  name === undefined ? "a scope without a name" : `the scope "${name}"`;

export function unknownInput({ config }: RootStore, name: string): Problem {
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

/** Where no config declares a scope input. */
function refuseInputs({ root }: Store, inputs: InputValues): void {
  const problems: Problem[] = [];
  for (const name in inputs) problems.push(unknownInput(root, name));
  root.config.throwIfAny(problems);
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
  (root.config.plan.takeScopeInputs ?? refuseInputs)(scope, inputs);
  return scope;
}
