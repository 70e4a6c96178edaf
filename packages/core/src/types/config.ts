// A config that can be perturbed, and the functions on it.
import type { Config, ConfigClass } from "../specs/config-class.js";
import type { WhileGeneric } from "./generic.js";
import type { Deferred, DraftRef, Held, IsChild, Ref } from "./refs.js";
import type { InputArgs } from "./tree.js";

export type { ConfigClass };

// The compiler prints `_Hint` with the name, when an assigned value does not fit.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Perturbation<T, C, _Hint = "for part of an object, use fake() from specwire/testing"> =
  T | Ref<T> | DraftRef<T, C>;

declare const drafts: unique symbol;

/** A config that can be perturbed: assign a value or a spec to any field. */
export type Draft<C> = DraftFields<C> & { readonly [drafts]: C };
type DraftFields<C> = { -readonly [K in keyof C]: DraftField<Held<C[K]>, C> };
type DraftField<T, C> = IsChild<T> extends true ? Draft<T> : Perturbation<T, C>;

/**
 * A field of a generic type may be a decorated one or a plain one, so it reads as either.
 * `Held` and `IfGeneric` are spelt out, as a declaration file cannot name them.
 */
type Read<Field> = {
  generic: Field & (Field extends Deferred<infer T> ? [T] : [Field])[0];
  known: Field extends Deferred<infer T> ? T : Field;
}[[Field, 0] extends [unknown, infer Zero] ? (Zero extends 0 ? "known" : "generic") : never];

/** The type of the field at a dotted address, or `Otherwise`. */
export type At<C, A, Otherwise = unknown> = A extends `${infer Head}.${infer Rest}`
  ? Head extends keyof C
    ? IsChild<Held<C[Head]>> extends true
      ? At<Held<C[Head]>, Rest, Otherwise>
      : Otherwise
    : Otherwise
  : A extends keyof C
    ? Read<C[A]>
    : Otherwise;

/** What may be assigned at a dotted address. An address that is only known as `string` takes anything. */
export type PerturbationAt<C, A> = string extends A
  ? unknown
  : A extends `${infer Head}.${infer Rest}`
    ? Head extends keyof C
      ? IsChild<Held<C[Head]>> extends true
        ? PerturbationAt<Held<C[Head]>, Rest>
        : never
      : never
    : A extends keyof C
      ? Perturbation<Held<C[A]> | WhileGeneric<C[A]>, C>
      : never;

export type GetConfig = <C extends Config>(
  type: ConfigClass<C>,
  ...inputs: NoInfer<InputArgs<C>>
) => Draft<C>;
