import type { Spec } from "../types.js";
import { Recipe, toSpec, type InputKind } from "./recipe.js";

/** The part of https://standardschema.dev that specwire uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export type InputType =
  StandardSchema | (abstract new (...args: never) => unknown) | readonly unknown[];

type Checked<Type> =
  Type extends StandardSchema<infer Output>
    ? Output
    : Type extends StringConstructor
      ? string
      : Type extends NumberConstructor
        ? number
        : Type extends BooleanConstructor
          ? boolean
          : Type extends readonly (infer Choice)[]
            ? Choice
            : Type extends abstract new (...args: never) => infer Instance
              ? Instance
              : never;

export interface InputOptions<Optional extends boolean = boolean> {
  /** The input may be left out, and is then `undefined`. */
  optional?: Optional;
  /** The value shows in no error, graph or saved config. */
  secret?: boolean;
  /** The environment variable that `readInputs` reads; `false` for none. */
  env?: string | false;
  description?: string;
}

export type InputSpecs = <
  C,
  const Type extends InputType | undefined = undefined,
  Optional extends boolean = false,
>(
  type?: Type,
  options?: InputOptions<Optional>,
) => Spec<Checked<NoInfer<Type>> | (true extends NoInfer<Optional> ? undefined : never), C>;

const inputsOf =
  (kind: InputKind): InputSpecs =>
  (type, options) =>
    toSpec(new Recipe(kind, type, undefined, options));

/**
 * A value given to `getConfig`, by field name, for the whole tree. The initialiser is the default.
 *
 * @example @globalInput(String) dbAddress = "localhost";
 */
export const globalInput: InputSpecs = /* @__PURE__ */ inputsOf("globalInput");

/** A value given by the parent in `child`, or to `getConfig` where this config is the root. */
export const localInput: InputSpecs = /* @__PURE__ */ inputsOf("localInput");

/** A value given to `container.createScope`. */
export const scopeInput: InputSpecs = /* @__PURE__ */ inputsOf("scopeInput");
