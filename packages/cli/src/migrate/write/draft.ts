// The edits to one file, and the imports that they call for.
import type { Identifier, Node, SourceFile, Symbol } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import type { Import } from "../../../../checks/src/edit/add-imports.js";
import type { Edit } from "../../../../checks/src/finding.js";
import { isInside, isInType, isThis, isVariableUse, walk } from "../../../../checks/src/syntax.js";
import { applyEdits, type FileChange } from "../../edit/change.js";
import { Stays } from "../model.js";
import type { Project } from "../source/project.js";
import { importFor, specifierFor } from "./find-import.js";
import { MARK, withImports } from "./imports.js";
import { removalOf, styleOf, type Style } from "./layout.js";

const ANY_MEANING = () => ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;

/** Without those that a wider edit takes with it. */
function outermost(edits: readonly Edit[]): Edit[] {
  let reached = 0;
  return edits
    .toSorted(
      (a, b) => a.start - b.start || +(a.end > a.start) - +(b.end > b.start) || b.end - a.end,
    )
    .flatMap((edit) => {
      if (edit.start < reached && edit.end <= reached) return [];
      const start = Math.max(edit.start, reached);
      reached = edit.end;
      return [{ ...edit, start }];
    });
}

const isFreeName = (node: Node): node is Identifier =>
  ts.isIdentifier(node) &&
  isVariableUse(node) &&
  !(ts.isQualifiedName(node.parent) && node.parent.right === node);

const dependsOnItsFile = (node: Node): boolean =>
  ts.isMetaProperty(node) ||
  node.kind === ts.SyntaxKind.ImportKeyword ||
  (ts.isIdentifier(node) && /^(__dirname|__filename|require)$/.test(node.text));

export class Draft {
  readonly style: Style;
  readonly #edits: Edit[] = [];
  readonly #imports: Import[] = [];
  /** Imported names that now come from elsewhere. */
  readonly #dropped = new Set<string>();
  readonly #sideEffects = new Set<string>();
  /** Two files may import one thing by different paths. The first is used for both. */
  readonly #found = new Map<Symbol | undefined, Import>();
  #names?: Map<Symbol | undefined, Symbol>;

  constructor(
    readonly project: Project,
    readonly path: string,
    /** Absent for a new file. */
    readonly file: SourceFile | undefined,
    /** The file whose habits it follows. */
    readonly model: SourceFile,
  ) {
    this.style = styleOf(model, project.files);
  }

  edit(edit: Edit): void {
    this.#edits.push(edit);
  }

  insert(at: number, text: string): void {
    this.edit({ start: at, end: at, text });
  }

  replace(node: Node, text: string): void {
    this.edit({ start: node.getStart(), end: node.end, text });
  }

  /** A statement, member, decorator or item of a list, with the space and comments that are its own. */
  remove(node: Node): void {
    this.edit(removalOf(node));
  }

  dropImport(name: string): void {
    this.#dropped.add(name);
  }

  /** A stand-in for the name, which is chosen once it is known what the file still declares. */
  import(wanted: Import): string {
    const { from, name, as = name, isType } = wanted;
    let at = this.#imports.findIndex((each) => each.from === from && each.name === name);
    if (at < 0) at = this.#imports.push({ ...wanted, as }) - 1;
    else if (!isType) this.#imports[at] = { ...this.#imports[at], isType: false };
    return `${this.#imports[at].as}${MARK}${at}`;
  }

  importFile(path: string, name?: string): string {
    if (path === this.path) return name ?? "";
    const from = specifierFor(this, path);
    if (name) return this.import({ from, name });
    this.#sideEffects.add(from);
    return "";
  }

