import "reflect-metadata/lite";
import { fail } from "../errors.js";
import { isObject } from "../objects.js";
import type { Recipe } from "./recipe.js";

export interface Recorded {
  readonly recipe: Recipe;
  /** The `design:type` that the compiler emitted, if it did. */
  readonly emittedType: unknown;
}

// tsc gives standard decorators no metadata until this exists; esbuild and SWC use this symbol.
// The cast: the ES2022 library does not declare it.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata"));
const FIELDS = "specwire:fields";

// Held on to, as another version of reflect-metadata may replace the global functions later.
const { defineMetadata, getOwnMetadata } = Reflect;

// The cast: only `record` writes under this key.
const fieldsOn = (holder: object) =>
  getOwnMetadata(FIELDS, holder) as Map<string, Recorded> | undefined;

// A class's decorators run in a row, so one look-up serves them all.
let lastHolder: object | undefined;
let lastFields: Map<string, Recorded>;

const UNUSABLE_NAME = /^(constructor|__proto__|then|)$|\./;

export function checkFieldName(name: string): void {
  if (UNUSABLE_NAME.test(name)) fail("WIRING", name, "a field cannot have this name. Rename it.");
}

function record(recipe: Recipe, holder: unknown, name: unknown, isField: boolean): void {
  if (!isField || typeof name !== "string" || typeof holder !== "object" || !holder) {
    fail("WIRING", String(name), "a spec decorates a public instance field with a string name.");
  }
  checkFieldName(name);
  if (holder !== lastHolder) {
    lastHolder = holder;
    lastFields = fieldsOn(holder) ?? new Map<string, Recorded>();
    defineMetadata(FIELDS, lastFields, holder);
  }
  if (lastFields.has(name)) fail("WIRING", name, "has two specs. Keep one.");
  const emittedType: unknown =
    recipe.kind.input && !recipe.target && Reflect.getOwnMetadata("design:type", holder, name);
  lastFields.set(name, { recipe, emittedType });
}

/** The one argument of a decorator under the 2018 proposal, which Next's Turbopack emits. */
interface Element {
  readonly kind: string;
  readonly key: unknown;
  readonly placement: string;
}

/** Records a spec under whichever decorator protocol the compiler uses. The casts name each one's arguments. */
export function decorate(recipe: Recipe, target: unknown, key: unknown, descriptor: unknown) {
  if (isObject(key)) {
    const context = key as ClassFieldDecoratorContext;
    const isField = context.kind === "field" && !context.static && !context.private;
    record(recipe, context.metadata, context.name, isField);
  } else if (key === undefined && isObject(target) && "placement" in target) {
    const element = target as Element;
    const isField = element.kind === "field" && element.placement === "own";
    // The class is known only once it is finished.
    const finisher = (type: { prototype: object }) =>
      record(recipe, type.prototype, element.key, isField);
    return { ...element, finisher };
  } else {
    // tsc gives a field no descriptor, and Babel one with an initialiser.
    record(recipe, target, key, !isObject(descriptor) || "initializer" in descriptor);
  }
  return undefined;
}

/** The fields that this very class declares, in either decorator mode. */
export function recordedFields(prototype: object): Map<string, Recorded> | undefined {
  const metadata: unknown = Object.getOwnPropertyDescriptor(prototype.constructor, METADATA)?.value;
  return (isObject(metadata) ? fieldsOn(metadata) : undefined) ?? fieldsOn(prototype);
}
