// What settings files give for an input, as JSON, so that threads and workers can take it.
import type { Json } from "../../inspect/src/json.js";
import { dataOf, isList, isTable, type Entry } from "../../node/src/files/entry.js";
import { toData } from "./data.js";

const TYPES = {
  bigint: BigInt,
  number: Number,
  date: (text: string) => new Date(text),
  json: (text: string): unknown => JSON.parse(text),
  nothing: () => undefined,
};

export type PackedEntry = { readonly place: string } & (
  | { readonly members: [string, PackedEntry][] }
  | { readonly items: PackedEntry[] }
  | { readonly type: keyof typeof TYPES; readonly literal: string; readonly text?: string }
);

export function pack(entry: Entry): PackedEntry {
  const { place } = entry;
  if (isList(entry)) return { place, items: entry.items.map(pack) };
  if (isTable(entry)) {
    return { place, members: [...entry.members].map(([key, member]) => [key, pack(member)]) };
  }
  const { value, text } = entry;
  if (value === undefined) return { place, type: "nothing", literal: "" };
  if (value instanceof Date) return { place, text, type: "date", literal: value.toJSON() };
  if (typeof value === "bigint") return { place, text, type: "bigint", literal: `${value}` };
  if (typeof value === "number") return { place, text, type: "number", literal: `${value}` };
  // A URL that `load` gave goes as its text.
  const spelt = value instanceof URL ? value.href : text;
  return { place, text: spelt, type: "json", literal: JSON.stringify(toData(value)) };
}

export function unpack(packed: PackedEntry): Entry {
  const { place } = packed;
  if ("items" in packed) return { place, items: packed.items.map(unpack) };
  if ("members" in packed) {
    return {
      place,
      members: new Map(packed.members.map(([key, member]) => [key, unpack(member)])),
    };
  }
  return { place, text: packed.text, value: TYPES[packed.type](packed.literal) };
}

/** What an entry says, whichever lines say it. */
export const contentOf = (entry: Entry): Json =>
  toData(
    dataOf(entry, ({ text, value }) => (text === undefined || text === value ? value : [text])),
  );
