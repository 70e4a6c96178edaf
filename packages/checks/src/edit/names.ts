// Spells a project's classes, constants and types in one file, and gathers the imports that this takes.
import type {
  Declaration,
  Identifier,
  ImportDeclaration,
  Node,
  SourceFile,
  Symbol,
} from "typescript";
import { ts } from "../compiler.js";
import type { Edit, Subject } from "../finding.js";
import { memo } from "../memo.js";
import { isInType, walk } from "../syntax.js";
import { symbolOf } from "../variables.js";
import { quoteOf, type Import } from "./add-imports.js";
import { isProjectFile, isRelative, relativeSpecifier } from "./specifiers.js";

/** Why a change cannot be written. Its message is for the user. */
export class Obstacle extends Error {}

interface Binding {
  readonly name: Identifier;
  readonly exported: string;
  readonly from: string;
  readonly declaration: ImportDeclaration;
}

const bindingsIn = memo((checker, file: SourceFile) => {
  const bindings = new Map<Symbol | undefined, Binding>();
  for (const declaration of file.statements.filter(ts.isImportDeclaration)) {
    const { importClause: clause, moduleSpecifier } = declaration;
    if (!clause || !ts.isStringLiteral(moduleSpecifier)) continue;
    const add = (name: Identifier, exported: string) =>
      bindings.set(symbolOf(checker, name), {
        name,
        exported,
        from: moduleSpecifier.text,
        declaration,
      });
    if (clause.name) add(clause.name, "default");
    if (clause.namedBindings && ts.isNamedImports(clause.namedBindings))
      for (const { name, propertyName } of clause.namedBindings.elements)
        add(name, (propertyName ?? name).text);
  }
  return bindings;
});

/** Turns the import of a type into that of a value, and leaves its neighbours types. */
function asValue({ name, declaration: { importClause: clause } }: Binding): Edit[] {
  const withoutKeyword = (node: Node): Edit => {
    const start = node.getStart();
    return { start, end: start + (/^type\s*/.exec(node.getText())?.[0].length ?? 0), text: "" };
  };
  if (ts.isImportSpecifier(name.parent) && name.parent.isTypeOnly)
    return [withoutKeyword(name.parent)];
  if (!clause?.isTypeOnly) return [];
  const others = ts.isImportSpecifier(name.parent)
    ? name.parent.parent.elements.filter((each) => each !== name.parent)
    : [];
  return [
    withoutKeyword(clause),
    ...others.map((each) => ({ start: each.getStart(), end: each.getStart(), text: "type " })),
  ];
}

export class Names {
  readonly imports: Import[] = [];
  readonly #spelt = new Map<Symbol, string>();
  readonly #values = new Set<Binding>();

  constructor(readonly subject: Subject) {}

