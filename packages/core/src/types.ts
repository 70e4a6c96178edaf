// The types that check wiring. Nothing here exists at run time.
import type { Config } from "./specs/config-class.js";

declare const yields: unique symbol;

/** Stands for a T that a container builds later. */
export interface Deferred<T> {
  readonly [yields]: T;
}

/** A field seen from a selector. Its properties are refs into the built object. */
export type Ref<T> = Deferred<T> & Members<T>;
type Members<T> = [T] extends [object] ? { readonly [K in keyof T]: Ref<T[K]> } : unknown;

/** The `c` of a selector. */
export type Refs<C> = { readonly [K in keyof C]-?: FieldRef<C[K]> };
type FieldRef<T> = [T] extends [Config] ? (0 extends 1 & T ? Ref<T> : Refs<T>) : Ref<T>;

/** What may stand where a T is needed. */
export type Arg<T> = Deferred<T> | T | Literal<T>;
type Literal<T> = T extends Callable ? never : Args<T>;
export type Args<P> = { readonly [K in keyof P]: Arg<P[K]> };

declare const uninhabited: unique symbol;

/** No value has this type. In a union it tells an inner spec, at any depth, which config it is in. */
interface InnerSpecs<C> {
  readonly [key: string]: Spec<unknown, C> | InnerSpecs<C>;
  readonly [index: number]: Spec<unknown, C> | InnerSpecs<C>;
  readonly [uninhabited]: never;
}

export type Picks<C, A> = (c: Refs<C>) => A | NoInfer<InnerSpecs<C>>;

/** What a structure of refs, specs and literals turns into. */
export type Built<A> =
  A extends Deferred<infer T>
    ? T
    : A extends readonly unknown[] | Record<string, unknown>
      ? { -readonly [K in keyof A]: Built<A[K]> }
      : A;

type Fits<T, Field> = [T] extends [Field]
  ? unknown
  : { error: "the spec does not produce the field's type"; produces: T; field: Field };

/** As much of `ClassFieldDecoratorContext` as is needed; the whole costs the compiler more. */
interface FieldContext<C, V> {
  readonly kind: "field";
  readonly access: { get(object: C): V };
}

/**
 * How to make a T in config C: a property decorator in both decorator modes, a perturbation, or
 * an argument of another spec. C is inferred from the place of use.
 */
export interface Spec<T, C> extends Deferred<T> {
  // `C | undefined` stops the legacy signature from inferring C = undefined in standard mode.
  <K extends keyof C>(target: C | undefined, key: K & Fits<T, C[K]>): void;
  <V>(target: undefined, context: FieldContext<C, V> & Fits<T, V>): void;
}

export type ConfigClass<C extends Config = Config> = new () => C;

type Callable = (...args: never) => unknown;
export type Target = (new (...args: never) => unknown) | Callable;
export type Params<F> = F extends new (...args: infer P) => unknown
  ? P
  : F extends (...args: infer P) => unknown
    ? P
    : never;
export type Made<F> = F extends new (...args: never) => infer T
  ? F extends Converter
    ? ReturnType<F>
    : T
  : F extends (...args: never) => infer T
    ? T
    : never;
type Converter = NumberConstructor | StringConstructor | BooleanConstructor;

/** `any` is assignable to Config, but is no child config. */
export type IsChild<T> = 0 extends 1 & T ? false : [T] extends [Config] ? true : false;

/** `Deferred` admits refs from anywhere in the tree; `Spec` gives a selector its `c`. */
type Perturbation<T, C> = T | Deferred<T> | Spec<T, C>;

declare const drafts: unique symbol;

/** A config that can be perturbed: assign a value or a spec to any field. */
export type Draft<C> = DraftFields<C> & { readonly [drafts]: C };
type DraftFields<C> = {
  -readonly [K in keyof C]: IsChild<C[K]> extends true ? Draft<C[K]> : Perturbation<C[K], C>;
};

/** `container.config`: the built objects, read-only. */
export type Values<C> = {
  readonly [K in keyof C]: IsChild<C[K]> extends true ? Values<C[K]> : C[K];
};

type Children<C> = C extends unknown
  ? { [K in keyof C]-?: IsChild<C[K]> extends true ? C[K] : never }[keyof C]
  : never;
/** Level by level, and bounded, as configs may be each other's children. */
type Tree<Level, Above = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Above
  : Depth["length"] extends 200
    ? Above
    : Tree<Children<Level>, Above | Level, [...Depth, 0]>;
type KeysOf<U> = U extends unknown ? keyof U & string : never;
type FieldOf<U, K> = U extends unknown ? (K extends keyof U ? U[K] : never) : never;
type ByName<U> = { [K in KeysOf<U>]?: FieldOf<U, K> };

/** Decorators cannot mark a type, so any field name of the tree compiles; the rest is checked when run. */
export type Inputs<C> = ByName<Tree<C>>;

/** The type of the field at a dotted address, or `Otherwise`. */
export type At<C, A, Otherwise = unknown> = A extends `${infer Head}.${infer Rest}`
  ? Head extends keyof C
    ? IsChild<C[Head]> extends true
      ? At<C[Head], Rest, Otherwise>
      : Otherwise
    : Otherwise
  : A extends keyof C
    ? C[A]
    : Otherwise;

/** What may be assigned at a dotted address. An address that is only known as `string` takes anything. */
export type PerturbationAt<C, A> = string extends A
  ? unknown
  : A extends `${infer Head}.${infer Rest}`
    ? Head extends keyof C
      ? IsChild<C[Head]> extends true
        ? PerturbationAt<C[Head], Rest>
        : never
      : never
    : A extends keyof C
      ? Perturbation<C[A], C>
      : never;