  /** The text of a node of any file, as it must be written at the top level of this one. */
  code(node: Node, replaced: ReadonlyMap<Node, string | undefined> = new Map()): string {
    const edits: Edit[] = [];
    walk(node, (inner) => {
      const place = { start: inner.getStart(), end: inner.end };
      if (replaced.has(inner)) {
        const text = replaced.get(inner);
        edits.push(text === undefined ? removalOf(inner) : { ...place, text });
        return false;
      }
      if (isThis(inner) || ts.isAwaitExpression(inner)) refuseIfBoundOutside(inner, node);
      if (dependsOnItsFile(inner) && inner.getSourceFile() !== this.file)
        throw new Stays(`it uses ${inner.getText()}, which depends on the file that it is in`);
      const isName = inner === node ? ts.isIdentifier(inner) : isFreeName(inner);
      const name = isName && ts.isIdentifier(inner) ? this.#nameFor(inner, node) : undefined;
      const key = inner !== node && ts.isShorthandPropertyAssignment(inner.parent);
      if (name && name !== inner.getText())
        edits.push({ ...place, text: key ? `${inner.getText()}: ${name}` : name });
      return true;
    });
    const shift = node.getStart();
    const shifted = edits.map((at) => ({ ...at, start: at.start - shift, end: at.end - shift }));
    return applyEdits(node.getText(), shifted).replaceAll("\r\n", "\n");
  }

  #nameFor(node: Identifier, root: Node): string | undefined {
    const local = this.project.localSymbolOf(node);
    const declaration = local?.declarations?.find(
      (at) => at.getSourceFile() === node.getSourceFile(),
    );
    if (!local || !declaration) return undefined;
    if (node !== root && isInside(declaration, root)) return undefined;
    if (ts.findAncestor(declaration.parent, (at) => ts.isFunctionLike(at) || ts.isBlock(at)))
      throw new Stays(`it uses ${node.text}, which is local to a function`);
    const isType = isInType(node, root.parent);
    const own = this.#ownNames().get(this.project.target(local));
    const isTypeOnly = own?.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    if (own && (isType || !isTypeOnly)) return own.name;
    if (own) this.dropImport(own.name);
    const target = this.project.target(local);
    const wanted = this.#found.get(target) ?? importFor(this, local, declaration, node.text);
    this.#found.set(target, wanted);
    return this.import({ ...wanted, as: own?.name ?? node.text, isType });
  }

  #ownNames(): Map<Symbol | undefined, Symbol> {
    const { file, project } = this;
    this.#names ??= new Map(
      (file ? project.checker.getSymbolsInScope(file, ANY_MEANING() | ts.SymbolFlags.Alias) : [])
        .filter(({ name }) => name !== "default")
        .filter(({ declarations }) => declarations?.some((at) => at.getSourceFile() === file))
        .map((symbol) => [project.target(symbol), symbol]),
    );
    return this.#names;
  }

  change(): FileChange {
    const before = this.file?.text;
    const edited = applyEdits(before ?? "", outermost(this.#edits));
    const after = withImports(this, edited, {
      imports: this.#imports,
      dropped: this.#dropped,
      sideEffects: this.#sideEffects,
    });
    return { path: this.path, before, after };
  }
}

function refuseIfBoundOutside(node: Node, root: Node): void {
  const owner = ts.findAncestor(
    node,
    (at) =>
      ts.isClassLike(at) || (ts.isFunctionLike(at) && !(isThis(node) && ts.isArrowFunction(at))),
  );
  if (!owner || !isInside(owner, root))
    throw new Stays(`it uses \`${isThis(node) ? "this" : "await"}\``);
}

/** The drafts of one plan. */
export class Drafts {
  readonly #byPath = new Map<string, Draft>();

  constructor(readonly project: Project) {}

  of(node: Node): Draft {
    const file = node.getSourceFile();
    return this.#get(file.fileName, file, file);
  }

  create(path: string, model: SourceFile): Draft {
    return this.#get(path, undefined, model);
  }

  #get(path: string, file: SourceFile | undefined, model: SourceFile): Draft {
    const draft = this.#byPath.get(path) ?? new Draft(this.project, path, file, model);
    this.#byPath.set(path, draft);
    return draft;
  }

  changes(): FileChange[] {
    return [...this.#byPath.values()]
      .map((draft) => draft.change())
      .filter(({ before, after }) => before !== after)
      .sort((a, b) => a.path.localeCompare(b.path));
  }
}
