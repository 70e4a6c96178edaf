import { refuse } from "../errors.js";
import { enforceLimit, MAX_ARGUMENT_DEPTH } from "../limits.js";
import { dataAt, isObject, isPlain, NONE, type Plain } from "../objects.js";
import type { Literal } from "../source/selectors.js";
import { Recipe, recipeCount } from "../specs/recipe.js";
import { running, type Reader } from "../specs/running-selector.js";
import { SCAN_BUDGET, wiringOf } from "../specs/wiring.js";
import { C, evaluate, Reference, refuseLateRead, refuseThrow } from "./refs.js";

/** A ref or an inner spec among a spec's arguments. */
export interface Part {
  readonly wiring: Reference | TracedCall;
  /** The position of the argument that it is, or -1 if it is nested in one. */
  readonly position: number;
}

/** The places in an array or object where parts stand. */
export interface Layout {
  /** The object as the trace saw it. If another run gives the same one, it is from outside. */
  readonly source: object;
  /** A number is an index into the call's parts. */
  readonly places: Map<PropertyKey, Layout | number>;
}

/** What one spec's selector does. */
export class TracedCall {
  /** Where the selector's text tells all, nothing below is filled in. */
  literal: Literal | undefined = undefined;
  /** The arguments, with refs in place of values. */
  args: readonly unknown[] = NONE;
  /** Each step that the selector took from `c` or from another ref, in order. */
  reads: readonly Reference[] = NONE;
  parts: readonly Part[] = NONE;
  layout: Layout | undefined = undefined;
  /** The functions and class instances among the arguments, which may hold refs unseen. */
  opaque: readonly object[] = NONE;
  /** One object stands at two places among the arguments. */
  hasAliases = false;
  specsMade = 0;
  /** Those specs, and the calls of `pick`. */
  helpersCalled = 0;
  /** It stands among another spec's arguments. */
  isInner = false;

  constructor(readonly recipe: Recipe) {}
}

export const isDeferredAt = ({ recipe }: TracedCall, position: number): boolean =>
  position >= (recipe.kind.deferredFrom ?? Infinity);

function markEager(reference: Reference | undefined): void {
  for (let at = reference; at; at = at.parent) at.isEager = true;
}

/** One run of a selector, and of its inner specs' selectors, with refs for `c`. */
export class Tracer implements Reader {
  readonly reads: Reference[] = [];
  readonly calls = new Map<Recipe, TracedCall>();
  /** All that was met, in order, for comparing two runs. */
  readonly outline: unknown[] = [];
  #budget = SCAN_BUDGET;

  /** `isAbsent` says, for each read in turn, whether it gives `undefined` in place of a ref. */
  constructor(readonly isAbsent: readonly boolean[] = NONE) {}

  read(from: Reference, key: string): unknown {
    if (from !== C && !from.origin && from.reader !== this) refuseLateRead(`${from.text}.${key}`);
    const reference = from.step(key, this);
    this.outline.push(key);
    const position = this.reads.push(reference) - 1;
    return this.isAbsent[position] ? undefined : reference.proxy;
  }

  argsOf(recipe: Recipe): unknown[] {
    try {
      return evaluate(this, recipe);
    } catch (thrown) {
      refuseThrow(thrown, this.reads.at(-1));
    }
  }

  call(recipe: Recipe, isDeferred: boolean, depth: number): TracedCall {
    enforceLimit(depth, MAX_ARGUMENT_DEPTH, "levels of nested arguments");
    const call = new TracedCall(recipe);
    const { reads, outline } = this;
    const readsBefore = reads.length;
    const specsBefore = recipeCount();
    const picksBefore = running.picks;
    this.calls.set(recipe, call);
    const args = (call.args = this.argsOf(recipe));
    call.specsMade = recipeCount() - specsBefore;
    call.helpersCalled = call.specsMade + running.picks - picksBefore;
    call.reads = reads.slice(readsBefore);
    const parts: Part[] = (call.parts = []);
    const opaque: object[] = (call.opaque = []);
    const layouts = new Map<object, Layout | undefined>();
    const keysAbove: PropertyKey[] = [];
    let otherRun: unknown;

    // A large object from outside the selector is the user's data, and is not searched for refs. It is
    // known by being the same object in a second run.
    const isOutsideData = (value: object) =>
      reads.every((read) => read.uses || read.steps) &&
      value ===
        keysAbove.reduce<unknown>(
          (at, key) => isObject(at) && dataAt(at, key),
          (otherRun ??= new Tracer().argsOf(recipe)),
        );

    const visit = (
      value: unknown,
      position: number,
      level: number,
    ): Layout | number | undefined => {
      const wiring = wiringOf(value);
      const isLater = isDeferred || isDeferredAt(call, position);
      if (wiring instanceof Reference) {
        if (!wiring.origin && wiring !== C && wiring.reader !== this) {
          refuse(`${wiring.text} was kept from another selector. Use this one's own c.`);
        }
        wiring.markUsed();
        if (!isLater) markEager(wiring);
        outline.push(undefined);
        return parts.push({ wiring, position }) - 1;
      }
      if (wiring instanceof Recipe) {
        outline.push(wiring.kind);
        const inner = this.calls.get(wiring) ?? this.call(wiring, isLater, level);
        inner.isInner = true;
        return parts.push({ wiring: inner, position }) - 1;
      }
      if (isPlain(value)) return enter(value, level);
      outline.push(isObject(value) ? typeof value : value);
      if (isObject(value)) opaque.push(value);
      return undefined;
    };

    const enter = (source: Plain, level: number): Layout | undefined => {
      if (layouts.has(source)) {
        call.hasAliases = true;
        return layouts.get(source);
      }
      const size = Array.isArray(source) ? source.length : Reflect.ownKeys(source).length;
      outline.push(size);
      const isLarge = (this.#budget -= size) < 0 || level > MAX_ARGUMENT_DEPTH;
      if (isLarge && source !== (args as unknown) && isOutsideData(source)) return undefined;
      enforceLimit(level, MAX_ARGUMENT_DEPTH, "levels of nested arguments");
      const layout: Layout = { source, places: new Map() };
      layouts.set(source, layout);
      const isTop = !keysAbove.length;
      for (const key of Array.isArray(source) ? source.keys() : Reflect.ownKeys(source)) {
        const property = Object.getOwnPropertyDescriptor(source, key);
        if (property?.get) opaque.push(source);
        keysAbove.push(key);
        const place = visit(property?.value, isTop ? Number(key) : -1, level + 1);
        keysAbove.pop();
        if (place !== undefined) layout.places.set(key, place);
      }
      if (!layout.places.size) layouts.set(source, undefined);
      return layouts.get(source);
    };

    call.layout = enter(args as unknown as Plain, depth); // an array is indexed alike
    if (opaque.length && recipe.kind.isBuiltWithParent) {
      for (const { wiring } of parts) if (wiring instanceof Reference) markEager(wiring);
    }
    return call;
  }
}
