// A spec, and the check that it fits the field that it decorates.
import type { Deferred, DraftRef, EveryKey, Held, Members } from "./refs.js";
import type { CanMake } from "./targets.js";

/**
 * How to make a T in config C: a property decorator in both decorator modes, a plain field, a
 * perturbation, or an argument of another spec. C is inferred from the place of use. A plain field
 * gives none, and there the spec has the members of a `Ref`, for `this.a.b`.
 *
 * `Note` is the compiler's own: whether a plain input is required, or a decorator's target.
 */
export type Spec<T, C = unknown, Note = never> = Decorator<T, C, Note> &
  EveryKey<never> &
  (unknown extends C ? PlainMembers<T> : DraftRef<T, C>);

/** The look-up keeps T from being inferred through its members; `NoInfer` would stay in the type. */
type PlainMembers<T> = [Members<T>][T extends unknown ? 0 : never];

declare const noted: unique symbol;

/** A method, so that a field can override one with another note. */
export interface Noted<Note> {
  [noted](note: Note): void;
}

interface Decorator<T, C, Note> extends Deferred<T> {
  [noted](note: Note): void; // not inherited, which costs the compiler more
  // Legacy decorators pass the field's key, and standard ones its context and no target. With one
  // signature for both, a misfit gets one short message. As a default, the verdict is worked out once.
  <
    K extends string,
    Field = C[K & keyof C],
    Verdict = NoInfer<T> extends Field ? true : Recheck<T, Held<Field>, Note>,
  >(
    target: true extends Verdict ? C | undefined : NoInfer<Verdict>,
    // A bare K would swallow the context while C is inferred.
    field: `${K}` | FieldContext<C, Field>,
  ): void;
  // Those of a function would pass for members of T.
  readonly name: unknown;
  readonly length: unknown;
}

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
    : [Awaited<T>] extends [Field]
      ? { error: "the target gives a promise: use the spec's .async form" }
      : { error: "the spec does not produce the field's type"; produces: T; field: Field };
