import type { Args } from "./arguments.js";
import type { Options, Selector, WithoutArgs } from "./objects.js";
import type { Spec } from "./spec.js";
import type { Made, Params, Target } from "./targets.js";

/** What a mixin adds. It is public so that a declaration file can name it. */
export interface WithSpec<Cached> {
  spec<F extends Target, C>(this: WithoutArgs<F>): Spec<Made<F>, C>;
  spec<F extends Target, C, const A extends Args<Params<F>> = never, const G = never>(
    this: F,
    args: Selector<F, C, A, G>,
    options?: Options<Made<F, A>>[Cached extends true ? "singleton" : "prototype"],
  ): Spec<Made<F, A>, C>;
}

/** `SingletonMixin` is a `Mixin<true>`, and `PrototypeMixin` a `Mixin<false>`. */
export type Mixin<Cached> = <
  Base extends abstract new (...args: never) => object = new () => object,
>(
  base?: Base,
) => Base & WithSpec<Cached>;
