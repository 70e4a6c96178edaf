import type { Recipe } from "../specs/recipe.js";
import { isObject, wiringOf } from "../specs/wiring.js";
import type { Reference } from "./refs.js";

/** What a selector wrote in one position. */
export type Part = Reference | Call | Constant | Template;

/** A spec with its arguments traced. */
export class Call {
  constructor(
    readonly recipe: Recipe,
    readonly args: readonly Part[],
    /** `args` holds one template, which gives the whole argument list. */
    readonly isSpread: boolean,
    /** In place of `args`, where the selector only lists refs. */
    readonly paths?: readonly string[],
  ) {}
}

/** A primitive, or an object from outside the selector. */
export class Constant {
  constructor(readonly value: unknown) {}
}

export type Plain = Record<PropertyKey, unknown>;

/** Something that the selector creates, and that each build needs anew. */
export class Template {
  /** Runs the selector again, for what cannot be copied. Set on an outermost template only. */
  rerun?: () => unknown;

  constructor(
    /** The array or plain object to copy; without one, the value comes from `rerun`. */
    readonly source?: Plain,
    readonly holes = new Map<PropertyKey, Part>(),
  ) {}

  /** The refs and inner specs within, in the order in which `fill` takes their values. */
  wires(): Part[] {
    return [...this.holes.values()].flatMap((hole) =>
      hole instanceof Template ? hole.wires() : hole,
    );
  }

  /** Takes the values of the wires from the end of `stack`. */
  fill(stack: unknown[], fresh = this.rerun?.()): unknown {
    const { source } = this;
    if (!source) return fresh;
    // The cast: a rerun gives the shape that the first run gave.
    const model = (fresh ?? source) as Plain;
    const isFrozen = Object.isFrozen(model);
    // Filling a rerun's own object keeps it the one that the rerun's closures hold.
    const made = model === source || isFrozen ? copy(model) : model;
    for (const [key, hole] of this.holes) {
      made[key] =
        hole instanceof Template ? hole.fill(stack, fresh ? model[key] : undefined) : stack.pop();
    }
    return isFrozen ? Object.freeze(made) : made;
  }
}

// The cast: an array is indexed like any other object here.
const copy = (model: Plain): Plain =>
  Array.isArray(model) ? (model.slice() as unknown as Plain) : { ...model };

/** An array or an object literal, from any realm. */
export function isPlain(value: unknown): value is Plain {
  if (typeof value !== "object" || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || !isObject(prototype) || !Object.getPrototypeOf(prototype);
}

const OUTSIDE_SCAN_BUDGET = 1000;

/** Looks a short way into an object from outside a selector, without running its getters. */
export function holdsWiring(outside: Plain): boolean {
  const found = new Set<unknown>([outside]);
  let budget = OUTSIDE_SCAN_BUDGET;
  for (const value of found) {
    if (wiringOf(value)) return true;
    if (!isPlain(value)) continue;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (--budget < 0) break;
      found.add(Object.getOwnPropertyDescriptor(value, key)?.value);
    }
  }
  return false;
}
