// White space, commas and comments: how a file is laid out, and how to take a node out of it.
import type { Node, NodeArray, SourceFile } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { quoteOf } from "../../../../checks/src/edit/add-imports.js";
import type { Edit } from "../../../../checks/src/finding.js";

export interface Style {
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: string;
}

const INDENT = /^(\t| {2,})[^\s*]/m;

/** A file of bindings may have no indented line, so the others are asked next. */
export function styleOf(file: SourceFile, others: readonly SourceFile[]): Style {
  const first = file.statements.find(ts.isImportDeclaration);
  const { text } = [file, ...others].find((each) => INDENT.test(each.text)) ?? file;
  return {
    indent: INDENT.exec(text)?.[1].slice(0, 4) ?? "  ",
    quote: quoteOf(file),
    semicolon: !first || first.getText().endsWith(";") ? ";" : "",
  };
}

/** That of the line where the node starts. */
export function indentOf(node: Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1))?.[0] ?? "";
}

/** Shifts all lines but the first. Text with a template literal is left, as its spaces count. */
export function reindented(text: string, from: string, to: string): string {
  return /`[^`]*\n[^]*`/.test(text.replace(/`[^`\n]*`/g, ""))
    ? text
    : text.replace(new RegExp(`\n${from}(?=.)`, "g"), `\n${to}`);
}

/** Past the comments that end the line. */
function lineEnd(text: string, at: number): number {
  const end = ts.getTrailingCommentRanges(text, at)?.at(-1)?.end ?? at;
  return /^[ \t]*(\r?\n|$)/.test(text.slice(end, end + 200)) ? end : at;
}

const pastComma = (text: string, at: number): number =>
  at + (/^\s*,/.exec(text.slice(at, at + 200))?.[0].length ?? 0);

/** Where the space above a node starts. What ends the line before it is not its own. */
export const startAbove = (node: Node): number => lineEnd(node.getSourceFile().text, node.pos);

/** Where a statement can go before this one: past the comments that a blank line parts from it, which may close a region. */
export function placeAbove(node: Node): number {
  const { text } = node.getSourceFile();
  const parted = ts
    .getLeadingCommentRanges(text, node.pos)
    ?.findLast(({ end }) => /^[ \t\r]*\n\s*\n/.test(text.slice(end, node.getStart())));
  return parted?.end ?? startAbove(node);
}

export function commentsOf(node: Node): { above: string[]; beside?: string } {
  const { text } = node.getSourceFile();
  const end = pastComma(text, node.end);
  const above = text.slice(startAbove(node), node.getStart()).trim();
  return {
    above: above ? above.split("\n").map((line) => line.trim().replace(/^\*/, " *")) : [],
    beside: text.slice(end, lineEnd(text, end)).trim() || undefined,
  };
}

/** Takes the node's lines, and leaves the comments above it. */
export function lineRemovalOf(node: Node): Edit {
  const { text } = node.getSourceFile();
  const after = /^[ \t]*(\r?\n[ \t]*)?/.exec(text.slice(node.end))?.[0] ?? "";
  return { start: node.getStart(), end: node.end + after.length, text: "" };
}

export function removalOf(node: Node): Edit {
  if (ts.isDecorator(node)) return lineRemovalOf(node);
  const { text } = node.getSourceFile();
  return { start: startAbove(node), end: lineEnd(text, pastComma(text, node.end)), text: "" };
}

/** Takes some items out of a list, which keeps its own way with spaces and a last comma. */
export function removalsOf<Item extends Node>(
  list: NodeArray<Item>,
  goes: (item: Item) => boolean,
): Edit[] {
  const kept = list.filter((item) => !goes(item));
  const edits = list.filter(goes).map(removalOf);
  const [first, last] = [kept[0], kept.at(-1)];
  if (!last) return edits;
  const { text } = last.getSourceFile();
  if (last !== list.at(-1) && !list.hasTrailingComma)
    edits.push({ start: last.end, end: pastComma(text, last.end), text: "" });
  if (first !== list[0] && list[0].pos === list[0].getStart() && text[first.pos] === " ")
    edits.push({ start: first.pos, end: first.pos + 1, text: "" });
  return edits;
}

/** The end of a statement, and of the comments beside it. */
export const endOfLine = (node: Node): number => lineEnd(node.getSourceFile().text, node.end);
