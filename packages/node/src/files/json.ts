import type { ValueNode } from "@humanwhocodes/momoa";
import { jsonParser } from "../parsers.js";
import { integerLeaf, ownMember, textLeaf, type Entry, type Table } from "./entry.js";
import type { SourceText } from "./source-text.js";

const HINT =
  "Look for a missing comma or bracket, a key without quotes, or a quote that is not a straight double one.";
const OPTIONS = { mode: "jsonc", allowTrailingCommas: true } as const;

function entryFrom(node: ValueNode, source: SourceText, depth: number): Entry {
  const { start, end } = node.loc;
  const place = source.placeAt(start.offset);
  if (node.type === "String") return textLeaf(place, node.value);
  if (node.type === "Object" || node.type === "Array") source.checkDepth(depth);
  const inner = ({ value }: { value: ValueNode }) => entryFrom(value, source, depth + 1);
  if (node.type === "Array") return { place, items: node.elements.map(inner) };
  if (node.type === "Object") {
    const table: Table = { place, members: new Map() };
    for (const member of node.members) {
      const { name } = member;
      const key = name.type === "String" ? name.value : name.name;
      source.add(table, key, name.loc.start.offset, inner(member));
    }
    return table;
  }
  if (!("value" in node)) return { place, value: null };
  const text = source.text.slice(start.offset, end.offset);
  const isInteger = /^-?\d{16,}$/.test(text);
  return isInteger ? integerLeaf(place, text, BigInt(text)) : { place, text, value: node.value };
}

/** JSON with comments and trailing commas, as tsconfig.json has them. */
export function readJson(source: SourceText): Entry | undefined {
  const { parse, tokenize } = jsonParser();
  const { text } = source;
  let body: ValueNode;
  try {
    const hasOnlyComments =
      /^\s*\//.test(text) && tokenize(text, OPTIONS).every(({ type }) => type.endsWith("Comment"));
    if (hasOnlyComments) return undefined;
    ({ body } = parse(text, OPTIONS));
  } catch (thrown) {
    const offset = ownMember(thrown, "offset");
    // The parser recurses, so it overflows the stack.
    if (typeof offset !== "number" && /stack/.test(String(thrown))) source.refuseDepth();
    source.refuseSyntax("JSON", typeof offset === "number" ? offset : text.trimEnd().length, HINT);
  }
  return entryFrom(body, source, 1);
}
