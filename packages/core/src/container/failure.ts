import { arrows, BuildError, describeThrown, problem } from "../errors.js";
import { REACHES_SECRET } from "../resolver/analysis.js";
import type { Field } from "../resolver/fields.js";
import { isObject } from "../specs/wiring.js";
import type { RootStore } from "./store.js";

/** A throw on its way out, gaining one link for each field that it unwinds. Users never see it. */
class Failure {
  constructor(
    readonly root: RootStore,
    readonly field: Field,
    readonly thrown: unknown,
    readonly next?: Failure,
  ) {}
}

/** Lets a path go on through a constructor that called a lazy argument. */
const failures = new WeakMap<object, Failure>();

/** What to throw when a field's own code threw. */
export function blame(root: RootStore, field: Field, thrown: unknown): unknown {
  if (thrown === root.cycleError && thrown) return thrown;
  const inner = isObject(thrown) ? failures.get(thrown) : undefined;
  return inner?.root === root ? through(field, inner) : new Failure(root, field, thrown);
}

/** What to throw when a field's dependency threw. */
export const through = (field: Field, thrown: unknown): unknown =>
  thrown instanceof Failure && thrown.field !== field
    ? new Failure(thrown.root, field, thrown.thrown, thrown)
    : thrown;

/** What a field's code threw, unless that code was given a secret, which it may have quoted. */
export const describeCause = (root: RootStore, field: Field, thrown: unknown): string =>
  root.analysis.flags[field.id] & REACHES_SECRET
    ? "see the cause, not quoted as it may hold a secret"
    : describeThrown(thrown);

export function toPublic(thrown: unknown): unknown {
  if (!(thrown instanceof Failure)) return thrown;
  let last = thrown;
  const path = [last.field.address];
  while (last.next) path.push((last = last.next).field.address);
  const route = path.length > 1 ? ` (${arrows(path)})` : "";
  const message = `failed to build${route}: ${describeCause(last.root, last.field, last.thrown)}`;
  const error = new BuildError([problem("BUILD", last.field.address, message)], "", {
    cause: last.thrown,
  });
  failures.set(Object.assign(error, { path }), thrown);
  return error;
}
