import { fail } from "../errors.js";
import type { Arg, ConfigClass, Picks, Spec } from "../types.js";
import type { Config } from "./config-class.js";
import { Recipe, toSpec } from "./recipe.js";
import { isObject } from "./wiring.js";

type LocalInputs<Given, T> = {
  readonly [K in keyof Given]: K extends keyof T ? Arg<T[K]> : never;
};

/**
 * A child config. The same class with the same local inputs is one config anywhere in the tree.
 * Pass `() => Class` for a class that is defined later.
 *
 * @example @child(DbConfig, (c) => ({ url: c.replicaUrl })) replica!: DbConfig;
 */
export function child<T extends Config, C, const Given extends LocalInputs<Given, T>>(
  config: ConfigClass<T> | (() => ConfigClass<T>),
  inputs?: Picks<C, Given>,
): Spec<T, C> {
  // Each local input becomes a spec of its own, which carries the input's name as its target.
  const asSpecs = (given: unknown) =>
    isObject(given) && !Array.isArray(given)
      ? Object.entries(given).map(([name, input]: [string, unknown]) =>
          toSpec(new Recipe("forward", name, () => [input])),
        )
      : fail("WIRING", "", "give local inputs as (c) => ({ name: value }).");
  return toSpec(new Recipe("child", config, inputs && ((c) => asSpecs(inputs(c)))));
}
