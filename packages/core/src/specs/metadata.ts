import "reflect-metadata/lite";
import { fail } from "../errors.js";
import type { Recipe } from "./recipe.js";
import { isObject } from "./wiring.js";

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

export function record(recipe: Recipe, target: unknown, key: unknown, descriptor: unknown): void {
  // The cast: a standard decorator's second argument is its context; a legacy one's is the key.
  const context = isObject(key) ? (key as ClassFieldDecoratorContext) : undefined;
  const name = context ? context.name : key;
  const holder = context ? context.metadata : target;
  const isField = context
    ? context.kind === "field" && !context.static && !context.private
    : !descriptor;
  if (!isField || typeof name !== "string" || typeof holder !== "object" || !holder) {
    fail("WIRING", String(name), "a spec decorates a public instance field with a string name.");
  }
  if (UNUSABLE_NAME.test(name)) fail("WIRING", name, "a field cannot have this name. Rename it.");
  if (holder !== lastHolder) {
    lastHolder = holder;
    lastFields = fieldsOn(holder) ?? new Map<string, Recorded>();
    defineMetadata(FIELDS, lastFields, holder);
  }
  if (lastFields.has(name)) fail("WIRING", name, "has two specs. Keep one.");
  const emittedType: unknown =
    !context && !recipe.target && Reflect.getOwnMetadata("design:type", holder, name);
  lastFields.set(name, { recipe, emittedType });
}

/** The fields that this very class declares, in either decorator mode. */
export function recordedFields(prototype: object): Map<string, Recorded> | undefined {
  const metadata: unknown = Object.getOwnPropertyDescriptor(prototype.constructor, METADATA)?.value;
  return (isObject(metadata) ? fieldsOn(metadata) : undefined) ?? fieldsOn(prototype);
}
