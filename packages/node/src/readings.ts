// The ways to read text. Each gives `undefined` for text that it cannot read.

const BOOLEANS = new Map([
  ...["true", "1", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "0", "no", "off"].map((word) => [word, false] as const),
]);

export function toNumber(text: string): number | undefined {
  const number = Number(text);
  if (/^[+-]?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : undefined;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(number)
    ? number
    : undefined;
}

/** Whether text is an integer that a number would round. */
export const isLongInteger = (text: string): boolean =>
  /^[+-]?\d+$/.test(text) && toNumber(text) === undefined;

export const TOO_LONG = "the number is too long to hold exactly";

export const toBoolean = (text: string) => BOOLEANS.get(text.toLowerCase());

export function toJson(text: string): unknown {
  // JSON.parse would round a long integer without a word.
  if (/^-?\d+$/.test(text)) return toNumber(text);
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function toDate(text: string): Date | undefined {
  // ISO 8601 with a zone only: any other form depends on the machine.
  const day = /^(\d{4}-\d\d-\d\d)(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  const isReal =
    day && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
  return isReal ? new Date(text) : undefined;
}

/** Some long integers, such as 10 to the 20th, are held exactly and print as they were written. */
function isRounded(integer: string): boolean {
  const number = Number(integer);
  return String(number) !== integer || BigInt(number) !== BigInt(integer);
}

/** Whether text is a JSON object or array with an integer, at any depth, that would be rounded. */
export function isInexactJson(text: string): boolean {
  if (typeof toJson(text) !== "object") return false;
  const numbers =
    text
      .replace(/\\./g, "")
      .replace(/"[^"]*"/g, "")
      .match(/[\d.e+-]+/gi) ?? [];
  return numbers.some((number) => isLongInteger(number) && isRounded(number));
}

export const toExactJson = (text: string): unknown =>
  isInexactJson(text) ? undefined : toJson(text);

/** The items of `a, b`. Brackets or quotes show an attempt at JSON, which must not pass as items. */
export function toItems(text: string): string[] | undefined {
  const items = text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
  const isLikeJson = /^[[{]/.test(text) || items.some((item) => /^["'“‘]/.test(item));
  return items.length && !isLikeJson ? items : undefined;
}

/** What text may stand for where the type does not say: itself first. */
export const scalarReadings = (text: string): unknown[] =>
  [text, ...[toExactJson, toNumber, toBoolean].map((read) => read(text.trim()))].filter(
    (reading) => reading !== undefined,
  );