  /** The changes to imports that the file has already. */
  get edits(): Edit[] {
    const values = [...this.#values];
    const starts = values.map(({ name }) => name.parent.getStart());
    const edits = values
      .flatMap(asValue)
      .filter(({ start, text }) => !text || !starts.includes(start));
    return [...new Map(edits.map((edit) => [edit.start, edit])).values()];
  }

  /** `near` is a file that can name it, whose way of importing it is followed. */
  of(symbol: Symbol, near: SourceFile, isType = false): string {
    const { checker, file } = this.subject;
    const binding = bindingsIn(checker, file).get(symbol);
    if (binding && !isType) this.#values.add(binding);
    const known = binding?.name.text ?? this.#spelt.get(symbol);
    if (known) {
      const at = this.imports.findIndex(({ as }) => as === known);
      if (at >= 0 && !isType) this.imports[at] = { ...this.imports[at], isType };
      return known;
    }
    const own = nameOfSymbol(symbol);
    const found = this.#lookUp(own);
    if (found && checker.getExportSymbolOfSymbol(found) === symbol) return own;
    const name = this.#add({ ...this.#exportOf(symbol, near), isType }, own);
    this.#spelt.set(symbol, name);
    return name;
  }

  /** One of specwire's own functions. */
  ofLibrary(name: string, from: string): string {
    const { checker, file } = this.subject;
    const bindings = [...bindingsIn(checker, file)];
    const [symbol] =
      bindings.find(
        ([each, binding]) =>
          each?.name === name && (binding.from === from || isRelative({ text: binding.from })),
      ) ?? [];
    if (symbol) return this.of(symbol, file);
    return (
      this.imports.find((each) => each.from === from && each.name === name)?.as ??
      this.#add({ from, name }, name)
    );
  }

  /** An expression or type from anywhere in the project, as this file must write it. */
  copy(node: Node): string {
    const source = node.getSourceFile();
    let [text, at] = ["", node.getStart()];
    const put = (part: Node, spelt: string) => {
      text += source.text.slice(at, part.getStart()) + spelt;
      at = part.end;
    };
    walk(node, (part) => {
      if (ts.isStringLiteral(part) && !/['"\\]/.test(part.text)) {
        const quote = quoteOf(this.subject.file);
        put(part, quote + part.text + quote);
      }
      const isMember = ["name", "right"].some((key) => Reflect.get(part.parent, key) === part);
      if (!ts.isIdentifier(part) || (isMember && !ts.isBinaryExpression(part.parent))) return;
      const symbol = symbolOf(this.subject.checker, part);
      if (symbol?.declarations) put(part, this.of(symbol, source, isInType(part)));
    });
    return (text + source.text.slice(at, node.end)).replace(/\s*\n\s*/g, " ");
  }

  #lookUp(name: string): Symbol | undefined {
    const { Value, Type, Alias, Namespace } = ts.SymbolFlags;
    return this.subject.checker.resolveName(
      name,
      this.subject.file,
      Value | Type | Alias | Namespace,
      false,
    );
  }

  #add(added: Import, wish: string): string {
    const { file } = this.subject;
    const isTaken = (name: string) => {
      const declarations = this.#lookUp(name)?.declarations ?? [];
      // An import may hide a global, such as the DOM's `Cache`, that the file does not use.
      const isUsed =
        declarations.some((each) => each.getSourceFile() === file) ||
        (declarations.length && new RegExp(`\\b${name}\\b`).test(file.text));
      return isUsed || this.imports.some(({ as }) => as === name);
    };
    let name = wish;
    for (let count = 2; isTaken(name); count++) name = `${wish}${count}`;
    this.imports.push({ ...added, as: name });
    return name;
  }

  #exportOf(symbol: Symbol, near: SourceFile): Pick<Import, "from" | "name"> {
    const { checker, program, file } = this.subject;
    const home = symbol.declarations?.[0].getSourceFile();
    const isOurs = !!home && !home.fileName.includes("/node_modules/");
    // A package or an alias is written alike in every file.
    for (const other of isOurs
      ? [near]
      : [near, ...program.getSourceFiles().filter(isProjectFile)]) {
      const binding = bindingsIn(checker, other).get(symbol);
      if (binding && !isRelative({ text: binding.from }))
        return { from: binding.from, name: binding.exported };
    }
    const module = home && checker.getSymbolAtLocation(home);
    const exported = (module ? checker.getExportsOfModule(module) : []).find(
      (each) =>
        (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each) === symbol,
    );
    if (!isOurs) throw new Obstacle(`Import ${nameOfSymbol(symbol)} in this file first.`);
    if (!exported) throw new Obstacle(`Export ${nameOfSymbol(symbol)} from its file first.`);
    return { from: relativeSpecifier(program, file.fileName, home.fileName), name: exported.name };
  }
}

/** A default export's symbol is named "default". */
export function nameOfSymbol(symbol: Symbol): string {
  const declaration: Declaration | undefined = symbol.valueDeclaration ?? symbol.declarations?.[0];
  const name = ts.getNameOfDeclaration(declaration);
  if (name && ts.isIdentifier(name)) return name.text;
  throw new Obstacle("Give the class a name first.");
}
