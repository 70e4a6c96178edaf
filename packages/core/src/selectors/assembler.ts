// Assembles a spec's arguments at the build. The selector runs again, and each ref that it reads now
// gives the built value. So its callbacks, variables and objects all behave as the code says.
import { refuse } from "../errors.js";
import { isObject, shallowCopy, type Plain } from "../objects.js";
import type { Literal } from "../source/selectors.js";
import { Recipe, recipeCount } from "../specs/recipe.js";
import type { Reader } from "../specs/running-selector.js";
import { wiringOf } from "../specs/wiring.js";
import { keepThis, memberAt } from "./members.js";
import { asList, C, evaluate, isWholeList, Reference } from "./refs.js";
import { TracedCall, type Layout } from "./tracer.js";

/** One read that the selector will make. */
export interface Read {
  /** Missing where the selector's text shows that it can read nothing else. */
  readonly reference?: Reference;
  /** The index of the value to give, or -1 to give the ref. */
  readonly value: number;
}

/** What to do where one of the call's parts stands. */
export type Fill =
  /** Put a value there that was built before the selector ran. */
  | { readonly do: "put"; readonly value: number }
  /** Put what the spec there builds. It is this run's, and may hold this run's variables. */
  | { readonly do: "build"; readonly inner: number }
  /** The selector has read a member there. If it is a method, tie it to its object. */
  | { readonly do: "bind"; readonly value: number; readonly path: readonly string[] }
  /** Leave it for the kind to build later. */
  | { readonly do: "defer" }
  | undefined;

function refuseChange(): never {
  refuse(
    "its selector gave other refs or specs than when the config was checked. " +
      "To choose between them, use select() or a perturbation.",
  );
}

class Replay implements Reader {
  #next = 0;

  constructor(
    readonly reads: readonly Read[],
    readonly values: readonly unknown[],
  ) {}

  read(from: Reference, key: string): unknown {
    if (from.origin) return from.step(key).proxy;
    const { reference, value } = this.reads[this.#next++] ?? refuseChange();
    if (reference && (reference.parent !== from || reference.path.at(-1) !== key)) refuseChange();
    return value < 0 ? (reference ?? C).proxy : this.values[value];
  }
}

/** What a helper such as `lazy` was given. */
const argumentsOf = (helper: Recipe) => evaluate(new Replay([], []), helper);

/** Whether a later run wrote the same ref, or a spec that fits the same node, as the trace saw. */
function isSame(traced: Reference | TracedCall, found: unknown, run: Replay): boolean {
  const wiring = wiringOf(found);
  if (traced instanceof Reference) {
    if (wiring instanceof Reference) return wiring === traced || wiring.text === traced.text;
    const read = run.reads.find(({ reference }) => reference === traced);
    // This selector did not read the ref itself: an enclosing selector did, or it is a member of a
    // value. Either way it has become a value by now, and there is nothing to compare.
    if (!read) return !traced.origin;
    if (read.value < 0) return false;
    // The selector was given the field's value in place of the ref, so that value must stand here.
    // If it is an array or object, `lazy` has wrapped it in a spec.
    const value = run.values[read.value];
    return (
      Object.is(found, value) || (wiring instanceof Recipe && argumentsOf(wiring)[0] === value)
    );
  }
  const { recipe, parts } = traced;
  const { kind, isAsync } = recipe;
  if (!(wiring instanceof Recipe) || wiring.kind !== kind || wiring.isAsync !== isAsync)
    return false;
  if (wiring === recipe) return true;
  if (kind.selector !== "own") {
    // The node was linked from the traced spec, so it has that scope, and takes arguments only if that did.
    return wiring.options.scope === recipe.options.scope && (!wiring.args || !!recipe.args);
  }
  const args = argumentsOf(wiring);
  return parts.every((part) => part.position < 0 || isSame(part.wiring, args[part.position], run));
}

/**
 * Takes the place of an `undefined` value in a second run, so that `c.a.b` gives `undefined` and does
 * not throw.
 */
const ABSENT: object = /* @__PURE__ */ new Proxy({}, { get: () => ABSENT });

/** A literal's paths in steps, if each can have a place of its own in a plain object. */
function plainPathsOf({ paths, body }: Literal): string[][] | false {
  const steps = paths.map((path) => path.split("."));
  const ends = new Set(paths);
  const isApart = (path: string[]) =>
    path.every((key, at) => !(key in Object.prototype || ends.has(path.slice(0, at).join("."))));
  return !body.includes("this.") && ends.size === paths.length && steps.every(isApart) && steps;
}

export class ArgumentAssembler {
  /** By part. Missing where no part needs anything done. */
  fills: readonly Fill[] | undefined = undefined;
  /** The nodes that the "build" fills stand for. */
  readonly inner: number[] = [];
  #plainPaths: string[][] | false | undefined;

  constructor(
    readonly call: TracedCall,
    readonly reads: readonly Read[],
    readonly c?: unknown,
  ) {}

