// The whole core as one module. The other entry points share it as "#core", which users cannot import.
export { assign } from "./config/assign.js";
export { draftOf, rootStateOf } from "./config/draft.js";
export { cloneConfig, createState, freeze, getConfig, perturb } from "./config/operations.js";
export { ConfigState, type InputValues } from "./config/state.js";
export {
  containerFor,
  getContainer,
  type Container,
  type ContainerOptions,
} from "./container/container.js";
export { disposeError, disposeOwned, type DisposalFault } from "./container/dispose.js";
export { storeOf } from "./container/facade.js";
export { resolveSelection } from "./container/resolve.js";
export { selectionOf, type Selection } from "./container/selection.js";
export type { Store } from "./container/store.js";
export * from "./errors.js";
export { eagerEdges, NEEDS_SCOPE } from "./resolver/analysis.js";
export { components, shortestRoute } from "./resolver/components.js";
export { fieldAt, findField, isChild, type Branch, type Field } from "./resolver/fields.js";
export { constantNode, TRANSIENT, type Graph, type Node } from "./resolver/graph.js";
export {
  isSchema,
  judge,
  primitiveOf,
  type InputRules,
  type Verdict,
} from "./resolver/input-types.js";
export { about, accept, missingInput } from "./resolver/input-nodes.js";
export { memberAt, type Step } from "./resolver/link.js";
export { CONVERTERS } from "./resolver/targets.js";
export { planOf, type Plan } from "./resolver/plan.js";
export { isPlain, Template } from "./resolver/template.js";
export { child } from "./specs/child.js";
export { Config, isConfigClass, runInitialisers } from "./specs/config-class.js";
export { lazy, merge, select, wrap } from "./specs/helpers.js";
export { globalInput, localInput, scopeInput } from "./specs/inputs.js";
export { PrototypeMixin, SingletonMixin, type WithSpec } from "./specs/mixins.js";
export { prototype, scoped, singleton } from "./specs/objects.js";
export { isInput, runsTarget } from "./specs/recipe.js";
export { forward, singletonDict, singletonList, singletonTuple, value } from "./specs/values.js";
export { isObject, wiringOf } from "./specs/wiring.js";
export { didYouMean } from "./suggest.js";
export type * from "./types.js";
