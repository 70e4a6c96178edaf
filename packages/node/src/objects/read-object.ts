// Reads an object or a list for an input. Each fault is told with the place of the value that has it.
import { isDeepStrictEqual } from "node:util";
import { isSchema, judge, warn, type InputRules } from "../../../core/src/internal.js";
import {
  dataOf,
  DEFAULT,
  entryOf,
  isLeaf,
  isList,
  isRecord,
  isTable,
  isVoid,
  layOver,
  nearest,
  ownMember,
  type Entry,
  type Leaf,
  type Path,
  type Table,
} from "../files/entry.js";
import { likelyName, shownKey } from "../files/keys.js";
import { slipOf } from "../names.js";
import { TOO_LONG } from "../readings.js";
import { SchemaReading } from "./by-schema.js";
import { idOf, membersAsked, validatorOf, valueAt, type Validate } from "./probe.js";
import { readLeaf } from "./read-leaf.js";

/** Is told of each fault. A secret's faults come without keys, and without the schema's words. */
export type Refuse = (place: string, reason: string) => void;

const at = (path: readonly PropertyKey[]) =>
  path.length ? `at ${path.map(String).join(".")}: ` : "";

/** The part of a default that stands at a path. A list's items stand for each other if they are of one type. */
function modelAt(model: unknown, path: Path): unknown {
  return path.reduce((holder: unknown, key) => {
    if (!Array.isArray(holder)) return ownMember(holder, key);
    return holder.every((item) => typeof item === typeof holder[0]) ? holder[0] : undefined;
  }, model);
}

/** Without a schema, each value takes the type of what the default has in its place. */
function readByDefault(entry: Entry, model: unknown, isSecret: boolean, refuse: Refuse): unknown {
  const whole = isRecord(model) ? layOver(entryOf(model, DEFAULT), entry) : entry;
  return dataOf(whole, (leaf, path) => {
    if (leaf.text === undefined) return leaf.value;
    const verdict = readLeaf(leaf, undefined, modelAt(model, path));
    if (verdict.refusal === undefined) return verdict.value;
    refuse(leaf.place, `${isSecret ? "" : at(path)}${verdict.refusal}`);
    return undefined;
  });
}

/**
 * What can be taken of a default to lie under other values. A default is of the type that the schema
 * gives, so a member that the schema would change or refuse is left to the schema's own default.
 */
function usableDefault(model: unknown, validate: Validate): Entry | undefined {
  if (!isRecord(model)) return undefined;
  const without = (
    entry: Entry,
    isDropped: (part: Entry, path: Path) => boolean,
    path: Path = [],
  ): Entry => {
    if (!isTable(entry)) return entry;
    const kept = [...entry.members]
      .filter(([key, member]) => !isDropped(member, [...path, key]))
      .map(([key, member]) => [key, without(member, isDropped, [...path, key])] as const);
    return { ...entry, members: new Map(kept) };
  };
  const whole = entryOf(model, DEFAULT);
  const refused = validate(model).issues.map(({ path }) => path.map(String));
  const isRefused = (path: Path) =>
    refused.some((issue) => path.every((key, step) => key === issue[step]));
  const accepted = without(whole, (part, path) => !isTable(part) && isRefused(path));
  const { issues, output } = validate(dataOf(accepted));
  if (issues.length) return accepted;
  return without(
    accepted,
    (part, path) => !isTable(part) && !isDeepStrictEqual(valueAt(output, path), dataOf(part)),
  );
}

function* tablesIn(entry: Entry, path: Path = []): Generator<[Table, Path]> {
  if (isLeaf(entry)) return;
  if (isTable(entry)) yield [entry, path];
  for (const [key, inner] of isList(entry) ? entry.items.entries() : entry.members) {
    if (!isLeaf(inner)) yield* tablesIn(inner, [...path, key]);
  }
}

