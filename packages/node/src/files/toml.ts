import type { AST } from "toml-eslint-parser";
import { tomlParser } from "../parsers.js";
import {
  integerLeaf,
  isList,
  isTable,
  textLeaf,
  type Entry,
  type List,
  type Path,
  type Table,
} from "./entry.js";
import type { SourceText } from "./source-text.js";

function leafFrom(node: AST.TOMLValue, place: string, source: SourceText): Entry {
  if (node.kind === "string") return textLeaf(place, node.value);
  const text = source.text.slice(...node.range);
  if (node.kind === "integer") return integerLeaf(place, text, node.bigint);
  if (node.kind === "float" || node.kind === "boolean") return { place, text, value: node.value };
  const iso = text.replace(" ", "T").toUpperCase();
  // A date or time without a zone stays text, as its moment would depend on the machine.
  return node.kind === "offset-date-time"
    ? { place, text: iso, value: node.value }
    : textLeaf(place, text);
}

/** The table at a path, made where it is not there yet. The parser has refused every clash. */
function tableAt(start: Table, path: Path, place: string): Table {
  let holder: Table | List = start;
  for (const [step, key] of path.entries()) {
    const found: Entry | undefined = isList(holder)
      ? holder.items[Number(key)]
      : holder.members.get(String(key));
    if (isTable(found) || isList(found)) {
      holder = found;
      continue;
    }
    const made: Table | List =
      typeof path[step + 1] === "number" ? { place, items: [] } : { place, members: new Map() };
    if (isList(holder)) holder.items.push(made);
    else holder.members.set(String(key), made);
    holder = made;
  }
  return holder as Table; // the last step is followed by no index
}

function assign(table: Table, pair: AST.TOMLKeyValue, source: SourceText, depth: number): void {
  const keys = pair.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));
  const [offset] = pair.range;
  source.checkDepth(depth + keys.length - 1);
  const holder = tableAt(table, keys.slice(0, -1), source.placeAt(offset));
  const member = entryFrom(pair.value, source, depth + keys.length);
  source.add(holder, keys[keys.length - 1], offset, member);
}

function entryFrom(node: AST.TOMLContentNode, source: SourceText, depth: number): Entry {
  const place = source.placeAt(node.range[0]);
  if (node.type === "TOMLValue") return leafFrom(node, place, source);
  source.checkDepth(depth);
  if (node.type === "TOMLArray") {
    return { place, items: node.elements.map((item) => entryFrom(item, source, depth + 1)) };
  }
  const table: Table = { place, members: new Map() };
  for (const pair of node.body) assign(table, pair, source, depth);
  return table;
}

export function readToml(source: SourceText): Table {
  const { parseTOML, ParseError } = tomlParser();
  let program: AST.TOMLProgram;
  try {
    program = parseTOML(source.text, { tomlVersion: "1.1" });
  } catch (thrown) {
    // Anything else is the parser running out of stack.
    if (!(thrown instanceof ParseError)) source.refuseDepth();
    // Two of its messages end with a piece of the text.
    const reason = thrown.message.replace(/(code point).*/s, "$1");
    source.refuseSyntax("TOML", thrown.index, `${reason}.`);
  }
  const root: Table = { place: source.placeAt(0), members: new Map() };
  for (const node of program.body[0].body) {
    const path = node.type === "TOMLTable" ? node.resolvedKey : [];
    source.checkDepth(path.length + 1);
    const table = tableAt(root, path, source.placeAt(node.range[0]));
    const pairs = node.type === "TOMLTable" ? node.body : [node];
    for (const pair of pairs) assign(table, pair, source, path.length + 1);
  }
  return root;
}
