// What stands for an object that is not built yet, and what it turns into.
import type { Config } from "../specs/config-class.js";
import type { IfGeneric } from "./generic.js";

declare const yields: unique symbol;

/** Stands for a T that a container builds later. */
export interface Deferred<T> {
  readonly [yields]: T;
}

/**
 * A field seen from a selector. Its properties are refs into the built object. As an annotation it
 * gives a plain field an interface's type, or types a cycle that `lazy` closes.
 *
 * @example vehicle: Ref<Vehicle> = forward(() => this.car);
 */
export type Ref<T> = Deferred<T> & EveryKey<never> & Members<T>;

/** Where a Sub is a Base, its members must fit Base's too, or `Ref<Sub>` would be no `Ref<Base>`. */
export type Members<T> = T extends object
  ? T extends Config | readonly unknown[]
    ? Items<T>
    : { readonly [K in keyof T]: K extends symbol ? unknown : Ref<T[K]> }
  : T extends null | undefined
    ? Absent
    : 0 extends 1 & T
      ? T
      : NoMembers;

/** Those of an array or a child config. Unlike a mapped array, `Ref<Item>[]` may hold itself, as JSON does. */
type Items<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? readonly Ref<Item>[]
    : { readonly [K in keyof T]: Ref<T[K]> }
  : Refs<T>;

/** With `unknown` here, `Ref<string>` would lose its name in messages and declaration files. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
interface NoMembers {}

declare const hasEveryKey: unique symbol;

/** Marks a ref with an index signature, which would otherwise pass for a dictionary of refs. */
interface HasEveryKey {
  readonly [hasEveryKey]?: true;
}
export interface LacksEveryKey {
  readonly [hasEveryKey]?: never;
}

/** A ref past `null` or `undefined` gives `undefined`. */
interface Absent extends HasEveryKey {
  readonly [key: string]: Ref<undefined>;
}

/**
 * `EveryKey<true>` has every key and `EveryKey<never>` has none. The compiler compares the two by
 * `On` alone, so a ref or spec fits a `DraftRef` whatever its members. Another alias would hide `On`.
 */
export type EveryKey<out On> = {
  readonly [Key in On extends true ? string | number : never]: DraftRef<never, never>;
};

/**
 * A spec or ref for a field of config C, as a draft holds it.
 *
 * It has every key so that, in a union with T and `Ref<T>`, those two decide which members exist.
 * C is there to be inferred from; a ref of any config of the tree may be assigned.
 */
export type DraftRef<T, C> = DeferredIn<T, C> & EveryKey<true>;

declare const owner: unique symbol;

export interface DeferredIn<T, C> extends HasEveryKey {
  readonly [yields]: T;
  readonly [owner]?: Uncompared<C>;
}

// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type
interface Uncompared<C> {}

/** The type of a field's object. A decorated field is declared with it, a plain one with its spec's. */
export type Held<Field> = Field extends Deferred<infer T> ? T : Field;

/** `any` is assignable to Config, but is no child config. */
export type IsChild<T> = [T] extends [Config] ? (0 extends 1 & T ? false : true) : false;

/** The `c` of a selector. */
export type Refs<C> = { readonly [K in keyof C]-?: FieldRef<C[K]> };

/** `NoInfer` keeps a union whole, at less cost to the compiler than brackets. */
type FieldRef<Field> =
  NoInfer<Field> extends Deferred<unknown> | Config ? HeldRef<Held<Field>> : Ref<Field>;
type HeldRef<T> = IsChild<T> extends true ? Refs<T> : Ref<T>;

/** What a structure of refs, specs and literals turns into. */
export type Built<A> =
  A extends Deferred<infer T>
    ? T
    : A extends readonly unknown[] | Record<string, unknown>
      ? { -readonly [K in keyof A]: Built<A[K]> }
      : A;

/** The same. Of a ref to a generic T, the compiler finds that T only by a look-up. */
export type Chosen<A> = IfGeneric<A, Built<A> & (A & Deferred<unknown>)[typeof yields], Built<A>>;

/** Admits a union with a ref in it: a field of a draft, or a member that may be `undefined`. */
export type HoldsRef<R> = [Extract<R, Deferred<unknown>>] extends [never] ? never : unknown;
