import type { ImportDeclaration, NamedImports, SourceFile } from "typescript";
import { ts } from "../compiler.js";
import type { Edit } from "../finding.js";
import { specifiersIn } from "./specifiers.js";

export interface Import {
  /** The module, as it is to be written. */
  readonly from: string;
  /** The export's name, which may be "default". */
  readonly name: string;
  /** The name in this file, if that differs. */
  readonly as?: string;
  readonly isType?: boolean;
}

const inserting = (at: number, text: string): Edit => ({ start: at, end: at, text });

function spelt({ name, as = name, isType }: Import): string {
  return `${isType ? "type " : ""}${name}${as === name ? "" : ` as ${as}`}`;
}

export const quoteOf = (file: SourceFile): string => specifiersIn(file)[0]?.getText(file)[0] ?? '"';

function listFor(declarations: readonly ImportDeclaration[], from: string) {
  for (const { moduleSpecifier, importClause: clause } of declarations) {
    const list = clause?.namedBindings;
    if (!ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text !== from) continue;
    if (list && ts.isNamedImports(list) && list.elements.length && !clause.isTypeOnly) return list;
  }
  return undefined;
}

/** In its place in the alphabet, if the list follows it. */
function addName(file: SourceFile, { elements }: NamedImports, added: Import): Edit {
  const last = elements[elements.length - 1];
  const gap = /\s*$/.exec(file.text.slice(last.pos, last.getStart(file)))?.[0] || " ";
  const names = elements.filter((each) => !each.isTypeOnly).map(({ name }) => name.text);
  const isSorted = names.every((name, at) => !at || names[at - 1].localeCompare(name) <= 0);
  const next = elements.find(
    ({ name, isTypeOnly }) => isTypeOnly || name.text.localeCompare(added.as ?? added.name) > 0,
  );
  return next && isSorted && !added.isType
    ? inserting(next.getStart(file), `${spelt(added)},${gap}`)
    : inserting(last.end, `,${gap}${spelt(added)}`);
}

function statementsFor(from: string, added: readonly Import[]): string[] {
  const named = added.filter(({ name }) => name !== "default");
  const areTypes = named.every(({ isType }) => isType);
  const names = named.map((each) => spelt({ ...each, isType: each.isType && !areTypes }));
  return [
    ...added
      .filter(({ name }) => name === "default")
      .map(({ as, isType }) => `import ${isType ? "type " : ""}${as} from ${from}`),
    ...(names.length
      ? [`import ${areTypes ? "type " : ""}{ ${names.join(", ")} } from ${from}`]
      : []),
  ];
}

/** Adds names that the file lacks, to its own imports where it can, with its quotes and semicolons. */
export function addImports(file: SourceFile, imports: readonly Import[]): Edit[] {
  const declarations = file.statements.filter(ts.isImportDeclaration);
  const edits: Edit[] = [];
  const newModules = new Map<string, Import[]>();
  for (const added of imports.toSorted((a, b) => a.name.localeCompare(b.name))) {
    const list = added.name === "default" ? undefined : listFor(declarations, added.from);
    if (list) edits.push(addName(file, list, added));
    else newModules.set(added.from, [...(newModules.get(added.from) ?? []), added]);
  }
  const last = declarations.at(-1);
  const [quote, end] = [quoteOf(file), !last || last.getText(file).endsWith(";") ? ";" : ""];
  const lines = [...newModules]
    .flatMap(([from, added]) => statementsFor(quote + from + quote, added))
    .map((line) => line + end);
  if (!lines.length) return edits;
  if (!last) return [inserting(ts.getShebang(file.text)?.length ?? 0, headOf(file, lines))];
  const lineEnd = ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end;
  return [...edits, inserting(lineEnd, `\n${lines.join("\n")}`)];
}

const headOf = (file: SourceFile, lines: readonly string[]): string =>
  ts.getShebang(file.text) ? `\n${lines.join("\n")}\n` : `${lines.join("\n")}\n\n`;
