import { arrows, BuildError, problem } from "../errors.js";
import type { Field } from "../graph/fields.js";
import { describeCause } from "../lifecycle/dispose.js";
import type { RootStore } from "../lifecycle/store.js";
import { isObject } from "../objects.js";
import { placesOf } from "../planning/places.js";

/**
 * Wraps what a build threw. Each field that it passes on the way out adds a link, and `toPublic` makes
 * a BuildError of the chain.
 */
export class Failure {
  constructor(
    readonly root: RootStore,
    readonly field: Field,
    /** The node whose code threw. */
    readonly id: number,
    readonly thrown: unknown,
    readonly next?: Failure,
  ) {}
}

/**
 * By BuildError, its Failure: a constructor that called a lazy argument may throw that error on, and
 * the path continues.
 */
const failures = new WeakMap<object, Failure>();

/** What to throw when a node's own code threw. */
export function blame(root: RootStore, id: number, thrown: unknown): unknown {
  const { field, kind } = root.graph.node(id);
  // An input's refusal is complete as it is.
  if (kind.input || (thrown === root.cycleError && thrown)) return thrown;
  const inner = isObject(thrown) ? failures.get(thrown) : undefined;
  return inner?.root === root ? through(field, inner) : new Failure(root, field, id, thrown);
}

/** What to throw when a field's dependency threw. */
export const through = (field: Field, thrown: unknown): unknown =>
  thrown instanceof Failure && thrown.field !== field
    ? new Failure(thrown.root, field, thrown.id, thrown.thrown, thrown)
    : thrown;

function hintFor({ root, id, thrown }: Failure): string {
  const { target, isCalled } = root.graph.node(id).recipe ?? {};
  const isTypeError = isObject(thrown) && "name" in thrown && thrown.name === "TypeError";
  // Methods have a name and no prototype, as do some arrow functions.
  const mayBeMethod = typeof target === "function" && target.name && !target.prototype && !isCalled;
  return isTypeError && mayBeMethod
    ? "\n    If the target is a method, it was called without its `this`. Call it in from(): singleton.from(() => [], () => Type.create())."
    : "";
}

export function toPublic(thrown: unknown): unknown {
  if (!(thrown instanceof Failure)) return thrown;
  const { root } = thrown;
  let last = thrown;
  const path = [last.field.address];
  while (last.next) path.push((last = last.next).field.address);
  const route = path.length > 1 ? ` (${arrows(path)})` : "";
  const message = `failed to build${route}: ${describeCause(root, last.id, last.thrown)}${hintFor(last)}`;
  const problems = [problem("BUILD", last.field.address, message)];
  const notes = placesOf(root.config.plan.root, problems);
  const error = new BuildError(problems, "", { cause: last.thrown, notes });
  failures.set(Object.assign(error, { path }), thrown);
  return error;
}
