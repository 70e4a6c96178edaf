// The types that check wiring. Nothing here exists at run time.
import type { Config } from "./specs/config-class.js";

declare const yields: unique symbol;

/** Stands for a T that a container builds later. */
export interface Deferred<T> {
  readonly [yields]: T;
}

/** A field seen from a selector. Its properties are refs into the built object. */
export type Ref<T> = Deferred<T> & Members<T>;
type Members<T> = [T] extends [object] ? { readonly [K in keyof T]: Ref<T[K]> } : unknown;

/** The `c` of a selector. */
export type Refs<C> = { readonly [K in keyof C]-?: FieldRef<C[K]> };
type FieldRef<T> = [T] extends [Config] ? (0 extends 1 & T ? Ref<T> : Refs<T>) : Ref<T>;

/** What may stand where a T is needed. */
export type Arg<T> = Deferred<T> | T | Literal<T>;
type Literal<T> = T extends Callable ? never : Args<T>;
export type Args<P> = { readonly [K in keyof P]: Arg<P[K]> };

declare const uninhabited: unique symbol;

/** No value has this type. In a union it tells an inner spec, at any depth, which config it is in. */
interface InnerSpecs<C> {
  readonly [key: string]: Spec<unknown, C> | InnerSpecs<C>;
  readonly [index: number]: Spec<unknown, C> | InnerSpecs<C>;
  readonly [uninhabited]: never;
}

export type Picks<C, A> = (c: Refs<C>) => A | NoInfer<InnerSpecs<C>>;

/** What a structure of refs, specs and literals turns into. */
export type Built<A> =
  A extends Deferred<infer T>
    ? T
    : A extends readonly unknown[] | Record<string, unknown>
      ? { -readonly [K in keyof A]: Built<A[K]> }
      : A;

type Fits<T, Field> = [T] extends [Field]
  ? unknown
  : { error: "the spec does not produce the field's type"; produces: T; field: Field };

/** As much of `ClassFieldDecoratorContext` as is needed; the whole costs the compiler more. */
interface FieldContext<C, V> {
  readonly kind: "field";
  readonly access: { get(object: C): V };
}

/**
 * How to make a T in config C: a property decorator in both decorator modes, a perturbation, or
 * an argument of another spec. C is inferred from the place of use.
 */
export interface Spec<T, C> extends Deferred<T> {
  // `C | undefined` stops the legacy signature from inferring C = undefined in standard mode.
  <K extends keyof C>(target: C | undefined, key: K & Fits<T, C[K]>): void;
  <V>(target: undefined, context: FieldContext<C, V> & Fits<T, V>): void;
}

export type ConfigClass<C extends Config = Config> = new () => C;

type Callable = (...args: never) => unknown;
export type Target = (new (...args: never) => unknown) | Callable;
export type Params<F> = F extends new (...args: infer P) => unknown
  ? P
  : F extends (...args: infer P) => unknown
    ? P
    : never;
export type Made<F> = F extends new (...args: never) => infer T
  ? F extends Converter
    ? ReturnType<F>
    : T
  : F extends (...args: never) => infer T
    ? T
    : never;
type Converter = NumberConstructor | StringConstructor | BooleanConstructor;

/** `any` is assignable to Config, but is no child config. */
export type IsChild<T> = 0 extends 1 & T ? false : [T] extends [Config] ? true : false;

/** `Deferred` admits refs from anywhere in the tree; `Spec` gives a selector its `c`. */
type Perturbation<T, C> = T | Deferred<T> | Spec<T, C>;

declare const drafts: unique symbol;

/** A config that can be perturbed: assign a value or a spec to any field. */
export type Draft<C> = DraftFields<C> & { readonly [drafts]: C };
type DraftFields<C> = {
  -readonly [K in keyof C]: IsChild<C[K]> extends true ? Draft<C[K]> : Perturbation<C[K], C>;
};

/** `container.config`: the built objects, read-only. */
export type Values<C> = {
  readonly [K in keyof C]: IsChild<C[K]> extends true ? Values<C[K]> : C[K];
};

