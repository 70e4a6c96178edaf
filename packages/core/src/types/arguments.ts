// What a selector may give.
import type { Deferred, DraftRef, LacksEveryKey, Refs } from "./refs.js";

export type Callable = (...args: never) => unknown;

/** What may stand where a T is needed. */
export type Arg<T> = Deferred<T> | NoInfer<T> | Literal<T>;
export type Args<P> = { readonly [K in keyof P]: Arg<P[K]> };

/** An array or object written in place, with refs in it. */
type Literal<T> = T extends Callable | readonly unknown[]
  ? LiteralArray<T>
  : T extends object
    ? Args<T> & LacksEveryKey // an intersection also makes messages speak of this, not of T
    : never;

/** Unlike a mapped array, `Arg<Item>[]` may hold itself, as JSON does. */
type LiteralArray<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? readonly Arg<Item>[]
    : Args<T>
  : never;

/** Tells a spec at any depth of a selector's result which config it is in. */
export interface InnerSpecs<C> {
  readonly [key: string]: DraftRef<unknown, C> | InnerSpecs<C>;
  readonly [index: number]: DraftRef<unknown, C> | InnerSpecs<C>;
}

/**
 * A selector of config C that gives an A. The second part of the union is the context while A is
 * inferred. It is `never` once A is known, so it admits nothing and shows in no message.
 */
export type Picks<C, A> = (c: Refs<C>) => A | NoInfer<A extends never ? InnerSpecs<C> : never>;

/**
 * What a selector that gave the list G is told, where A was wanted. With an argument too few or too
 * many, the compiler would blame each one after the gap. Beside A in a union, a type of G's length
 * is the closer match, and so gives one error that names the gap. No list has that type.
 */
export type Miscounted<G, A> = [G, A] extends [readonly unknown[], readonly unknown[]]
  ? Gap<G, A> extends [infer Extra, infer Lacking]
    ? Length<G> extends Length<A>
      ? never
      : keyof G extends keyof A
        ? { readonly length: Length<G>; argument: Lacking }
        : { readonly length: Length<G>; parameterFor: Extra }
    : never
  : never;

type Length<List> = List["length" & keyof List];

/** The first argument that does not fit, and its parameter as a tuple, which keeps the name. */
type Gap<G, A> = G extends readonly [infer Given, ...infer Further]
  ? Required<A> extends readonly [unknown, ...infer Rest]
    ? [Given] extends [A[0 & keyof A]]
      ? Gap<Further, A extends readonly [unknown?, ...infer Tail] ? Tail : never>
      : [Given, Required<A> extends readonly [...infer First, ...Unknowns<Rest>] ? First : never]
    : "none"
  : "none";

type Unknowns<List> = Extract<{ [K in keyof List]: unknown }, unknown[]>;
