// Settings as they were written, whichever format or source gave them, with the place of each value.
import { isPlain } from "../../../core/src/internal.js";

export interface Leaf {
  /** A file and line, a variable, or a word such as `LOAD`. */
  readonly place: string;
  /** What the format makes of it: a long integer is a bigint, and a key with no value is `undefined`. */
  readonly value: unknown;
  /** How it was spelt, without its quotes. Null, and what code gave other than text, have none. */
  readonly text?: string;
}

export interface List {
  readonly place: string;
  readonly items: Entry[];
}

/** A map and not an object, so that no key is special. */
export interface Table {
  readonly place: string;
  readonly members: Map<string, Entry>;
  /** Where the tables that it was laid over are, the uppermost first. */
  readonly beneath?: readonly string[];
}

export type Entry = Leaf | List | Table;

export const LOAD = "load";
export const DEFAULT = "default";
export const MAX_DEPTH = 100;

export const isTable = (entry: Entry | undefined): entry is Table => !!entry && "members" in entry;
export const isList = (entry: Entry | undefined): entry is List => !!entry && "items" in entry;
export const isLeaf = (entry: Entry | undefined): entry is Leaf => !!entry && "value" in entry;

/** A key with no value, as is left when all beneath it is commented out. It says nothing. */
export const isVoid = (entry: Entry): boolean => isLeaf(entry) && entry.value === undefined;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isPlain(value) && !Array.isArray(value);

export const ownMember = (holder: unknown, key: PropertyKey): unknown =>
  typeof holder === "object" && holder && Object.hasOwn(holder, key)
    ? Reflect.get(holder, key)
    : undefined;

export const textLeaf = (place: string, text: string): Leaf => ({ place, text, value: text });

export function integerLeaf(place: string, text: string, integer: bigint): Leaf {
  const number = Number(integer);
  return { place, text, value: Number.isSafeInteger(number) ? number : integer };
}

/** What code gave. An object that holds itself stays whole from there on. */
export function entryOf(value: unknown, place: string, above: readonly unknown[] = []): Entry {
  if (typeof value === "string" && place !== DEFAULT) return textLeaf(place, value);
  if (!isPlain(value) || above.includes(value) || above.length > MAX_DEPTH) return { place, value };
  const inner = (member: unknown) => entryOf(member, place, [...above, value]);
  if (Array.isArray(value)) return { place, items: value.map(inner) };
  const members = Object.entries(value).map(([key, member]) => [key, inner(member)] as const);
  return { place, members: new Map(members) };
}

export type Path = readonly (string | number)[];

/** Plain data of the same shape. `Object.fromEntries` makes even `__proto__` an ordinary member. */
export function dataOf(
  entry: Entry,
  read: (leaf: Leaf, path: Path) => unknown = (leaf) => leaf.value,
  path: Path = [],
): unknown {
  if (isLeaf(entry)) return read(entry, path);
  if (isList(entry)) return entry.items.map((item, at) => dataOf(item, read, [...path, at]));
  return Object.fromEntries(
    [...entry.members]
      .filter(([, member]) => !isVoid(member))
      .map(([key, member]) => [key, dataOf(member, read, [...path, key])]),
  );
}

/** Tables merge by key, and anything else is replaced. Neither is changed. */
export function layOver(lower: Entry | undefined, upper: Entry): Entry {
  if (lower && isVoid(upper)) return lower;
  if (!isTable(lower) || !isTable(upper)) return upper;
  const members = new Map(lower.members);
  upper.members.forEach((member, key) => members.set(key, layOver(members.get(key), member)));
  return { place: upper.place, members, beneath: [...(upper.beneath ?? []), ...placesOf(lower)] };
}

export const placesOf = (entry: Entry): string[] => [
  entry.place,
  ...((isTable(entry) && entry.beneath) || []),
];

/** The entry at a path, or else the last one on the way to it. */
export function nearest(entry: Entry, path: readonly PropertyKey[]): Entry {
  for (const key of path) {
    const items = isList(entry) ? entry.items : [];
    const next = isTable(entry) ? entry.members.get(String(key)) : items[Number(String(key))];
    if (!next) break;
    entry = next;
  }
  return entry;
}
