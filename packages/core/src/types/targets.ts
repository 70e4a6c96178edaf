// What a class or function takes and makes.
import type { Args, Callable } from "./arguments.js";
import type { Constructor, IsGeneric, Overloads } from "./overloads.js";
import type { Built } from "./refs.js";

export type Target = Constructor | Callable;

/**
 * The parameters and the result of F, or `Several`. Listing overloads is costly and most targets
 * have none, so the last two signatures are compared first: a lone one is matched twice.
 */
type Signature<F> = F extends Converter
  ? Lone<[value?: unknown], ReturnType<F>>
  : F extends {
        new (...args: infer P): unknown;
        new (...args: infer Last): infer R;
      }
    ? (P extends Last ? Last : 0) extends P // each takes the other
      ? Lone<Last, R>
      : Several<F>
    : F extends { (...args: infer P): unknown; (...args: infer Last): infer R }
      ? P | Last extends P & Last
        ? Lone<Last, R>
        : Several<F>
      : Several<F>;

interface Lone<P, R> {
  params: P;
  result: R;
  isLone: true;
}
interface Several<F> {
  params: Overloads<F>[number][0];
  result: never;
  isLone: false;
}

/** The parameters of any overload. */
export type Params<F> = Signature<F>["params"];

/** What F makes of the arguments A: the result of the first overload that takes them. */
export type Made<F, A = never> = MadeBy<Signature<F>, F, A>;

type MadeBy<S extends { isLone: boolean; result: unknown }, F, A> = S["isLone"] extends true
  ? S["result"]
  : S["result"] | OverloadResult<F, A>; // F may be a union, or `any`

type OverloadResult<F, A> =
  Args<Params<F>> extends A
    ? never // A is its constraint, as the arguments were refused
    : FirstResult<Overloads<F>, Given<A>>;

/** With no selector, A is `never`. */
type Given<A> = [A] extends [never] ? [] : A;

/** These are called, not constructed. */
type Converter = NumberConstructor | StringConstructor | BooleanConstructor;

/** With none that takes A, `never`: it fits any field, so the arguments' error is the only one. */
type FirstResult<List, A> = List extends [[infer P, infer R], ...infer Rest]
  ? A extends Args<P>
    ? R
    : FirstResult<Rest, A>
  : never;

/**
 * A target with its arguments. `Made` cannot infer a generic target's type parameters, so where its
 * result does not fit a decorated field, this is asked whether it can make the field's type.
 * It is an alias, so that a declaration file can spell it out.
 */
export type Call<F, A, IsAsync = false> = {
  readonly target: F;
  readonly args: A;
  readonly isAsync: IsAsync;
};

/** A literal, so that a declaration file can spell it out. */
export type FitsEveryField = "fits every field";

export type CanMake<Note, Field> =
  Note extends Call<infer F, infer A, infer IsAsync>
    ? Signature<F>["isLone"] extends true
      ? Returns<F, Built<Given<A>>, IsAsync extends true ? Field | PromiseLike<Field> : Field>
      : OverloadMakes<F, Overloads<F>[number], Given<A>, IsAsync, Field>
    : Note extends FitsEveryField
      ? true
      : never;

/** The compiler infers the type parameters of a lone signature when it compares it with another. */
type Returns<F, Values, Wanted> = Values extends unknown[]
  ? F extends (
      F extends Constructor ? new (...args: Values) => Wanted : (...args: Values) => Wanted
    )
    ? true
    : false
  : false;

/** It does not for an overload, so a generic one need only give the field's property names. */
type OverloadMakes<F, Overload, A, IsAsync, Field> = Overload extends [
  infer P extends unknown[],
  infer R,
]
  ? [A] extends [Args<P>]
    ? [IsAsync extends true ? Awaited<R> : R] extends [
        IsGeneric<F, P, R> extends true ? Outline<Field> : Field,
      ]
      ? true
      : false
    : false
  : false;

type Outline<T> = T extends Callable ? Callable : { readonly [K in keyof T]: unknown };
