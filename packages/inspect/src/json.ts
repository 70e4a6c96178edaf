import { fail, isObject, isPlain } from "../../core/src/internal.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export const MAX_JSON_DEPTH = 100;

function describe(value: unknown): string {
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (!isObject(value) || typeof value === "function")
    return value === undefined ? "undefined" : `a ${typeof value}`;
  return `an instance of ${value.constructor?.name}`;
}

/** A deep copy. Anything that JSON would change or drop is an error that says where it stands. */
export function copyJson(value: unknown, address: string, within = "", depth = 0): Json {
  const refuse: (what: string) => never = (what) =>
    fail(
      "WIRING",
      address,
      `${within ? `at ${within.slice(0, 80)}, ` : ""}JSON cannot hold ${what}. Use plain data, or declare it as a field and forward to that.`,
    );
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value) && !Object.is(value, -0)) return value;
  if (!isPlain(value)) refuse(describe(value));
  if (depth >= MAX_JSON_DEPTH)
    refuse(`what contains itself or is nested past ${MAX_JSON_DEPTH} levels`);
  const keys = Object.keys(value);
  const length = Array.isArray(value) ? value.length : undefined;
  if (Reflect.ownKeys(value).length !== keys.length + (length === undefined ? 0 : 1))
    refuse("symbol or hidden keys");
  if (
    length !== undefined &&
    (keys.length !== length || keys.some((key, index) => key !== `${index}`))
  ) {
    refuse("an array with holes or named keys");
  }
  const entries = keys.map((key): [string, Json] => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    if (property?.get) refuse("a getter");
    return [
      key,
      copyJson(property?.value, address, `${within}[${JSON.stringify(key)}]`, depth + 1),
    ];
  });
  return length === undefined ? Object.fromEntries(entries) : entries.map(([, item]) => item);
}
