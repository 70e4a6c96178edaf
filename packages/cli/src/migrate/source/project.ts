// The user's project, as its own compiler reads it. None of it is run.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Identifier, Node, Program, SourceFile, Symbol, TypeChecker } from "typescript";
import { ts, useCompiler } from "../../../../checks/src/compiler.js";
import { isInside, isInType, walk } from "../../../../checks/src/syntax.js";
import { compilerAt, hostFor, projectAt } from "../../check/source-program.js";
import { shown, type FileChange } from "../../edit/change.js";
import { refuseSyntaxErrors } from "../../edit/syntax-errors.js";
import { tsconfigFor } from "../../load/tsconfig.js";
import { UsageError } from "../../terminal.js";

const TEST = /(^|\/)(tests?|e2e|__tests__|__mocks__)\/|[.-](test|spec|e2e)\.[cm]?tsx?$/;
const SOURCE = /(?<!\.d)\.[cm]?tsx?$/;

const isUnder = (folder: string, path: string): boolean =>
  !relative(folder, path).split(sep).includes("..");

/** Not those of another package. */
function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() && SOURCE.test(entry.name) ? [path] : [];
    const isApart =
      /^(\.|node_modules$)/.test(entry.name) || existsSync(join(path, "package.json"));
    return isApart ? [] : sourcesIn(path);
  });
}

export class Project {
  readonly checker: TypeChecker;
  /** Those that may be changed. */
  readonly files: readonly SourceFile[];
  readonly #byName = new Map<string, Identifier[]>();
  readonly #otherNames = new Map<Symbol | undefined, Set<string>>();

  constructor(
    readonly program: Program,
    /** The folder of the tsconfig. */
    readonly root: string,
    /** The folder whose wiring is to move. */
    readonly folder: string,
  ) {
    this.checker = program.getTypeChecker();
    this.files = program.getSourceFiles().filter((file) => this.owns(file));
    for (const file of this.files) walk(file, (node) => this.#index(node));
  }

  #index(node: Node): void {
    if (!ts.isIdentifier(node)) return;
    if (!this.#byName.get(node.text)?.push(node)) this.#byName.set(node.text, [node]);
    const { parent } = node;
    const renames = ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent);
    if (!ts.isImportClause(parent) && !(renames && parent.propertyName)) return;
    const symbol = this.symbolOf(node);
    this.#otherNames.set(symbol, (this.#otherNames.get(symbol) ?? new Set()).add(node.text));
  }

  owns(node: Node): boolean {
    const { fileName } = node.getSourceFile();
    const path = relative(this.root, fileName);
    return SOURCE.test(path) && isUnder(this.root, fileName) && !path.includes("node_modules");
  }

  isTest(node: Node): boolean {
    return TEST.test(relative(this.root, node.getSourceFile().fileName).split(sep).join("/"));
  }

  /** Whether wiring here is the application's, and was asked for. */
  isChosen(node: Node): boolean {
    return isUnder(this.folder, node.getSourceFile().fileName) && !this.isTest(node);
  }

  named(name: string): readonly Identifier[] {
    return this.#byName.get(name) ?? [];
  }

  /** The symbol of a name in its own file, which may be an import. */
  localSymbolOf(node: Node): Symbol | undefined {
    return ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
  }

  target(symbol: Symbol | undefined): Symbol | undefined {
    if (!symbol) return undefined;
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    return this.checker.getExportSymbolOfSymbol(
      isAlias ? this.checker.getAliasedSymbol(symbol) : symbol,
    );
  }

  symbolOf(node: Node): Symbol | undefined {
    return this.target(this.localSymbolOf(node));
  }

  /** Each mention of what a name stands for, in any file, but for its declaration and imports. */
  mentionsOf(name: Identifier): Identifier[] {
    const symbol = this.symbolOf(name);
    const scope = ts.isParameter(name.parent) ? name.parent.parent : undefined;
    return [...new Set([name.text, ...(this.#otherNames.get(symbol) ?? [])])]
      .flatMap((text) => this.named(text))
      .filter((node) => !scope || isInside(node, scope))
      .filter((node) => !isDeclaredBy(node))
      .filter((node) => !ts.findAncestor(node, ts.isImportDeclaration))
      .filter((node) => this.symbolOf(node) === symbol);
  }

  /** The same, without exports and types. */
  usesOf(name: Identifier): Identifier[] {
    return this.mentionsOf(name).filter((node) => !isExported(node) && !isInType(node));
  }

  /** The program as it would be after the changes. */
  after(changes: readonly FileChange[], roots: readonly string[]): Program {
    const texts = new Map(changes.map(({ path, after }) => [resolve(path), after ?? ""]));
    const options = this.program.getCompilerOptions();
    const host = hostFor(ts, options);
    const read = host.getSourceFile.bind(host);
    host.fileExists = (path) => texts.has(resolve(path)) || ts.sys.fileExists(path);
    host.getSourceFile = (path, version) => {
      const text = texts.get(resolve(path));
      if (text !== undefined) return ts.createSourceFile(path, text, version, true);
      return this.program.getSourceFile(path) ?? read(path, version);
    };
    return ts.createProgram([...this.program.getRootFileNames(), ...roots], options, host);
  }
}

/** The name of a declaration, as opposed to that of `a.b`, `{ b }` or `export { b }`. */
const isDeclaredBy = (node: Node): boolean =>
  Reflect.get(node.parent, "name") === node &&
  !ts.isPropertyAccessExpression(node.parent) &&
  !ts.isShorthandPropertyAssignment(node.parent) &&
  !ts.isExportSpecifier(node.parent);

export const isExported = ({ parent }: Node): boolean =>
  ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);

export function openProject(given: string, tsconfig?: string): Project {
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${given} is not a folder. Name the one with the sources, such as src.`);
  const folder = realpathSync(given);
  const sources = sourcesIn(folder);
  if (!sources.length) throw new UsageError(`${given} has no TypeScript files of its own.`);
  const found = tsconfigFor(sources.find((path) => !TEST.test(path)) ?? sources[0], tsconfig);
  if (!found) throw new UsageError(`${given} has no tsconfig.json. Name one with --tsconfig.`);
  const root = realpathSync(dirname(found.path));
  if (!isUnder(root, folder))
    throw new UsageError(`${given} is more than one project. Start with ${shown(root)}.`);
  const { compiler } = compilerAt(sources[0]);
  useCompiler(compiler);
  const { files, options } = projectAt(compiler, found.path);
  // Tests decide what can move, and a tsconfig often leaves them out.
  const all = [...new Set([...files, ...sourcesIn(root)])];
  const program = compiler.createProgram(all, options, hostFor(compiler, options));
  refuseSyntaxErrors(program, files);
  return new Project(program, root, folder);
}
