// A spec, and the check that it fits the field that it decorates.
import type { IfGeneric } from "./generic.js";
import type { Deferred, DeferredIn, DraftRef, EveryKey, Held, Members } from "./refs.js";
import type { CanMake } from "./targets.js";

/**
 * How to make a T in config C: a property decorator in both decorator modes, a plain field, a
 * perturbation, or an argument of another spec. C is inferred from the place of use. A plain field
 * gives none, and there the spec has the members of a `Ref`, for `this.a.b`.
 *
 * `Note` is the compiler's own: whether a plain input is required, or a decorator's target. With a
 * config and no note, as in an annotation, a spec is an ordinary function type that may be extended.
 */
export type Spec<T, C = unknown, Note = never> = EveryKey<never> &
  (unknown extends C
    ? Unplaced<T, C, Note>
    : NoInfer<Note> extends never
      ? Decorator<T, C, never> & DeferredIn<T, C>
      : Nameless<T, C, Note> & DraftRef<T, C>);

/** A C that is `any` or generic stands for some config, so such a spec is no plain field. */
type Unplaced<T, C, Note> = {
  plain: Nameless<T, C, Note> & PlainMembers<T>;
  inConfig: Decorator<T, C, never> & DeferredIn<T, C>;
}[IfGeneric<C, "inConfig", 0 extends 1 & C ? "inConfig" : "plain">];

/** The look-up keeps T from being inferred through its members; `NoInfer` would stay in the type. */
type PlainMembers<T> = [Members<T>][T extends unknown ? 0 : never];

declare const noted: unique symbol;

/** A method, so that a field can override one with another note. */
export interface Noted<Note> {
  [noted](note: Note): void;
}

interface Decorator<T, C, Note> {
  [noted](note: Note): void; // not inherited, which costs the compiler more
  // Legacy decorators pass the field's key, and standard ones its context and no target. With one
  // signature for both, a misfit gets one short message. As a default, the verdict is worked out once.
  <
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- see the line below
    _Said, // takes a type argument, which may be the field's key or its type
    K extends string = never,
    Field = NoInfer<K> extends never ? unknown : C[K & keyof C],
    Verdict = NoInfer<T> extends Field ? true : Recheck<T, Held<Field>, Note>,
  >(
    target: true extends Verdict ? C | undefined : NoInfer<Verdict>,
    // A bare K would swallow the context while C is inferred.
    field: `${K}` | UnknownKey | FieldContext<C, Field>,
  ): void;
}

/**
 * Hides the members of a function, which would pass for members of T. It cannot be a part of an
 * intersection beside `Decorator`, as the compiler tries each part alone.
 */
interface Nameless<T, C, Note> extends Decorator<T, C, Note>, Deferred<T> {
  readonly name: unknown;
  readonly length: unknown;
}

/** A key that is no literal leaves K `never` and the field unchecked. A bare `string` would swallow K. */
type UnknownKey = (string & {}) | number | symbol;

/** As much of `ClassFieldDecoratorContext` as is needed; the whole costs the compiler more. */
interface FieldContext<C, Field> {
  readonly kind: "field";
  readonly access: { get(object: C): Field };
}

/** A T may still fit, as the override of a plain field or what a generic target makes. */
type Recheck<T, Field, Note> = [T] extends [Field]
  ? true
  : true extends CanMake<Note, Field>
    ? true
    : [Field] extends [never] // the key is none of C's
      ? {
          error: "a decorated field cannot be private or protected, as c shows public fields alone";
        }
      : [Awaited<T>] extends [Field]
        ? { error: "the target gives a promise: use the spec's .async form" }
        : { error: "the spec does not produce the field's type"; produces: T; field: Field };
