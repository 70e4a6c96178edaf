import { relative, sep } from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import MagicString from "magic-string";
import { withLineEndsOf, type Edit } from "../../../checks/src/finding.js";
import { colours, plain } from "../terminal.js";

/** The texts are as the compiler reads them, with no byte order mark. */
export interface FileChange {
  /** Absolute. */
  readonly path: string;
  /** Absent for a new file. */
  readonly before?: string;
  /** Absent for a file to delete. */
  readonly after?: string;
}

/** Insertions at one place keep their order. New lines end as the text's own do. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const edited = new MagicString(text);
  for (const { start, end, text: given } of edits) {
    const inserted = withLineEndsOf(text, given);
    if (start === end) edited.appendLeft(start, inserted);
    else edited.update(start, end, inserted);
  }
  return edited.toString();
}

/** A path as the user would type it. */
export const shown = (path: string): string => relative(process.cwd(), path).split(sep).join("/");

function forTerminal(line: string): string {
  const safe = line.replace(/[^\t\r]+|\r(?!$)/g, plain);
  if (/^(\+\+\+|---) /.test(line)) return colours.bold(safe);
  if (line.startsWith("+")) return colours.green(safe);
  return line.startsWith("-") ? colours.red(safe) : safe;
}

/** A unified diff, which `git apply` takes. */
export function diffOf(changes: readonly FileChange[]): string {
  const patches = changes.map(({ path, before, after }) => {
    const old = before === undefined ? "/dev/null" : `a/${shown(path)}`;
    const now = after === undefined ? "/dev/null" : `b/${shown(path)}`;
    return createTwoFilesPatch(old, now, before ?? "", after ?? "", undefined, undefined, {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    });
  });
  return patches.join("").split("\n").map(forTerminal).join("\n");
}