  /** The arguments, given the values of what the node needs. Its inner specs still stand in them. */
  run(values: readonly unknown[], recipe = this.call.recipe, standIns?: unknown[]): unknown[] {
    if (this.call.literal) return this.#runLiteral(values);
    const specsBefore = recipeCount();
    const run = new Replay(this.reads, standIns ?? values);
    let args: unknown[];
    try {
      args = evaluate(run, recipe, this.c);
    } catch (thrown) {
      const absent = !standIns && this.#withAbsent(values);
      if (absent) return this.run(values, recipe, absent);
      throw thrown;
    }
    if (recipeCount() - specsBefore > this.call.specsMade) refuseChange();
    return this.#replace(args, recipe, (fill, traced, found) => {
      if (fill.do === "bind") {
        if (found === ABSENT) return memberAt(values[fill.value], fill.path);
        if (typeof found !== "function") return found;
        const owner = memberAt(values[fill.value], fill.path.slice(0, -1));
        const key = fill.path[fill.path.length - 1];
        return isObject(owner) && Reflect.get(owner, key) === found
          ? keepThis(owner, key, found)
          : found;
      }
      if (!isSame(traced, found, run)) refuseChange();
      return fill.do === "put" ? values[fill.value] : found;
    });
  }

  /** A literal reads nothing but its paths, so a plain object can be its `c`, which is quicker than a proxy. */
  #runLiteral(values: readonly unknown[]): unknown[] {
    const { recipe, literal } = this.call;
    const paths = (this.#plainPaths ??= !!literal && plainPathsOf(literal));
    if (!paths) return evaluate(new Replay(this.reads, values), recipe);
    const c: Plain = {};
    for (let at = 0; at < paths.length; at++) {
      const path = paths[at];
      let owner = c;
      // The cast: no path ends where another goes on.
      for (let step = 0; step < path.length - 1; step++)
        owner = (owner[path[step]] ??= {}) as Plain;
      owner[path[path.length - 1]] = values[at];
    }
    // The cast: a literal is a function, and gives a list unless its kind takes one argument.
    const result = (recipe.args as (c: Plain) => unknown[])(c);
    return recipe.kind.selector ? [result] : result;
  }

  /** The values, with `ABSENT` for each from which the selector reads a member past `undefined`, if any. */
  #withAbsent(values: readonly unknown[]): unknown[] | undefined {
    const standIns = [...values];
    for (const fill of this.fills ?? []) {
      if (fill?.do !== "bind" || memberAt(values[fill.value], fill.path.slice(0, -1)) != null)
        continue;
      const isAlsoArgument = this.reads.some(
        (read) => read.value === fill.value && read.reference?.uses,
      );
      if (!isAlsoArgument) standIns[fill.value] = ABSENT;
    }
    return standIns.includes(ABSENT) ? standIns : undefined;
  }

  /** This run's inner specs, each with its index in `inner`. */
  innerSpecs(args: unknown[], recipe: Recipe): [index: number, spec: Recipe][] {
    const specs: [number, Recipe][] = [];
    this.#replace(args, recipe, (fill, _, found) => {
      // The cast: `run` has checked it.
      if (fill.do === "build") specs.push([fill.inner, wiringOf(found) as Recipe]);
      return found;
    });
    return specs;
  }

  /** Puts what the inner specs built in their places. */
  finish(args: unknown[], recipe: Recipe, built: readonly unknown[]): unknown[] {
    return this.#replace(args, recipe, (fill, _, found) =>
      fill.do === "build" ? built[fill.inner] : found,
    );
  }

  #replace(
    args: unknown[],
    recipe: Recipe,
    replace: (fill: NonNullable<Fill>, traced: Reference | TracedCall, found: unknown) => unknown,
  ): unknown[] {
    const { fills, call } = this;
    if (!fills || !call.layout) return args;
    const done = call.hasAliases ? new Map<Layout, unknown>() : undefined;

    const visit = (layout: Layout, model: unknown): unknown => {
      if (done?.has(layout)) return done.get(layout);
      done?.set(layout, model);
      // The cast: anything but an object is read as having nothing in it.
      const original = (isObject(model) ? model : {}) as Plain;
      let made = original;
      for (const [key, place] of layout.places) {
        const found = original[key];
        let next = found;
        if (typeof place !== "number") next = visit(place, found);
        else {
          const fill = fills[place];
          // If the enclosing selector made this object, its own run has already put the value here.
          const isFilled = recipe !== call.recipe && fill?.do !== "bind" && !wiringOf(found);
          if (fill && !isFilled) next = replace(fill, call.parts[place].wiring, found);
        }
        if (Object.is(next, found)) continue;
        // The selector's own object is filled in place, so that its callbacks see the same one.
        if (made === layout.source || Object.isFrozen(made)) made = shallowCopy(original);
        made[key] = next;
      }
      if (made === original) return model;
      done?.set(layout, made);
      return Object.isFrozen(original) ? Object.freeze(made) : made;
    };
    const filled = visit(call.layout, args) as unknown[]; // an array, or a copy of one
    return isWholeList(args) && !wiringOf(filled[0]) ? asList(filled[0]) : filled;
  }
}
