// The whole core as one module. The other entry points share it as "#core", which users cannot import.

// What users import.
export { cloneConfig, freeze, getConfig, perturb } from "./config/operations.js";
export { getContainer } from "./container/container.js";
export { fork } from "./container/fork.js";
export { peek } from "./container/peek.js";
export * from "./errors.js";
export { child } from "./kinds/child/child.js";
export { singletonDict, singletonList, singletonTuple } from "./kinds/collections.js";
export { consumer } from "./kinds/consumer.js";
export { current } from "./kinds/current.js";
export { forward } from "./kinds/forward.js";
export { globalInput } from "./kinds/global-input.js";
export { group } from "./kinds/group.js";
export { lazy } from "./kinds/lazy.js";
export { localInput } from "./kinds/local-input.js";
export { merge } from "./kinds/merge.js";
export { PrototypeMixin, SingletonMixin } from "./kinds/mixins.js";
export { pick } from "./kinds/pick.js";
export { prototype } from "./kinds/prototype.js";
export { scopeInput } from "./kinds/scope-input.js";
export { scoped } from "./kinds/scoped.js";
export { select } from "./kinds/select.js";
export { singleton } from "./kinds/singleton.js";
export { value } from "./kinds/value.js";
export { withScope } from "./kinds/with-scope.js";
export { wrap } from "./kinds/wrap.js";
export { Config } from "./specs/config-class.js";
export type * from "./types/index.js";
export { onWarning, type Warning } from "./warnings.js";

// Configs.
export { assign } from "./config/assign.js";
export { draftOf, rootStateOf } from "./config/draft.js";
export { createState } from "./config/operations.js";
export { ConfigState, type InputValues } from "./config/state.js";
export { planOf, type Plan } from "./planning/plan.js";
export { runInitialisers } from "./planning/initialisers.js";
export { isConfigClass } from "./specs/config-class.js";

// Modules that `when` turns off. The node of such a child field depends on what its `when` reads.
export {
  isSwitch,
  modulesOff,
  standingsIn,
  switchedBetween,
  unsetInputs,
} from "./kinds/child/off.js";

// Inputs.
export { about, accept, inputKeyOf, missingInput } from "./planning/inputs.js";
export {
  isSchema,
  judge,
  primitiveOf,
  type InputRules,
  type Verdict,
} from "./specs/input-types.js";

// The graph, to read. What a node is or does is told by its `kind`.
export { eagerEdges, NEEDS_ANY_SCOPE, NEEDS_NAMED_SCOPE } from "./graph/analysis.js";
export { CONSTANT, constantNode } from "./graph/basic-kinds.js";
export { components, shortestRoute } from "./graph/components.js";
export { fieldAt, findField, isChild, type Branch, type Field } from "./graph/fields.js";
export type { Graph } from "./graph/graph.js";
export type { KindDefinition } from "./kinds/definition.js";
export { Node } from "./graph/node.js";
export { INHERITED, SINGLETON } from "./specs/kind.js";
export { forwardChain, isTransient, originsOf, secretsIn, unwrapped } from "./graph/origins.js";
export { sampleArguments } from "./selectors/trace.js";

// Containers. Their stores are reached through `Control` alone.
export { containerFor } from "./container/container.js";
export { Control } from "./container/control.js";
export { knownValue } from "./container/known-value.js";
export { forkSharing, routeToChange } from "./container/fork.js";
export { requestOf, selectFields, selectionOf, type Selection } from "./container/selection.js";
export { Task, Workload } from "./container/task.js";

// Small helpers.
export { builtinModule, cached, copyData, isObject, isPlain } from "./objects.js";
export { FAKE, isFake } from "./probes.js";
export { memberAt } from "./selectors/members.js";
export { staticCalleeOf } from "./source/callee.js";
export { Recipe, recipeOf } from "./specs/recipe.js";
export { toSpec } from "./specs/to-spec.js";
export { wiringOf } from "./specs/wiring.js";
export { didYouMean } from "./suggest.js";
export { warn, warnOfUnknownOptions } from "./warnings.js";