type Children<C> = C extends unknown
  ? { [K in keyof C]-?: IsChild<C[K]> extends true ? C[K] : never }[keyof C]
  : never;
/** Level by level, and bounded, as configs may be each other's children. */
type Tree<Level, Above = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Above
  : Depth["length"] extends 200
    ? Above
    : Tree<Children<Level>, Above | Level, [...Depth, 0]>;
type KeysOf<U> = U extends unknown ? keyof U & string : never;
type FieldOf<U, K> = U extends unknown ? (K extends keyof U ? U[K] : never) : never;
type ByName<U> = { [K in KeysOf<U>]?: FieldOf<U, K> };

/** Decorators cannot mark a type, so any field name of the tree compiles; the rest is checked when run. */
export type Inputs<C> = ByName<Tree<C>>;

/** The type of the field at a dotted address, or `Otherwise`. */
export type At<C, A, Otherwise = unknown> = A extends `${infer Head}.${infer Rest}`
  ? Head extends keyof C
    ? IsChild<C[Head]> extends true
      ? At<C[Head], Rest, Otherwise>
      : Otherwise
    : Otherwise
  : A extends keyof C
    ? C[A]
    : Otherwise;

/** What may be assigned at a dotted address. An address that is only known as `string` takes anything. */
export type PerturbationAt<C, A> = string extends A
  ? unknown
  : A extends `${infer Head}.${infer Rest}`
    ? Head extends keyof C
      ? IsChild<C[Head]> extends true
        ? PerturbationAt<C[Head], Rest>
        : never
      : never
    : A extends keyof C
      ? Perturbation<C[A], C>
      : never;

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

type RequiredKeys<T> = { [K in keyof T]-?: object extends Pick<T, K> ? never : K }[keyof T];
type Spread<A, B> = Omit<A, keyof B> &
  Pick<B, RequiredKeys<B> | Exclude<keyof B, keyof A>> & {
    [K in keyof A as K extends Exclude<keyof B, RequiredKeys<B>> ? K : never]:
      A[K] | Required<B>[K & keyof B];
  };
export type Merged<Parts, Sum = unknown> = Parts extends readonly [infer First, ...infer Rest]
  ? Merged<Rest, Spread<Sum, Built<First>>>
  : { [K in keyof Sum]: Sum[K] };

export type Choice = string | number | boolean;
export type Branches<K extends Choice> = string extends K
  ? object
  : number extends K
    ? object
    : Record<`${K}`, unknown>;

/** Builds the objects of one frozen config, each when it is first asked for. A scope is one too. */
export interface Container<C> extends AsyncDisposable {
  /** The objects: typed, synchronous and read-only. */
  readonly config: Values<C>;
  /** Reads by dotted address. With a fallback, an address that names no field gives that. */
  get<Address extends string>(address: Address): At<C, Address>;
  get<Address extends string, Fallback>(
    address: Address,
    fallback: Fallback,
  ): At<C, Address, string extends Address ? unknown : Fallback>;
  has(address: string): boolean;
  /**
   * Builds fields and awaits their async specs, independent ones concurrently.
   *
   * @example const [db, cache] = await container.resolve((c) => [c.db, c.cache]);
   */
  resolve<Address extends string>(address: Address): Promise<Awaited<At<C, Address>>>;
  resolve<const Wanted>(select: (c: Refs<C>) => Wanted): Promise<Awaited<Built<Wanted>>>;
  /** A container for one request. It shares the singletons and has scoped objects of its own. */
  createScope(inputs?: Inputs<C>, options?: { name?: string }): Container<C>;
  withScope<T>(
    inputs: Inputs<C>,
    work: (scope: Container<C>) => T,
    options?: { name?: string },
  ): Promise<Awaited<T>>;
  /** Forgets the cached objects. They are still disposed at the end. */
  clear(): void;
  /** Disposes what this container or scope built, dependents first. */
  dispose(): Promise<void>;
}

export interface ContainerOptions {
  /** `false`: never try to generate code for the fields that are read often. */
  jit?: boolean;
}
