// Writes new fields in a config class, in the style of those that it has.
import type { ClassLikeDeclaration, PropertyDeclaration } from "typescript";
import { ts } from "../compiler.js";
import type { Edit } from "../finding.js";

export interface NewField {
  readonly name: string;
  readonly spec: string;
  /** Given for a decorated field. */
  readonly type?: string;
}

/** `HTTPClient` gives `httpClient`. */
export const fieldNameFor = (className: string): string =>
  className.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase());

function indentAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", at - 1) + 1, at))?.[0] ?? "";
}

/** Above `before` and its comments, or else after the last field. */
export function insertFields(
  home: ClassLikeDeclaration,
  fields: readonly NewField[],
  before?: PropertyDeclaration,
): Edit {
  const { text } = home.getSourceFile();
  const properties = home.members.filter(ts.isPropertyDeclaration);
  const model = before ?? properties.at(-1);
  const outer = indentAt(text, home.getStart());
  const isOnOwnLine = !!model && text.slice(model.pos, model.getStart()).includes("\n");
  const indent = isOnOwnLine
    ? indentAt(text, model.getStart())
    : outer + (/^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? "  ");
  const areSpaced =
    properties.length > 1 &&
    properties.slice(1).every(({ pos }) => /^.*\r?\n\s*\n/.test(text.slice(pos, pos + 200)));
  const gap = model && !isOnOwnLine ? " " : `${areSpaced ? "\n" : ""}\n${indent}`;
  const decorator = model && ts.getDecorators(model)?.at(-1);
  const isStacked = decorator && text.slice(decorator.end, model.name.getStart()).includes("\n");
  const end = !model || gap === " " || model.getText().endsWith(";") ? ";" : "";
  const written = fields.map(({ name, spec, type }) =>
    type
      ? `@${spec}${isStacked ? `\n${indent}` : " "}${name}!: ${type}${end}`
      : `${name} = ${spec}${end}`,
  );
  if (before) {
    const at = ts.getLeadingCommentRanges(text, before.pos)?.[0].pos ?? before.getStart();
    return { start: at, end: at, text: written.map((field) => field + gap).join("") };
  }
  const last = model?.end ?? home.members.pos;
  const at = ts.getTrailingCommentRanges(text, last)?.at(-1)?.end ?? last;
  const closing = !model && !text.slice(at, home.end).includes("\n") ? `\n${outer}` : "";
  return { start: at, end: at, text: written.map((field) => gap + field).join("") + closing };
}
