// Rewrites a list that commas separate, and keeps each item's comments and the list's layout.
import type { Node, NodeArray, SourceFile } from "typescript";
import { ts } from "../compiler.js";
import type { Edit } from "../finding.js";

/** An item of the old list, with its new text if that differs, or else a new item. */
export type Item =
  { readonly old: Node; readonly text?: string } | { readonly old?: never; readonly text: string };

/** An item, with the comments that go where it goes. */
interface Piece {
  /** The white space before it. */
  readonly gap: string;
  readonly before: string;
  readonly text: string;
  readonly beforeComma: string;
  readonly after: string;
}

/** The end of the comments that finish the line at `at`. */
function pastLineComments(text: string, at: number): number {
  const end = ts.getTrailingCommentRanges(text, at)?.at(-1)?.end ?? at;
  return /^[ \t]*\r?\n/.test(text.slice(end, end + 200)) ? end : at;
}

function pastComments(text: string, at: number): number {
  const comments = [ts.getTrailingCommentRanges(text, at), ts.getLeadingCommentRanges(text, at)];
  return Math.max(at, ...comments.map((ranges) => ranges?.at(-1)?.end ?? at));
}

function piecesOf(file: SourceFile, list: NodeArray<Node>) {
  const { text } = file;
  const start = list.length ? pastLineComments(text, list.pos) : list.pos;
  let end = start;
  const pieces = list.map((node, at): Piece => {
    const lead = text.slice(end, node.getStart(file));
    const hasComma = at < list.length - 1 || list.hasTrailingComma;
    const comma = hasComma ? text.indexOf(",", pastComments(text, node.end)) : node.end;
    const next = hasComma ? comma + 1 : comma;
    end = pastLineComments(text, next);
    if (!hasComma) end = ts.getTrailingCommentRanges(text, next)?.at(-1)?.end ?? next;
    const before = lead.trimStart();
    return {
      gap: lead.slice(0, lead.length - before.length),
      before,
      text: node.getText(file),
      beforeComma: text.slice(node.end, comma),
      after: text.slice(next, end),
    };
  });
  return { start, end, pieces };
}

export function rewriteList(file: SourceFile, list: NodeArray<Node>, items: readonly Item[]): Edit {
  const { start, end, pieces } = piecesOf(file, list);
  const lineStart = pieces.map(({ gap }) => /\r?\n[ \t]*$/.exec(gap)?.[0]).find(Boolean);
  const isOneALine = pieces.every(({ gap }, at) => !at || gap.includes("\n"));
  const usualGap = (isOneALine && lineStart) || " ";
  const indent = /[ \t]*/y;
  indent.lastIndex = file.text.lastIndexOf("\n", start) + 1;
  const newLine = lineStart ?? `\n${indent.exec(file.text)?.[0] ?? ""}`;

  let text = "";
  let endsInComment = false;
  for (const [at, item] of items.entries()) {
    const index = item.old ? list.indexOf(item.old) : -1;
    const piece: Piece | undefined = pieces[index];
    const ownGap = at === 0 ? (pieces[0]?.gap ?? "") : index > 0 ? pieces[index].gap : usualGap;
    const gap = endsInComment && !ownGap.includes("\n") ? newLine : ownGap;
    const comma = at < items.length - 1 || list.hasTrailingComma ? "," : "";
    text += `${gap}${piece?.before ?? ""}${item.text ?? piece.text}${piece?.beforeComma ?? ""}${comma}${piece?.after ?? ""}`;
    endsInComment = !!piece?.after.includes("//");
  }
  const closing = /^\s*/.exec(file.text.slice(end, end + 200))?.[0] ?? "";
  if (endsInComment && !closing.includes("\n")) text += newLine;
  const isBare =
    !items.length && start === list.pos && /[\]})]/.test(file.text[end + closing.length]);
  return { start, end: isBare ? end + closing.length : end, text };
}
