// The specs that run none of the user's code.
import type { Config } from "../specs/config-class.js";
import type { Picks } from "./arguments.js";
import type { Built, Deferred, Held, HoldsRef, Refs } from "./refs.js";
import type { Spec } from "./spec.js";

export interface ValueSpecs {
  // With an unknown C, the members of `never` would make the whole spec `never`.
  <C = Config>(): Spec<never, C>;
  <T, C = unknown>(given: T): Spec<T, C>;
}

export interface ForwardSpecs {
  <T, C = unknown>(pick: (c: Refs<C>) => Deferred<T>): Spec<T, C>;
  // For a member that may be `undefined`, and for `any`, from which no T is inferred.
  <R extends Deferred<unknown> | undefined, C = unknown>(pick: (c: Refs<C>) => R): Spec<Held<R>, C>;
  <R, C = unknown>(ref: R & HoldsRef<R>): Spec<Held<R>, C>;
}

export type ListSpecs = <const A extends readonly unknown[], C = unknown>(
  items: Picks<C, A>,
) => Spec<Built<A[number]>[], C>;

export type TupleSpecs = <const A extends readonly unknown[], C = unknown>(
  items: Picks<C, A>,
) => Spec<Built<A>, C>;

export type DictSpecs = <const A extends object, C = unknown>(
  entries: Picks<C, A>,
) => Spec<Built<A>, C>;