/** Most schemas pass over a key that they do not know. It shows by never being looked at. */
function refuseUnknownKeys(
  entry: Entry,
  { data, outcome }: SchemaReading,
  validate: Validate,
  isSecret: boolean,
  refuse: Refuse,
): void {
  const asked = membersAsked(validate, data);
  for (const [{ members }, path] of tablesIn(entry)) {
    const known = asked.get(idOf(path));
    if (!known?.size) continue;
    const absent = [...known].filter((name) => !members.has(name));
    const output = valueAt(outcome.output, path);
    for (const [key, member] of members) {
      if (known.has(key) || isVoid(member)) continue;
      if (!slipOf(key, absent) && (!isRecord(output) || Object.hasOwn(output, key))) continue;
      const hint = likelyName(key, [...absent, ...known]);
      const what = isSecret ? "this key" : `${at(path)}${shownKey(key, member)}`;
      refuse(member.place, `${what} is not in its schema${hint && `.${hint}`}`);
    }
  }
}

function readBySchema(entry: Entry, rules: InputRules, model: unknown, refuse: Refuse): unknown {
  const validate = validatorOf(rules);
  const beneath = isTable(entry) ? usableDefault(model, validate) : undefined;
  let whole = layOver(beneath, entry);
  let reading = new SchemaReading(whole, validate);
  if (beneath && reading.outcome.issues.length) {
    // The default may be another member of a union.
    const alone = new SchemaReading(entry, validate);
    if (!alone.outcome.issues.length) [whole, reading] = [entry, alone];
  }
  refuseUnknownKeys(entry, reading, validate, rules.secret, refuse);
  for (const { path, message } of reading.outcome.issues) {
    const { place } = nearest(whole, path);
    // A name that the data lacks comes from the schema, so it is no secret.
    const isAbsent = path.length && valueAt(reading.data, path.map(String)) === undefined;
    const lack = isAbsent ? `: it lacks "${String(path.at(-1))}"` : "";
    const reason = !message
      ? judge(rules, reading.data).refusal
      : `its schema refuses it${rules.secret ? lack : `: ${at(path)}${message}`}`;
    refuse(place === DEFAULT ? entry.place : place, reason ?? "its schema refuses it");
  }
  for (const { place } of reading.rounded) refuse(place, TOO_LONG);
  return reading.data;
}

/** Without a schema any key is allowed, so one that is a slip from a key of the default gets a warning. */
function warnOfSlips(entry: Entry, model: unknown): void {
  for (const [{ members }, path] of tablesIn(entry)) {
    const inDefault = valueAt(model, path);
    if (!isRecord(inDefault)) continue;
    for (const [key, { place }] of members) {
      const meant = Object.hasOwn(inDefault, key) ? undefined : slipOf(key, Object.keys(inDefault));
      const message = `${place} sets "${key}", which its input's default lacks. Did you mean "${meant}"?`;
      if (meant) warn("UNKNOWN_KEY", "", message, members);
    }
  }
}

/** Gives what the input's type is to be given. `model` is the input's default, which an object is laid over. */
export function readObject(
  entry: Exclude<Entry, Leaf>,
  rules: InputRules | undefined,
  model: unknown,
  refuse: Refuse,
): unknown {
  if (rules && isSchema(rules.type)) return readBySchema(entry, rules, model, refuse);
  const value = readByDefault(entry, model, !!rules?.secret, refuse);
  if (!rules?.secret) warnOfSlips(entry, model);
  // An input with no type goes by its default, and `Object` would take a list too.
  const type: unknown = rules?.type || (isRecord(model) ? Object : model?.constructor);
  const [got, fitting] = isList(entry) ? ["a list", Array] : ["keys with values", Object];
  if (typeof type === "function" && type !== fitting) {
    refuse(entry.place, `expected ${type.name}, got ${got}`);
  } else if (rules?.type) {
    const { refusal } = judge(rules, value);
    if (refusal !== undefined) refuse(entry.place, refusal);
  }
  return value;
}
