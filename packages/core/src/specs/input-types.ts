import { describeThrown } from "../errors.js";
import { isObject } from "../objects.js";
import { isFake } from "../probes.js";
import type { StandardSchema } from "../types/index.js";

/** An input's accepted value, or why it was refused. The reason never quotes the value. */
export type Verdict = { value: unknown; refusal?: undefined } | { refusal: string };

export interface InputRules {
  readonly type: unknown;
  /** Whether a value passes unchanged. Always false for a schema, which may transform it. */
  readonly fits: (value: unknown) => boolean;
  /** The type was emitted by the compiler, which drops `| null` and `| undefined`. */
  readonly isEmitted: boolean;
  readonly optional: boolean;
  readonly secret: boolean;
}

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
  readonly then?: (onValue: undefined, onError: () => void) => unknown;
}

interface ZodSchema {
  readonly safeParse?: (value: unknown) => unknown;
}

export const isSchema = (type: unknown): type is StandardSchema =>
  isObject(type) && "~standard" in type;

/** "string", "number" or "boolean" for those three constructors. */
export const primitiveOf = (type: unknown): string | undefined =>
  type === String
    ? "string"
    : type === Number
      ? "number"
      : type === Boolean
        ? "boolean"
        : undefined;

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
  return keys.length ? `at ${keys.join(".")}: ${message}` : message;
}

/**
 * Zod also answers with a promise when a transform or refinement throws. Its `safeParse` lets that
 * error out, and for a schema that is really asynchronous throws one that points to `parseAsync`.
 */
function rethrowZodFailure(schema: StandardSchema & ZodSchema, value: unknown): void {
  try {
    schema.safeParse?.(value);
  } catch (thrown) {
    if (!describeThrown(thrown).includes("parseAsync")) throw thrown;
  }
}

function judgeBySchema(schema: StandardSchema, value: unknown, secret: boolean): Verdict {
  let reason: string;
  try {
    const result = schema["~standard"].validate(value) as SchemaResult; // as the standard has it
    if (result.then) {
      result.then(undefined, () => {});
      rethrowZodFailure(schema, value);
      return { refusal: "its schema is asynchronous; use a synchronous one" };
    }
    if (!result.issues) return { value: result.value };
    reason = Array.from(result.issues, describeIssue).join("; ");
  } catch (thrown) {
    reason = describeThrown(thrown);
  }
  // Schemas quote what they refuse.
  return { refusal: `its schema refuses it${secret ? "" : `: ${reason}`}` };
}

export function fitsOf(type: unknown): InputRules["fits"] {
  const primitive = primitiveOf(type);
  if (primitive) return (value) => typeof value === primitive && !Number.isNaN(value);
  if (Array.isArray(type)) return (value) => type.includes(value);
  if (typeof type !== "function" || isSchema(type)) return () => !type;
  // By name too: a test runner's sandbox has its own Array, and BigInt has no instances.
  return (value) =>
    value instanceof type ||
    Object.prototype.toString.call(value) === `[object ${type.name}]` ||
    isFake(value);
}

export function judge(rules: InputRules, value: unknown, secret = rules.secret): Verdict {
  const { type } = rules;
  if (
    (value === undefined && rules.optional) ||
    (value == null && rules.isEmitted) ||
    rules.fits(value)
  ) {
    return { value };
  }
  if (isSchema(type)) return judgeBySchema(type, value, secret);
  const expected = Array.isArray(type)
    ? `one of ${secret ? "its choices" : type.map(String).join(", ")}`
    : (primitiveOf(type) ?? (typeof type === "function" ? type.name : undefined));
  const got = value === null || Number.isNaN(value) ? String(value) : typeof value;
  return { refusal: `expected ${expected}, got ${got}` };
}

/** Text that is equal for two results of a schema if they hold the same data. */
function contentOf(verdict: Verdict): string {
  try {
    return JSON.stringify(verdict, (_, part: unknown) => {
      if (part instanceof Set || part instanceof Map) return Array.from<unknown>(part);
      return typeof part === "bigint" || part instanceof RegExp ? String(part) : part;
    });
  } catch {
    return ""; // it contains itself
  }
}

/** A schema's default. What coercion makes of `undefined`, such as NaN or "undefined", is none. */
function schemaDefault(schema: StandardSchema): { value: unknown } | undefined {
  const verdict = judgeBySchema(schema, undefined, true);
  if (verdict.refusal !== undefined) return undefined;
  const { value } = verdict;
  if (Number.isNaN(value instanceof Date ? value.getTime() : value)) return undefined;
  const givesSameFor = (text: string) =>
    contentOf(judgeBySchema(schema, { toString: () => text }, true)) === contentOf(verdict);
  // To tell them apart: a default or `catch` gives this result for any text, a coercion only for
  // "undefined".
  return value !== undefined && givesSameFor("undefined") && !givesSameFor("other")
    ? undefined
    : verdict;
}

/** What an input gives when it is left out. Without one, it is required. */
export function inputFallback(rules: InputRules, initial: unknown): { value: unknown } | undefined {
  if (initial !== undefined) return { value: initial };
  const fallback = isSchema(rules.type) ? schemaDefault(rules.type) : undefined;
  return fallback ?? (rules.optional ? { value: undefined } : undefined);
}
