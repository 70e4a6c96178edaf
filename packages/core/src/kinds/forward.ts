import { forwardKind } from "../graph/basic-kinds.js";
import { asSelector, Recipe, toSpec } from "../specs/recipe.js";
import type { Deferred, Refs, Spec } from "../types.js";

const FORWARD = /* @__PURE__ */ forwardKind("one");

/** A field of a draft reads as a union that has `Deferred` in it; a selector does not. */
type FromDraft<R> = [Extract<R, Deferred<unknown>>] extends [never] ? never : unknown;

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
  return toSpec(new Recipe(FORWARD, undefined, asSelector(source)));
}
