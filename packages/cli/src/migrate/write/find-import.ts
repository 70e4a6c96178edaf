// Where a file gets a name that moved code brings with it.
import { dirname, resolve } from "node:path";
import type { Declaration, Node, SourceFile, Symbol } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import type { Import } from "../../../../checks/src/edit/add-imports.js";
import {
  isRelative,
  relativeSpecifier,
  specifiersIn,
} from "../../../../checks/src/edit/specifiers.js";
import { shown } from "../../edit/change.js";
import { Stays } from "../model.js";
import type { Project } from "../source/project.js";

interface Importer {
  readonly project: Project;
  readonly path: string;
  readonly model: SourceFile;
}

export function fileNamedBy(project: Project, specifier: Node): SourceFile | undefined {
  const module = project.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  return module && ts.isSourceFile(module) ? module : undefined;
}

/** As the file names it already; else by an alias, if the file uses only those; else by its path. */
export function specifierFor({ project, path, model }: Importer, to: string): string {
  const naming = (file: SourceFile) =>
    specifiersIn(file).filter((each) => fileNamedBy(project, each)?.fileName === to);
  const [own] = dirname(resolve(path)) === dirname(resolve(model.fileName)) ? naming(model) : [];
  const usesAliases = !own && !specifiersIn(model).some(isRelative);
  const alias = usesAliases ? project.files.flatMap(naming).find((at) => !isRelative(at)) : own;
  return alias?.text ?? relativeSpecifier(project.program, path, to);
}

export function importFor(
  importer: Importer,
  local: Symbol,
  at: Declaration,
  text: string,
): Import {
  const { project } = importer;
  const statement = ts.findAncestor(at, ts.isImportDeclaration);
  if (statement && ts.isStringLiteral(statement.moduleSpecifier) && !ts.isNamespaceImport(at)) {
    const { moduleSpecifier: written } = statement;
    const file = isRelative(written) ? fileNamedBy(project, written) : undefined;
    const name = ts.isImportSpecifier(at) ? (at.propertyName ?? at.name).text : "default";
    return { from: file ? specifierFor(importer, file.fileName) : written.text, name };
  }
  const file = at.getSourceFile();
  const module = project.checker.getSymbolAtLocation(file);
  const exported = (module ? project.checker.getExportsOfModule(module) : []).find(
    (each) => project.target(each) === project.target(local),
  );
  if (!exported) throw new Stays(`it uses ${text}, which ${shown(file.fileName)} does not export`);
  return { from: specifierFor(importer, file.fileName), name: exported.name };
}
