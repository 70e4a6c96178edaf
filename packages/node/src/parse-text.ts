import {
  isPlain,
  isSchema,
  judge,
  type InputRules,
  type Verdict,
} from "../../core/src/internal.js";
import {
  isInexactJson,
  scalarReadings,
  toBoolean,
  toDate,
  toExactJson,
  toItems,
  toNumber,
} from "./readings.js";
import { parseBySchema, schemaReadsBlank } from "./schema-text.js";

export { toJson } from "./readings.js";

const READERS = new Map<unknown, [expected: string, read: (text: string) => unknown]>([
  [String, ["text", (text) => text]],
  [Number, ["a number", toNumber]],
  [Boolean, ["true, false, 1, 0, yes, no, on or off", toBoolean]],
  [BigInt, ["a whole number", (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined)]],
  [URL, ["a URL", (text) => (URL.canParse(text) ? new URL(text) : undefined)]],
  [Date, ["a date such as 2030-01-31 or 2030-01-31T12:00:00Z", toDate]],
  [Object, ["a JSON object", (text) => (text.startsWith("{") ? toExactJson(text) : undefined)]],
]);

/** The type that text must take to stand where this value stands. */
function typeOfValue(value: unknown): unknown {
  if (isPlain(value)) return Array.isArray(value) ? Array : Object;
  return value?.constructor;
}

/** Items between commas take the type of the present items, and are text where there are none. */
function parseList(text: string, present: unknown): Verdict {
  const json = text.startsWith("[") ? toExactJson(text) : undefined;
  if (json) return { value: json };
  const types = new Set(Array.isArray(present) ? present.map(typeOfValue) : []);
  const [type = String] = types;
  const reader = types.size > 1 || type === Object ? undefined : READERS.get(type);
  if (!reader) return { refusal: "expected a JSON array" };
  const items = toItems(text)?.map(reader[1]);
  if (!items) return { refusal: "expected a list such as a, b or a JSON array" };
  const wrong = items.indexOf(undefined);
  return wrong < 0 ? { value: items } : { refusal: `expected ${reader[0]} as item ${wrong + 1}` };
}

function parseChoice(text: string, rules: InputRules): Verdict {
  const verdicts = scalarReadings(text).map((reading) => judge(rules, reading));
  const verdict = verdicts.find(({ refusal }) => refusal === undefined) ?? verdicts[0];
  // That it was text is no news to someone who set a variable.
  return verdict.refusal ? { refusal: verdict.refusal.replace(/, got string$/, "") } : verdict;
}

function parseByType(text: string, rules: InputRules | undefined, present?: unknown): Verdict {
  const type = rules?.type || typeOfValue(present) || String;
  if (type === String) return { value: text };
  if (rules && isSchema(type)) return parseBySchema(text, rules);
  if (rules && Array.isArray(type)) return parseChoice(text, rules);
  if (type === Array) return parseList(text.trim(), present);
  const reader = READERS.get(type);
  if (!reader)
    return { refusal: "its type cannot be read from text; give it in code, or use a schema" };
  const value = reader[1](text.trim());
  return value === undefined ? { refusal: `expected ${reader[0]}` } : { value };
}

/**
 * Reads text by an input's type; with no type, by that of `present`, the value that it replaces.
 * It gives the reading that a schema accepts, not what the schema makes of it.
 */
export function parseText(text: string, rules: InputRules | undefined, present?: unknown): Verdict {
  const verdict = parseByType(text, rules, present);
  if (verdict.refusal === undefined || !isInexactJson(text)) return verdict;
  return { refusal: `${verdict.refusal} (an integer in its JSON is too long to hold exactly)` };
}

/** Whether text is empty, or only spaces, for a type to which that means nothing. */
export function isUnreadableBlank(
  text: string,
  rules: InputRules | undefined,
  present?: unknown,
): boolean {
  if (text.trim()) return false;
  if (parseText(text, rules, present).refusal !== undefined) return true;
  return !!rules && isSchema(rules.type) && !schemaReadsBlank(text, rules);
}
