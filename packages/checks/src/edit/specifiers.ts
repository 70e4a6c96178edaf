// How one file of a project names another in an import.
import { dirname, relative, sep } from "node:path";
import type { Program, SourceFile, StringLiteral } from "typescript";
import { ts } from "../compiler.js";

export const isProjectFile = (file: SourceFile): boolean =>
  !file.isDeclarationFile && !file.fileName.includes("/node_modules/");

export const specifiersIn = (file: SourceFile): StringLiteral[] =>
  file.statements
    .filter((node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    .flatMap(({ moduleSpecifier }) => moduleSpecifier ?? [])
    .filter(ts.isStringLiteral);

export const isRelative = ({ text }: { text: string }): boolean => text.startsWith(".");

const SOURCE_ENDING = /(?:\.d)?\.([cm]?)[jt]sx?$/;

/** The project's imports, those of the given file first. */
function* examplesFor(program: Program, from: string): Generator<StringLiteral> {
  const own = program.getSourceFile(from);
  if (own) yield* specifiersIn(own);
  for (const file of program.getSourceFiles()) if (isProjectFile(file)) yield* specifiersIn(file);
}

function endingFor(program: Program, from: string, to: string): string {
  const [written = "", format = ""] = SOURCE_ENDING.exec(to) ?? [];
  for (const example of examplesFor(program, from)) {
    if (!isRelative(example) || /\.(json|css|svg)$/.test(example.text)) continue;
    if (/\.[cm]?tsx?$/.test(example.text) && !written.startsWith(".d.")) return written;
    return format || SOURCE_ENDING.test(example.text) ? `.${format}js` : "";
  }
  return `.${format}js`;
}

/** A relative path that ends as the project's own do. Neither file need exist yet. */
export function relativeSpecifier(program: Program, from: string, to: string): string {
  const path = relative(dirname(from), to).split(sep).join("/").replace(SOURCE_ENDING, "");
  return `${path.startsWith("../") ? "" : "./"}${path}${endingFor(program, from, to)}`;
}
