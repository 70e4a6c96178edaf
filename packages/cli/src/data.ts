import type { Json } from "../../inspect/src/json.js";

function readable(_: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return String(value);
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Error) return String(value);
  return value;
}

/** A value as JSON. What JSON would turn into `null` or `{}` is spelt out. */
export const toData = (value: unknown): Json =>
  JSON.parse(JSON.stringify(value, readable) ?? "null") as Json; // typed `any` by the library
