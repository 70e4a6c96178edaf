import {
  isPlain,
  isSchema,
  judge,
  type InputRules,
  type Verdict,
} from "../../core/src/internal.js";

const BOOLEANS = new Map([
  ...["true", "1", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "0", "no", "off"].map((word) => [word, false] as const),
]);

function toNumber(text: string): number | undefined {
  const number = Number(text);
  if (/^[+-]?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : undefined;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(number)
    ? number
    : undefined;
}

const toBoolean = (text: string) => BOOLEANS.get(text.toLowerCase());

export function toJson(text: string): unknown {
  // JSON.parse would round a long integer without a word.
  if (/^-?\d+$/.test(text)) return toNumber(text);
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function toDate(text: string): Date | undefined {
  // ISO 8601 with a zone only: any other form depends on the machine.
  const day = /^(\d{4}-\d\d-\d\d)(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  const isReal =
    day && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
  return isReal ? new Date(text) : undefined;
}

const READERS = new Map<unknown, [expected: string, read: (text: string) => unknown]>([
  [Number, ["a number", toNumber]],
  [Boolean, ["true, false, 1, 0, yes, no, on or off", toBoolean]],
  [BigInt, ["a whole number", (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined)]],
  [URL, ["a URL", (text) => (URL.canParse(text) ? new URL(text) : undefined)]],
  [Date, ["a date such as 2030-01-31 or 2030-01-31T12:00:00Z", toDate]],
  [Array, ["a JSON array", (text) => (text.startsWith("[") ? toJson(text) : undefined)]],
  [Object, ["a JSON object", (text) => (text.startsWith("{") ? toJson(text) : undefined)]],
]);

/** The type that text must take to stand where this value stands. */
function typeOfValue(value: unknown): unknown {
  if (isPlain(value)) return Array.isArray(value) ? Array : Object;
  return value?.constructor;
}

/**
 * Reads text by an input's type; with no type, by that of `present`, the value that it replaces.
 * It gives the reading that a schema accepts, not what the schema makes of it.
 */
export function parseText(text: string, rules: InputRules | undefined, present?: unknown): Verdict {
  const type = rules?.type || typeOfValue(present) || String;
  const trimmed = text.trim();
  if (type === String) return { value: text };
  if (rules && (isSchema(type) || Array.isArray(type))) {
    const readings = [text, toJson(trimmed), toNumber(trimmed), toBoolean(trimmed)].filter(
      (value) => value !== undefined,
    );
    const verdicts = readings.map((value) => judge(rules, value));
    const accepted = verdicts.findIndex(({ refusal }) => refusal === undefined);
    // The second reading, where there is one, is the likelier meaning and gets the apter refusal.
    return accepted >= 0 ? { value: readings[accepted] } : (verdicts[1] ?? verdicts[0]);
  }
  const reader = READERS.get(type);
  if (!reader)
    return { refusal: "its type cannot be read from text; give it in code, or use a schema" };
  const value = reader[1](trimmed);
  return value === undefined ? { refusal: `expected ${reader[0]}` } : { value };
}
