import type { Built, Deferred, Spec } from "../types.js";
import { Recipe, toSpec } from "./recipe.js";
import { forwardTo } from "./values.js";

type RequiredKeys<T> = { [K in keyof T]-?: object extends Pick<T, K> ? never : K }[keyof T];
type Spread<A, B> = Omit<A, keyof B> &
  Pick<B, RequiredKeys<B> | Exclude<keyof B, keyof A>> & {
    [K in keyof A as K extends Exclude<keyof B, RequiredKeys<B>> ? K : never]:
      A[K] | Required<B>[K & keyof B];
  };
type Merged<Parts, Sum = unknown> = Parts extends readonly [infer First, ...infer Rest]
  ? Merged<Rest, Spread<Sum, Built<First>>>
  : { [K in keyof Sum]: Sum[K] };

const union = (...parts: object[]): object =>
  parts.reduce((sum, part) => ({ ...sum, ...part }), {});

/**
 * Injects the shallow union of its parts, later keys winning.
 *
 * @example @singleton(Client, (c) => [merge(c.defaults, { retries: 4 })]) client!: Client;
 */
export const merge = <const Parts extends readonly object[]>(
  ...parts: Parts
): Deferred<Merged<Parts>> => toSpec(new Recipe("merge", union, () => parts));

type Choice = string | number | boolean;

/**
 * Injects the branch that `key` names, and builds no other.
 *
 * @example @forward((c) => select(c.mode, { db: c.dbEngine, mock: c.mockEngine })) engine!: Engine;
 */
export const select = <K extends Choice, const B extends Branches<K>>(
  key: Deferred<K>,
  branches: B,
): Deferred<Built<B[keyof B]>> =>
  toSpec(
    new Recipe("select", Object.keys(branches), () => [
      key,
      ...Object.values(branches).map((branch) => forwardTo(() => branch)),
    ]),
  );
type Branches<K extends Choice> = string extends K
  ? object
  : number extends K
    ? object
    : Record<`${K}`, unknown>;

/**
 * Injects a function that gives the field when called: a factory, and the one way to close a cycle.
 *
 * @example @singleton(Scheduler, (c) => [lazy(c.report)]) scheduler!: Scheduler;
 */
export const lazy = <T>(ref: Deferred<T>): Deferred<() => T> =>
  toSpec(new Recipe("lazy", undefined, () => [ref]));

/**
 * A perturbation that decorates what the field would have given, keeping its lifetime.
 *
 * @example config.mailer = wrap((mailer) => new LoggingMailer(mailer));
 */
export const wrap = <T, C>(decorate: (old: T) => NoInfer<T>): Spec<T, C> =>
  toSpec(new Recipe("wrap", decorate));
