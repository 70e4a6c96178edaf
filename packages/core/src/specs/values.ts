import type { Built, Deferred, Picks, Refs, Spec } from "../types.js";
import { asSelector, Recipe, toSpec, type Kind, type Selector } from "./recipe.js";

/**
 * The object itself, never copied, scanned or frozen. As a decorator it takes the initialiser.
 *
 * @example @value() retries = 3;
 */
export function value<C>(): Spec<never, C>;
export function value<T, C>(given: T): Spec<T, C>;
export function value(...given: unknown[]): Spec<unknown, unknown> {
  return toSpec(new Recipe("value", undefined, given.length ? () => given : undefined));
}

/** A field of a draft reads as a union that has `Deferred` in it; a selector does not. */
type FromDraft<R> = [Extract<R, Deferred<unknown>>] extends [never] ? never : unknown;

/** Forwards to whatever a selector's single result stands for. */
export const forwardTo = <T, C>(pick: Selector): Spec<T, C> =>
  toSpec(new Recipe("forward", undefined, (c) => [pick(c)]));

/**
 * Whatever another field gives. Perturbing the forward leaves that field alone.
 *
 * @example @forward((c) => c.dbEngine) engine!: Engine;
 */
export function forward<T, C>(pick: (c: Refs<C>) => Deferred<T>): Spec<T, C>;
export function forward<R, C>(
  ref: R & FromDraft<R>,
): Spec<R extends Deferred<infer T> ? T : never, C>;
export function forward(source: unknown): Spec<unknown, unknown> {
  return forwardTo(asSelector(source));
}

export const identity = (given: unknown): unknown => given;

const collection = <T, C>(kind: Kind, items: Selector): Spec<T, C> =>
  toSpec(new Recipe(kind, identity, (c) => [items(c)], { dispose: false }));

/**
 * A cached array of refs, specs and literals.
 *
 * @example @singletonList((c) => [c.email, c.sms]) channels!: Channel[];
 */
export const singletonList = <const A extends readonly unknown[], C>(
  items: Picks<C, A>,
): Spec<Built<A[number]>[], C> => collection("singletonList", items);

/** A cached array whose positions keep their types. */
export const singletonTuple = <const A extends readonly unknown[], C>(
  items: Picks<C, A>,
): Spec<Built<A>, C> => collection("singletonTuple", items);

/**
 * A cached object of refs, specs and literals.
 *
 * @example @singletonDict((c) => ({ host: c.host, port: 80 })) server!: ServerOptions;
 */
export const singletonDict = <const A extends object, C>(entries: Picks<C, A>): Spec<Built<A>, C> =>
  collection("singletonDict", entries);
