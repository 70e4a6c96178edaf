import { isSchema, judge, type InputRules, type Verdict } from "../../../core/src/internal.js";
import type { Leaf } from "../files/entry.js";
import { parseText } from "../parse-text.js";
import { TOO_LONG } from "../readings.js";
import { readingsOf } from "./by-schema.js";

/** With no type to go by, a value is what its format says. */
function readUntyped({ value, text }: Leaf): Verdict {
  const isLong = typeof value === "bigint" && text !== undefined;
  return isLong ? { refusal: `${TOO_LONG}. For text, put it in quotes` } : { value };
}

/**
 * Reads one value by an input's type, or else by that of `present`, the value that it replaces. Its
 * text is read as a variable's is, so that `1.10` stays whole for a String.
 */
export function readLeaf(leaf: Leaf, rules: InputRules | undefined, present: unknown): Verdict {
  const { value, text } = leaf;
  if (text === undefined) {
    // Null unsets an optional input whose type has no use for it.
    const given =
      value === null && rules?.optional && judge(rules, null).refusal ? undefined : value;
    const refusal = rules && judge(rules, given).refusal;
    return refusal ? { refusal } : { value: given };
  }
  if (!rules?.type && present == null) return readUntyped(leaf);
  const isKept = (reading: unknown) => {
    if (!rules?.type) return typeof reading === typeof present && typeof reading !== "object";
    const verdict = judge(rules, reading);
    return verdict.refusal === undefined && verdict.value === reading;
  };
  // A schema that takes both gets a number as a number. And only the format can read 0x1F or 1_000.
  const isOverflow = typeof value === "number" && !Number.isFinite(value) && /\d/.test(text);
  if (typeof value !== "string" && !isOverflow && isKept(value)) return { value };
  // YAML writes a space between a date and its time.
  const spelt = rules?.type === Date ? text.replace(/(?<=\d) (?=\d)/, "T") : text;
  const verdict = parseText(spelt, rules, present);
  if (verdict.refusal === undefined || !isSchema(rules?.type)) return verdict;
  const other = readingsOf(leaf)
    .filter((reading) => typeof reading === "bigint" || reading instanceof Date)
    .find(isKept);
  return other === undefined ? verdict : { value: other };
}
