import type { Args, Made, Params, Picks, Spec, Target } from "../types.js";
import { Recipe, toSpec, type Kind, type RecipeOptions, type Selector } from "./recipe.js";

type NoArgs = (new () => unknown) | (() => unknown);

export interface Options<T> {
  /** Replaces `Symbol.asyncDispose` and `Symbol.dispose`; `false` opts out of disposal. */
  dispose?: ((made: T) => unknown) | false;
}

export interface InitOption<T> {
  /** Awaited before any dependent gets the object. */
  init?: (made: T) => unknown;
}

// Overloads differ in arity, so that the compiler tries only one. `const A` keeps "a" from widening to string. The selector overload comes last, so that its
// error is the one shown.
export interface CachedSpecs {
  <F extends NoArgs, C>(target: F): Spec<Made<F>, C>;
  <F extends NoArgs, C>(target: F, args: undefined, options: Options<Made<F>>): Spec<Made<F>, C>;
  <F extends Target, C, const A extends Args<Params<F>>>(
    target: F,
    args: Picks<C, A>,
    options?: Options<Made<F>>,
  ): Spec<Made<F>, C>;
  /** The same, awaited. Build it with `container.resolve`; dependents get the settled value. */
  readonly async: AsyncSpecs<true>;
}

export interface PrototypeSpecs {
  <F extends NoArgs, C>(target: F): Spec<Made<F>, C>;
  <F extends Target, C, const A extends Args<Params<F>>>(
    target: F,
    args: Picks<C, A>,
  ): Spec<Made<F>, C>;
  /** The same, awaited. Build it with `container.resolve`; dependents get the settled value. */
  readonly async: AsyncSpecs<false>;
}

type AsyncOptions<T, Cached> = Cached extends true ? Options<T> & InitOption<T> : InitOption<T>;

export interface AsyncSpecs<Cached> {
  <F extends NoArgs, C>(
    target: F,
    args?: undefined,
    options?: AsyncOptions<Awaited<Made<F>>, Cached>,
  ): Spec<Awaited<Made<F>>, C>;
  <F extends Target, C, const A extends Args<Params<F>>>(
    target: F,
    args: Picks<C, A>,
    options?: AsyncOptions<Awaited<Made<F>>, Cached>,
  ): Spec<Awaited<Made<F>>, C>;
}

function specsOf(kind: Kind) {
  const maker =
    (isAsync: boolean) =>
    <T, C>(target: unknown, args?: Selector, options?: RecipeOptions) =>
      toSpec<T, C>(new Recipe(kind, target, args, options, isAsync));
  return Object.assign(maker(false), { async: maker(true) });
}

/**
 * One object per field and container.
 *
 * @example @singleton(Car, (c) => [c.engine]) car!: Car;
 */
export const singleton: CachedSpecs = /* @__PURE__ */ specsOf("singleton");

/**
 * A new object at each read and each injection. It belongs to its receiver and is never disposed.
 *
 * @example @prototype(Cart, (c) => [c.prices]) cart!: Cart;
 */
export const prototype: PrototypeSpecs = /* @__PURE__ */ specsOf("prototype");

/**
 * One object per field and scope; see `container.createScope`.
 *
 * @example @scoped(Session, (c) => [c.db, c.userId]) session!: Session;
 */
export const scoped: CachedSpecs = /* @__PURE__ */ specsOf("scoped");
