// Brings an edited file's imports into line: those that lost their last use go, and new ones come.
import type { Identifier, ImportDeclaration, Node, SourceFile } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { addImports, type Import } from "../../../../checks/src/edit/add-imports.js";
import type { Edit } from "../../../../checks/src/finding.js";
import { isVariableUse, textOfName, walk } from "../../../../checks/src/syntax.js";
import { applyEdits } from "../../edit/change.js";
import { lineRemovalOf, removalsOf, type Style } from "./layout.js";
import { uniqueName } from "./names.js";

/** A letter that no program uses. It joins a stand-in's name to the number of its import. */
export const MARK = "\u01c1";
const STAND_IN = new RegExp(`[\\p{ID_Continue}$]+${MARK}(\\d+)`, "gu");

/** The text as long as it will be. */
export const withoutMarks = (text: string): string =>
  text.replace(new RegExp(`${MARK}\\d+`, "g"), "");

interface Wishes {
  readonly imports: readonly Import[];
  readonly dropped: ReadonlySet<string>;
  readonly sideEffects: ReadonlySet<string>;
}

function namesUsedIn(file: SourceFile): Set<string> {
  const names = new Set<string>();
  walk(file, (node) => {
    if (ts.isIdentifier(node) && (ts.isExportSpecifier(node.parent) || isVariableUse(node)))
      names.add(node.text);
    return !ts.isImportDeclaration(node);
  });
  return names;
}

function namesDeclaredBy(node: Node): Identifier[] {
  const name: unknown = Reflect.get(node, "name");
  const own = name && ts.isIdentifier(name as Node) ? [name as Identifier] : [];
  const isOpen = ts.isImportClause(node) || !own.length;
  const hasScope = ts.isFunctionLike(node) || ts.isBlock(node) || ts.isExpression(node);
  if (isOpen && !hasScope && !ts.isExportDeclaration(node))
    node.forEachChild((child) => void own.push(...namesDeclaredBy(child)));
  return own;
}

function pruned(statement: ImportDeclaration, isIdle: (name: Identifier) => boolean): Edit[] {
  const { name, namedBindings: list } = statement.importClause ?? {};
  const names = namesDeclaredBy(statement);
  if (names.length && names.every(isIdle)) return [lineRemovalOf(statement)];
  if (!list) return [];
  if (name && names.slice(1).every(isIdle)) return [{ start: name.end, end: list.end, text: "" }];
  return [
    ...(name && isIdle(name) ? [{ start: name.getStart(), end: list.getStart(), text: "" }] : []),
    ...(ts.isNamedImports(list) ? removalsOf(list.elements, (each) => isIdle(each.name)) : []),
  ];
}

function nameAlreadyFor(file: SourceFile, { from, name, isType }: Import): string | undefined {
  for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
    const list = textOfName(moduleSpecifier) === from ? importClause?.namedBindings : undefined;
    const found = (list && ts.isNamedImports(list) ? list.elements : []).find(
      (each) =>
        (each.propertyName ?? each.name).text === name &&
        (isType || !ts.isTypeOnlyImportDeclaration(each)),
    );
    if (found) return found.name.text;
  }
  return undefined;
}

/** `import "./wiring"` becomes `import { container } from "./wiring"`, in its place. */
function fillBareImports(file: SourceFile, imports: readonly Import[]) {
  const edits: Edit[] = [];
  let rest = imports;
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const own = rest.filter(
      ({ from, name, as, isType }) =>
        from === textOfName(moduleSpecifier) && name === as && !isType,
    );
    if (importClause || !own.length) continue;
    const start = moduleSpecifier.getStart();
    edits.push({ start, end: start, text: `{ ${own.map(({ name }) => name).join(", ")} } from ` });
    rest = rest.filter((each) => !own.includes(each));
  }
  return { edits, rest };
}

/** Gives undefined for a file that has nothing left in it. */
export function withImports(
  { path, file, style }: { path: string; file?: SourceFile; style: Style },
  edited: string,
  { imports, dropped, sideEffects }: Wishes,
): string | undefined {
  const parse = (text: string) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const parsed = parse(edited);
  const [before, now] = [file ?? parsed, parsed].map(namesUsedIn);
  const isIdle = ({ text }: Identifier) =>
    dropped.has(text) || (before.has(text) && !now.has(text));
  const removals = parsed.statements
    .filter(ts.isImportDeclaration)
    .flatMap((at) => pruned(at, isIdle));
  const lean = parse(applyEdits(edited, removals));
  if (!lean.statements.length && !sideEffects.size) return undefined;

  const taken = new Set(lean.statements.flatMap(namesDeclaredBy).map(({ text }) => text));
  const chosen = new Map<string, Import>();
  const named = lean.text.replace(STAND_IN, (_, number: string) => {
    const wanted = imports[Number(number)];
    const present = nameAlreadyFor(lean, wanted);
    if (present) return present;
    const added = chosen.get(number) ?? { ...wanted, as: uniqueName(wanted.as ?? "", taken) };
    chosen.set(number, added);
    return added.as ?? "";
  });

  const { quote, semicolon } = style;
  const last = parse(named);
  const { edits: filled, rest } = fillBareImports(last, [...chosen.values()]);
  const additions = [...filled, ...addImports(last, rest)].map((edit) => ({
    ...edit,
    // A file with no import left has none to take its habits from.
    text: edit.text.replace(/["'](.*)["'];?$/gm, (_, from) => quote + from + quote + semicolon),
  }));
  const end = last.statements.findLast(ts.isImportDeclaration)?.end;
  for (const from of sideEffects) {
    const line = `import ${quote}${from}${quote}${semicolon}`;
    additions.push({ start: end ?? 0, end: end ?? 0, text: end ? `\n${line}` : `${line}\n` });
  }
  const head = /^\s*\n/.test(file?.text ?? "") ? "" : /^(\r?\n)*/;
  return applyEdits(named, additions)
    .replace(head, "")
    .replace(/(from \S+(\r?\n){2})(\r?\n)+/, "$1");
}
