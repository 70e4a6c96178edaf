// The inputs of a tree of configs.
import type { RequiredInChild, RequiredInRoot } from "./inputs.js";
import type { Held, IsChild } from "./refs.js";
import type { Noted } from "./spec.js";

type ChildIn<Field> = IsChild<Field> extends true ? Field : never;
type Children<C, Without> = C extends unknown
  ? { [K in keyof C]-?: ChildIn<Held<C[K]>> }[[Without] extends [never]
      ? keyof C
      : Exclude<keyof C, Names<C, Without>>]
  : never;

/** The note of a plain child field that has `when`. It is the option's key, which is cheap to infer. */
export type MayBeOff = "when";

/** Level by level, and bounded, as configs may be each other's children. It leaves out the children noted `Without`. */
type Tree<Level, Without = never, Above = never, Depth extends 0[] = []> = [Level] extends [never]
  ? Above
  : Depth["length"] extends 200
    ? Above
    : Tree<Children<Level, Without>, Without, Above | Level, [...Depth, 0]>;

type KeysOf<U> = U extends unknown ? keyof U & string : never;
type FieldOf<U, K> = U extends unknown ? (K extends keyof U ? Accepted<Held<U[K]>> : never) : never;
/** A plain input with no type holds `never` or `undefined`, so that it fits wherever it is used. */
type Accepted<T> = [T] extends [undefined] ? unknown : T;
type ByName<U> = { [K in KeysOf<U>]?: FieldOf<U, K> };

/** Decorators cannot mark a type, so any field name of the tree compiles; the rest is checked when run. */
export type Inputs<C> = ByName<Tree<C>>;

/** The same names, as `load` reads them. */
export type FoundInputs<C> = { readonly [K in KeysOf<Tree<C>>]: FieldOf<Tree<C>, K> };

type ChildName<C> = { [K in keyof C]-?: IsChild<Held<C[K]>> extends true ? K : never }[keyof C];

/**
 * Inputs by name and, for a child's local input that has `env`, by address: `"billing.url"`. Addresses
 * are too many to list, so past the child's name they are checked when run. It is a union because an
 * interface fits no index signature.
 */
export type GivenInputs<C> =
  Inputs<C> | (Inputs<C> & { [Address in `${ChildName<C> & string}.${string}`]?: unknown });

type NameIf<Field, Where, Name> =
  Field extends Noted<infer Note>
    ? unknown extends Note
      ? never
      : Where extends Note
        ? Name
        : never
    : never;
type Names<C, Where> = C extends unknown
  ? { [K in keyof C]-?: NameIf<C[K], Where, K> }[keyof C]
  : never;

/** The names of the plain inputs that `getConfig` cannot do without. */
type RequiredNames<C> = Names<C, RequiredInRoot> | Names<Tree<C, MayBeOff>, RequiredInChild>;

/** The configs in which the input of that name is required. Another may have a field of that name too. */
type Requiring<C, Name, Where> = C extends unknown
  ? Name extends Names<C, Where>
    ? C
    : never
  : never;

type RequiredInputs<C> = {
  [Name in RequiredNames<C>]: FieldOf<
    Requiring<C, Name, RequiredInRoot> | Requiring<Tree<C>, Name, RequiredInChild>,
    Name
  >;
};

type Needs<C> = C extends unknown ? HowMany<RequiredNames<C>> : never;

/** Where a field's type is a type parameter, no `Name` can be inferred, and none is required. */
type HowMany<Names> = [Names] extends [never]
  ? "none"
  : [Names] extends [infer Name]
    ? Name extends PropertyKey
      ? "some"
      : "none"
    : "none";

// These look a type up where they could use a conditional, as the compiler can then go by the
// constraint of a generic C.

/** Inputs that have every required one of the plain fields. */
export type CompleteInputs<C> = { none: Inputs<C>; some: Inputs<C> & RequiredInputs<C> }[Needs<C>];

/** The arguments after the class, of a function that needs complete inputs. */
export type InputArgs<C> = {
  none: [inputs?: GivenInputs<C> | undefined];
  // NoInfer keeps the union whole, so that the message names the missing input.
  some: [inputs: RequiredInputs<C> & NoInfer<GivenInputs<C>>];
}[Needs<C>];
