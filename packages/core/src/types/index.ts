// The types that check wiring, and the signature of every public function. Nothing here exists at run time.
export type * from "./config.js";
export type * from "./container.js";
export type * from "./helpers.js";
export type {
  GlobalInputSpecs,
  LocalInputSpecs,
  ScopeInputSpecs,
  StandardSchema,
} from "./inputs.js";
export type * from "./mixins.js";
export type * from "./modules.js";
export type { PrototypeSpecs, ScopedSpecs, SingletonSpecs } from "./objects.js";
export type { Built, Deferred, DraftRef, Held, IsChild, Ref, Refs } from "./refs.js";
export type { Spec } from "./spec.js";
export type * from "./tree.js";
export type * from "./values.js";
