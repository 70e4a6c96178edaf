// The rules that only a config with scoped fields or scope inputs needs.
import { scopeUnderWay } from "../container/scope.js";
import { fail } from "../errors.js";
import type { Node } from "../graph/node.js";
import { relativesScope } from "../lifecycle/context.js";
import { breakTie, isLongLivedFor, searchLimit, warnIfTakenBefore } from "../lifecycle/look-ups.js";
import { scopeBehind, seenFrom } from "../lifecycle/stand-ins.js";
import type { RootStore, ScopeRules, Store } from "../lifecycle/store.js";
import { warn } from "../warnings.js";

export const describeScope = (name: string | undefined) =>
  name === undefined ? "a scope without a name" : `the scope "${name}"`;

function checkNesting(parent: Store, name: string): void {
  const { outerScopes } = parent.root.analysis;
  for (let at: Store | undefined = parent; at?.name !== undefined; at = at.parent) {
    if (at.name === name || outerScopes.get(at.name)?.has(name)) {
      const why = at.name === name ? "has the same name" : "needs it";
      const message = `${describeScope(name)} cannot be inside "${at.name}", which ${why}. Open it further out.`;
      fail("LIFETIME", "", message);
    }
  }
}

function modelFor(from: Store): Store | undefined {
  const { root } = from;
  if (from === root && root.scopesAtWork && !root.context) {
    const message =
      "{ inherit: true } cannot find the scope under way in a config that uses neither current() nor withScope(c). Call scope.withScope().";
    warn("NO_SCOPE_TO_INHERIT", "", message, root);
  }
  return relativesScope(root) ?? scopeUnderWay(from);
}

function refuseOutsideScope({ field, scope }: Node): never {
  fail(
    "LIFETIME",
    field.address,
    scope === undefined
      ? "is scoped. Read it in a scope without a name, from withScope() or createScope()."
      : `belongs to the scope "${scope}". Read it inside createScope(…, { name: "${scope}" }).`,
  );
}

const scopeElsewhere: ScopeRules["scopeElsewhere"] = (standIn, id, node) =>
  standIn ? scopeBehind(standIn, id) : refuseOutsideScope(node);

export function giveScopeRules(root: RootStore): void {
  root.scopeRules = {
    checkNesting,
    modelFor,
    seenFrom,
    scopeElsewhere,
    isLongLivedFor,
    searchLimit,
    breakTie,
    warnIfTakenBefore,
  };
}
