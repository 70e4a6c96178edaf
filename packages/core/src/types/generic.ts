// In generic code the compiler leaves a conditional type unresolved. These say what to assume there.

/**
 * `Known`, but readable as `Assumed` for as long as X is generic. The compiler then goes by the
 * true branch, with nothing inferred for `Zero`.
 */
export type IfGeneric<X, Assumed, Known> = [X, 0] extends [unknown, infer Zero]
  ? Zero extends 0
    ? Known
    : Assumed
  : never;

/** Admits a T for as long as it is generic. Unlike a conditional type, a look-up can be assigned to. */
export type WhileGeneric<T> = { generic: T; known: never }[IfGeneric<T, "generic", "known">];
