// Brings an object argument, `{ db: c.db }` or `pick(c, "db")`, into line with its parameter's members.
import type { CallExpression, Node, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { quoteOf } from "../edit/add-imports.js";
import { rewriteList, type Item } from "../edit/list.js";
import { Obstacle } from "../edit/names.js";
import { isProjectFile } from "../edit/specifiers.js";
import { likelyKey } from "../rules/spelling.js";
import { textOfName } from "../syntax.js";
import { fits, type Given } from "./given.js";
import { isBundle, isOfType, isVague } from "./kinship.js";
import { describeNeed, membersOf, type Need } from "./needs.js";
import { keyText, pathText, type Supplier, type Wiring } from "./supply.js";

/**
 * The keys that pass a field which the target does not ask for. The compiler lets them be. A target
 * that may hand its object on, and a key that looks misspelt, are not judged.
 */
export function spareKeys(checker: TypeChecker, { members }: Given, need: Need): string[] {
  const { declaration, type } = need;
  if (!members || !declaration || need.isGeneric || !isBundle(checker, type)) return [];
  const pattern = ts.isParameter(declaration) ? declaration.name : undefined;
  const hasRest =
    pattern &&
    ts.isObjectBindingPattern(pattern) &&
    pattern.elements.some((each) => each.dotDotDotToken);
  if (hasRest || !isProjectFile(declaration.getSourceFile())) return [];
  if (checker.getIndexInfosOfType(checker.getNonNullableType(type)).length) return [];
  const known = membersOf(checker, type);
  const absent = known
    .filter(({ name, isOptional }) => isOptional && !members.has(name))
    .map(({ name }) => name);
  return [...members]
    .filter(([, { field, provided, isDangling }]) => field ?? provided ?? isDangling)
    .map(([key]) => key)
    .filter((key) => !known.some(({ name }) => name === key) && !likelyKey(key, absent, false));
}

interface Entry {
  readonly key: string;
  /** The key that it had, if it was there. */
  readonly was?: string;
  /** Absent if it stays as it was. */
  readonly value?: string;
}

function entriesFor(supplier: Supplier, given: Given, need: Need, outer: Wiring): Entry[] {
  const { checker } = supplier;
  const members = given.members ?? new Map<string, Given>();
  const needs = membersOf(checker, need.type);
  const spare = spareKeys(checker, given, need);
  const unknown = [...members].filter(([key]) => !needs.some(({ name }) => name === key));
  const missing = needs.filter(({ name, isOptional }) => !isOptional && !members.has(name));
  const mayBe = ({ type }: Given, wanted: Need) => !!type && isOfType(checker, type, wanted.type);
  const isRenamed = (key: string, value: Given, wanted: Need) =>
    mayBe(value, wanted) &&
    (!isVague(checker, wanted.type) || !!likelyKey(key, [wanted.name], false)) &&
    unknown.filter(([, each]) => mayBe(each, wanted)).length === 1 &&
    missing.filter((each) => mayBe(value, each)).length === 1;
  const kept = [...members].filter(([key]) => !spare.includes(key)).map(([, value]) => value);
  const wiring = { ...outer, kept: [...outer.kept, ...kept] };

  const entries = [...members].flatMap(([key, value]): Entry[] => {
    const wanted = needs.find(({ name }) => name === key);
    if (!wanted) {
      const renamed = missing.find((each) => isRenamed(key, value, each));
      return spare.includes(key) && !renamed ? [] : [{ key: renamed?.name ?? key, was: key }];
    }
    if (fits(checker, value, wanted.type)) return [{ key, was: key }];
    if (value.members && isBundle(checker, wanted.type))
      return [{ key, was: key, value: mendBundle(supplier, value, wanted, wiring) }];
    if (!value.field && !value.provided && !value.isDangling)
      throw new Obstacle(`What is written for ${describeNeed(checker, wanted)} does not fit it.`);
    return [
      { key, was: key, value: supplier.argumentFor({ ...wanted, isOptional: false }, wiring) },
    ];
  });
  for (const wanted of missing.filter(({ name }) => !entries.some(({ key }) => key === name))) {
    const earlier = needs.slice(0, needs.indexOf(wanted)).map(({ name }) => name);
    const at = entries.findLastIndex(({ key }) => earlier.includes(key)) + 1;
    entries.splice(at, 0, { key: wanted.name, value: supplier.argumentFor(wanted, wiring) });
  }
  return entries;
}

function withList(
  node: Node,
  list: Parameters<typeof rewriteList>[1],
  items: readonly Item[],
): string {
  const file = node.getSourceFile();
  const { start, end, text } = rewriteList(file, list, items);
  return file.text.slice(node.getStart(), start) + text + file.text.slice(end, node.end);
}

/** It stays a `pick` while each key is its field's name. */
function writePick(call: CallExpression, entries: readonly Entry[]): string {
  const [source, ...keys] = call.arguments;
  const refTo = (key: string) => source.getText() + pathText([key]);
  const valueOf = ({ key, was, value }: Entry) => value ?? refTo(was ?? key);
  if (entries.some((entry) => valueOf(entry) !== refTo(entry.key)))
    return `{ ${entries.map((entry) => `${keyText(entry.key)}: ${valueOf(entry)}`).join(", ")} }`;
  const quote = keys[0]?.getText()[0] ?? quoteOf(call.getSourceFile());
  const items = entries.map(({ key }): Item => {
    const old = keys.find((each) => textOfName(each) === key);
    return old ? { old } : { text: quote + key + quote };
  });
  return withList(call, call.arguments, [{ old: source }, ...items]);
}

/** The new text of the argument. */
export function mendBundle(supplier: Supplier, given: Given, need: Need, wiring: Wiring): string {
  const { node } = given;
  const entries = entriesFor(supplier, given, need, wiring);
  if (ts.isCallExpression(node)) return writePick(node, entries);
  if (!ts.isObjectLiteralExpression(node)) return node.getText();
  const items = entries.map(({ key, was, value }): Item => {
    const old = node.properties.find(
      ({ name }) => name && was !== undefined && textOfName(name) === was,
    );
    if (old && key === was && value === undefined) return { old };
    const written =
      value ?? (old && ts.isPropertyAssignment(old) ? old.initializer.getText() : was);
    const text = written === key ? key : `${keyText(key)}: ${written}`;
    return old ? { old, text } : { text };
  });
  const text = withList(node, node.properties, items);
  return node.properties.length ? text : text.replace(/^\{(.+)\}$/s, "{ $1 }");
}
