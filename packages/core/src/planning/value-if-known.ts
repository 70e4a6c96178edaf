import { CONSTANT } from "../graph/basic-kinds.js";
import { follow, isChild, type Branch, type Field } from "../graph/fields.js";
import type { Graph } from "../graph/graph.js";
import { Node, type BuildHooks, type Step } from "../graph/node.js";
import { forwardChain } from "../graph/origins.js";
import type { Reference } from "../selectors/refs.js";
import type { TracedCall } from "../selectors/tracer.js";
import { onlyCallsHelpers } from "../source/selectors.js";
import { SINGLETON } from "../specs/kind.js";

/**
 * What a selector gets for a field that it only hands to `lazy` or the like: the field's value where
 * that costs no build, and else the ref, which is this node's target. So a test of it gives the truth.
 */
export const VALUE_IF_KNOWN: BuildHooks = {
  name: "ref",
  life: SINGLETON,
  make({ node, store }: Step & { store: { root: { graph: Graph } } }) {
    const { id, ref } = node.target as { id: number; ref: unknown }; // as made below
    const last = forwardChain(store.root.graph, id).pop();
    return last?.kind === CONSTANT ? last.target : ref;
  },
};

/**
 * Gives a VALUE_IF_KNOWN node for a deferred ref, unless the selector is certain only to pass that ref
 * on.
 */
export function valueIfKnown(
  reference: Reference,
  call: TracedCall,
  field: Field,
  scope: Branch,
): Node | undefined {
  if (!call.specsMade || reference.steps || !reference.uses) return undefined;
  const { field: to, rest } = follow(scope, reference.path);
  if (!to || isChild(to) || rest.length) return undefined;
  if (onlyCallsHelpers(call.recipe.args, call.helpersCalled)) return undefined;
  return new Node(VALUE_IF_KNOWN, field, undefined, { id: to.id, ref: reference.proxy });
}
