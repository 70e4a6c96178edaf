// A Standard Schema does not say what type it wants. So text is offered to it in each of its
// readings, and values that nobody could mean show whether it falls back or coerces.
import { isDeepStrictEqual } from "node:util";
import { judge, type InputRules, type Verdict } from "../../core/src/internal.js";
import {
  isLongInteger,
  scalarReadings,
  toBoolean,
  toExactJson,
  toItems,
  toNumber,
  TOO_LONG,
} from "./readings.js";

type Validate = (value: unknown) => Verdict;

/** Only a schema that accepts anything accepts this, and what it then gives is its fallback. */
export const NONSENSE = Symbol("nonsense");
const NONSENSE_TEXT = "?nonsense?";

const isAccepted = (verdict: Verdict) => verdict.refusal === undefined;
const outputOf = (verdict: Verdict) => (verdict.refusal === undefined ? verdict.value : undefined);
const agree = (a: Verdict, b: Verdict) => isAccepted(a) && isDeepStrictEqual(a, b);

/** Why a number that a schema made of this text is not the number that was written. */
function numberFault(text: string, output: unknown): string | undefined {
  if (output instanceof Date && Number.isNaN(output.getTime())) return "expected a date";
  if (Number.isNaN(output) && text !== "NaN") return "expected a number";
  return isLongInteger(text) && output === Number(text) ? TOO_LONG : undefined;
}

/** The same for a reading as a whole, or for any of the items that it was split into. */
function readingFault(text: string, reading: unknown, output: unknown): string | undefined {
  if (!Array.isArray(reading) || !Array.isArray(output)) return numberFault(text, output);
  const isRounded = (item: unknown) =>
    typeof item === "string" && isLongInteger(item) && output.includes(Number(item));
  return reading.some(isRounded) ? TOO_LONG : undefined;
}

/** `Number` makes 0 of any blank text, and not of nonsense. A schema that means 0 differs in one of these. */
function isZeroOfNothing(text: string, output: unknown, validate: Validate): boolean {
  if (text || (output !== 0 && output !== 0n)) return false;
  return outputOf(validate(" ")) === output && outputOf(validate(NONSENSE_TEXT)) !== output;
}

/** The lists that `a, b` may stand for, less any that the schema takes for an object with keys. */
function listReadings(text: string, validate: Validate): unknown[][] {
  const items = toItems(text);
  if (!items) return [];
  const asNumbers = items.map((item) => toNumber(item) ?? toExactJson(item) ?? item);
  const asBooleans = items.map((item) => toBoolean(item) ?? item);
  return [items, asNumbers, asBooleans].filter((list) => {
    const asObject = validate({ ...list });
    return isAccepted(asObject)
      ? agree(asObject, validate(NONSENSE))
      : asObject.refusal !== validate(list).refusal;
  });
}

const isWord = (reading: unknown) => typeof reading === "boolean" || reading === null;

/** An object that only a conversion takes for this primitive. */
const disguised = (primitive: unknown) => ({ [Symbol.toPrimitive]: () => primitive });

/** Whether the schema only converted a reading to another type, as `Number(true)` gives 1. */
function isConverted(reading: unknown, verdict: Verdict, validate: Validate): boolean {
  if (!isWord(reading) && !Array.isArray(reading)) return false;
  const primitive = Array.isArray(reading) ? String(reading) : reading;
  return agree(verdict, validate(disguised(primitive)));
}

/** The same for the items of `a, b`. */
function itemsAreConverted(reading: unknown, verdict: Verdict, validate: Validate): boolean {
  if (!Array.isArray(reading) || !reading.some(isWord)) return false;
  const agreesWith = (replace: (word: unknown) => unknown) =>
    agree(verdict, validate(reading.map((item: unknown) => (isWord(item) ? replace(item) : item))));
  // A fallback gives the same for any object, and is no conversion.
  return agreesWith(disguised) && !agreesWith(() => ({}));
}

/** Whether the schema gives for a reading what it gives for nonsense. */
function fallsBack(reading: unknown, nonsense: unknown, validate: Validate): boolean {
  if (!isAccepted(validate(nonsense))) return false;
  const [verdict, fallback, again] = [reading, nonsense, reading].map(validate);
  // A fallback that a function makes may be different each time.
  return agree(verdict, fallback) || !agree(verdict, again);
}

function itemsFallBack(reading: unknown, validate: Validate): boolean {
  if (!Array.isArray(reading)) return false;
  return fallsBack(reading, Array.from(reading).fill(NONSENSE), validate);
}

/** `Boolean(text)` is true even for "false". Such a schema gives false for "" alone. */
const testsForEmptiness = (validate: Validate) =>
  ["", "true", NONSENSE_TEXT].every((text) => outputOf(validate(text)) === !!text);

/**
 * The refusal of the reading that the schema got furthest with. One of the wrong type is refused in
 * nearly the same words as nonsense, so this takes the refusal that is least like that one.
 */
export function aptestRefusal([ofText, ...others]: string[], ofNonsense?: string): string {
  const wrongType = ofNonsense?.split(" ") ?? [];
  const likeness = (refusal: string) => {
    const words = refusal.split(" ");
    const firstDifference = words.findIndex((word, index) => word !== wrongType[index]);
    return firstDifference < 0 ? words.length : firstDifference;
  };
  const apter = others.filter((refusal) => likeness(refusal) < likeness(ofText));
  return apter.sort((a, b) => likeness(a) - likeness(b) || a.length - b.length)[0] ?? ofText;
}

/** The first reading of text that the schema understands, or else the first that it accepts. */
export function parseBySchema(text: string, rules: InputRules): Verdict {
  const validate: Validate = (value) => judge(rules, value);
  const trimmed = text.trim();
  const refusals: string[] = [];
  // The readings that got the fallback for each of their items, and those that got it as a whole.
  const itemsReplaced: unknown[] = [];
  const replaced: unknown[] = [];
  function* readings() {
    yield* scalarReadings(text);
    yield* listReadings(trimmed, validate);
  }
  for (const reading of readings()) {
    const verdict = validate(reading);
    const output = outputOf(verdict);
    const refusal = isZeroOfNothing(trimmed, output, validate)
      ? "expected a number"
      : (verdict.refusal ?? readingFault(trimmed, reading, output));
    if (refusal !== undefined) refusals.push(refusal);
    else if (isConverted(reading, verdict, validate)) continue;
    else if (toItems(trimmed) && itemsAreConverted(reading, verdict, validate)) continue;
    else if (fallsBack(reading, NONSENSE, validate)) replaced.push(reading);
    else if (itemsFallBack(reading, validate)) itemsReplaced.push(reading);
    else {
      const isMisread = output === true && toBoolean(trimmed) === false;
      return { value: isMisread && testsForEmptiness(validate) ? "" : reading };
    }
  }
  const accepted = [...itemsReplaced, ...replaced];
  return accepted.length
    ? { value: accepted[0] }
    : { refusal: aptestRefusal(refusals, validate(NONSENSE).refusal) };
}

/** Whether a schema that accepts blank text means it, and is not just one that accepts anything. */
export function schemaReadsBlank(text: string, rules: InputRules): boolean {
  const validate: Validate = (value) => judge(rules, value);
  const output = outputOf(validate(text));
  if (output === text) return true;
  if (typeof output === "boolean") return !isAccepted(validate(NONSENSE_TEXT));
  return !fallsBack(text, NONSENSE, validate);
}
