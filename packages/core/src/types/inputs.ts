// The input specs.
import type { Config } from "../specs/config-class.js";
import type { IfGeneric } from "./generic.js";
import type { ScopeOption } from "./objects.js";
import type { Spec } from "./spec.js";
import type { Call, FitsEveryField } from "./targets.js";

/** The part of https://standardschema.dev that specwire uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: Output } | undefined;
  };
}

type InputType =
  | StandardSchema
  | (abstract new (...args: never) => unknown)
  | BigIntConstructor
  | readonly unknown[];

type Checked<Type> =
  Type extends StandardSchema<infer Output>
    ? Output
    : Type extends StringConstructor
      ? string
      : Type extends NumberConstructor
        ? number
        : Type extends BooleanConstructor
          ? boolean
          : Type extends BigIntConstructor
            ? bigint
            : Type extends readonly (infer Choice)[]
              ? Choice
              : Type extends abstract new (...args: never) => infer Instance
                ? Instance
                : never;

interface InputOptions<Default = unknown, Optional = boolean, OnDemand = boolean> {
  /** The value where the input is left out. A decorated field may give it as its initialiser. */
  default?: Default;
  /** The input may be left out, and is then `undefined`. */
  optional?: Optional;
  /** The input is required only if something that is built reads it, as under a `select` branch. */
  onDemand?: OnDemand;
  /** The value shows in no error, graph or saved config. */
  secret?: boolean;
  /** The environment variable that `readInputs` reads; `false` for none. Of several, the first that is set wins. */
  env?: string | readonly string[] | false;
  description?: string;
}

/** Where `getConfig` needs a plain input. A local one is the parent's to give, unless in the root. */
export type RequiredInRoot = "required in the root";
export type RequiredInChild = "required in a child";

/** `Where`, unless the options or the schema let the input be left out. */
type Need<Where, Type, Default, MayLack> = true extends MayLack
  ? never
  : [Default] extends [never]
    ? Type extends { "~standard": { types?: { input: infer Given } | undefined } }
      ? undefined extends Given
        ? never
        : Where
      : Where
    : never;

/** A class says nothing of its type parameters, so the field may: `@globalInput(Array) x!: string[]`. */
type Refiner<Type, Lack> = Type extends StandardSchema
  ? never
  : [Lack] extends [never]
    ? Call<Type extends ObjectConstructor ? <T extends object>() => T : Type, []>
    : Type extends ObjectConstructor
      ? Call<<T extends object>() => T | undefined, []>
      : Type extends ArrayConstructor
        ? Call<<T>() => T[] | undefined, []>
        : never;

type Lack<Optional> = true extends Optional ? undefined : never;

// The first type argument names the config that the input is in, or else the input's type.
type SaidConfig<Said> = [Said] extends [never] ? Config : IfConfig<Said, Said, unknown>;
type Given<Said> = unknown extends Said ? never : Said;
type SaidValue<Said> = IfConfig<Said, never, Said>;
/** Beside a type argument, `Optional` is not inferred: `globalInput<Db | undefined>(…)` says it. */
type SaidOptional<Said> = undefined extends Given<Said> ? true : never;

/** As `IsChild`, which a declaration file cannot spell out because the entry points share it. */
type IfConfig<T, Then, Else> = [T] extends [Config] ? (0 extends 1 & T ? Else : Then) : Else;

/** `unknown` may be meant as the config or as the type, so as a decorator the input fits any field. */
type AnyField<Said> = unknown extends Said ? FitsEveryField : never;

/** A type parameter may be meant as either too, so in generic code the spec S is also that of a config. */
type InputSpec<Said, Type, Optional, S> = IfGeneric<
  Said,
  NoInfer<S> & NoInfer<Spec<Checked<Type> | Lack<Optional>, Said>>, // unmerged, for declaration files
  S
>;

type Typed<Type, Optional> = Checked<NoInfer<Type>> | Lack<NoInfer<Optional>>;

// An input with no type produces `never`, which fits any field. Its C defaults to Config, as the
// members of `never` would make the whole spec `never`.
interface InputSpecs<Where, Extra> {
  // No doc comment: editors would show it for both overloads, in place of the input's own.
  <
    Said = never,
    Type extends InputType | undefined = undefined,
    Optional extends boolean = false,
    C = SaidConfig<Said>,
  >(): InputSpec<
    Said,
    Type,
    Optional,
    Spec<SaidValue<Said> | Typed<Type, Optional>, C, Where | AnyField<Said>>
  >;
  <
    Said = unknown,
    const Type extends InputType | undefined = undefined,
    Optional extends boolean = false,
    OnDemand extends boolean = false,
    Default extends (Type extends undefined ? unknown : Checked<Type> | Lack<Optional>) = never,
    C = [Type, Default] extends [undefined, never] ? SaidConfig<Given<Said>> : Said,
  >(
    type: Type,
    options?: InputOptions<Default, Optional | SaidOptional<Said>, OnDemand> & Extra,
  ): InputSpec<
    Said,
    Type,
    Optional,
    Spec<
      NoInfer<
        (Type extends undefined ? Default | SaidValue<Given<Said>> : Checked<Type>) | Lack<Optional>
      >,
      C,
      Config extends C
        ? Need<Where, Type, Default, Optional | OnDemand | SaidOptional<Said>>
        : Refiner<Type, Lack<Optional>>
    >
  >;
}

export type GlobalInputSpecs = InputSpecs<RequiredInRoot | RequiredInChild, object>;
export type LocalInputSpecs = InputSpecs<RequiredInRoot, object>;
export type ScopeInputSpecs = InputSpecs<never, ScopeOption>;
