// What an expression stands for, as far as the source says.
import type { Expression, Node, ObjectLiteralExpression, Symbol, TypeNode } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { isAccess, keyOf, quoted, textOfName, unwrapped } from "../../../../checks/src/syntax.js";
import { Stays, type Token } from "../model.js";
import type { Project } from "./project.js";

export interface Origin {
  readonly from: string;
  readonly name: string;
}

function importOf(project: Project, symbol: Symbol | undefined): Origin | undefined {
  const [declaration] = symbol?.declarations ?? [];
  if (!symbol || !declaration || !(symbol.flags & ts.SymbolFlags.Alias)) return undefined;
  const statement = ts.findAncestor(declaration, (at) => ts.isSourceFile(at.parent));
  const specifier =
    statement && (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
      ? statement.moduleSpecifier
      : undefined;
  const module = specifier && project.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  if (!specifier || (module && project.owns(module)))
    return importOf(project, project.checker.getImmediateAliasedSymbol(symbol));
  const isNamed = ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration);
  const name = isNamed ? (declaration.propertyName ?? declaration.name).text : "*";
  return { from: textOfName(specifier) ?? "", name };
}

/** The package that a name is imported from, through the project's own re-exports. */
export function originOf(project: Project, node: Node): Origin | undefined {
  if (ts.isIdentifier(node)) return importOf(project, project.localSymbolOf(node));
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const outer = originOf(project, node.expression);
  return outer?.name === "*" ? { from: outer.from, name: node.name.text } : undefined;
}

/** The name of an export of the package, or of one of its files. */
export function exportName(project: Project, node: Node, from: string): string | undefined {
  const origin = originOf(project, node);
  return origin && `${origin.from}/`.startsWith(`${from}/`) ? origin.name : undefined;
}

export function propertyOf(object: ObjectLiteralExpression, key: string) {
  return object.properties.findLast(({ name }) => name && textOfName(name) === key);
}

export function memberOf(object: Expression | undefined, key: string): Expression | undefined {
  const found = object && ts.isObjectLiteralExpression(object) && propertyOf(object, key);
  if (!found) return undefined;
  if (ts.isShorthandPropertyAssignment(found)) return found.name;
  return ts.isPropertyAssignment(found) ? found.initializer : undefined;
}

/** An object literal all of whose members can be read. */
export const isPlainObject = (node: Node): node is ObjectLiteralExpression =>
  ts.isObjectLiteralExpression(node) &&
  node.properties.every(
    (each) =>
      (ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each)) &&
      !ts.isComputedPropertyName(each.name),
  );

/** Follows constants, and the members of constant objects, to the expression that gives the value. */
export function followed(project: Project, node: Expression, depth = 0): Expression {
  const inner = unwrapped(node);
  if (depth > 20) return inner;
  if (ts.isCallExpression(inner) && inner.expression.getText() === "Object.freeze")
    return followed(project, inner.arguments[0] ?? inner, depth + 1);
  if (!ts.isIdentifier(inner) && !isAccess(inner)) return inner;
  const member = isAccess(inner)
    ? memberOf(followed(project, inner.expression, depth + 1), keyOf(inner) ?? "")
    : undefined;
  if (member) return followed(project, member, depth + 1);
  const declaration = project.symbolOf(inner)?.valueDeclaration;
  if (!declaration) return inner;
  if (ts.isExportAssignment(declaration))
    return followed(project, declaration.expression, depth + 1);
  const isConstant = ts.isVariableDeclaration(declaration)
    ? ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
    : ts.isPropertyDeclaration(declaration) &&
      ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  const value = isConstant && (Reflect.get(declaration, "initializer") as Expression | undefined);
  return value ? followed(project, value, depth + 1) : inner;
}

/** The last name of `Scope.REQUEST`, or the text of a string. */
export function wordOf(project: Project, node: Expression): string | undefined {
  const value = followed(project, node);
  if (ts.isStringLiteralLike(value)) return value.text;
  return isAccess(value) && originOf(project, value.expression) ? keyOf(value) : undefined;
}

const placeOf = (node: Node): string => `${node.getSourceFile().fileName}:${node.pos}`;

function classAt(project: Project, node: Node) {
  return project.symbolOf(node)?.declarations?.find(ts.isClassLike);
}

function keyFor(project: Project, value: Expression): string | undefined {
  if (ts.isStringLiteralLike(value)) return JSON.stringify(value.text);
  if (ts.isCallExpression(value)) {
    const callee = value.expression.getText();
    if (callee === "Symbol") return placeOf(value);
    const text = callee === "Symbol.for" && keyFor(project, followed(project, value.arguments[0]));
    return text ? `Symbol.for(${text})` : undefined;
  }
  const isName = ts.isPropertyAccessExpression(value) && value.name.text === "name";
  const named = isName && classAt(project, value.expression)?.name;
  if (named) return JSON.stringify(named.text);
  const declaration = project.symbolOf(value)?.valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isEnumMember(declaration))
    return JSON.stringify(project.checker.getConstantValue(declaration));
  return declaration.getSourceFile().isDeclarationFile && ts.isVariableDeclaration(declaration)
    ? placeOf(declaration)
    : undefined;
}

function labelOf(node: Node): string {
  if (ts.isPropertyAccessExpression(node))
    return node.name.text === "name" ? labelOf(node.expression) : node.name.text;
  const [first] = ts.isCallExpression(node) ? node.arguments : [];
  return first ? labelOf(first) : (textOfName(node) ?? quoted(node));
}

export function tokenOf(project: Project, given: Expression): Token {
  const node = unwrapped(given);
  const value = followed(project, node);
  const type = classAt(project, value);
  const key = type ? placeOf(type) : keyFor(project, value);
  const write: Token["write"] = (draft) => draft.code(node);
  return { key: key ?? quoted(value), isKnown: !!key, label: labelOf(node), type, node, write };
}

/** The token that the compiler's metadata gives for a parameter, if its type is a class. */
export function tokenOfType(project: Project, node: TypeNode | undefined, what: string): Token {
  const name = node && ts.isTypeReferenceNode(node) ? node.typeName : undefined;
  const type = name && classAt(project, name);
  const local = name && project.localSymbolOf(name)?.declarations?.[0];
  if (!name || !type || (local && ts.isTypeOnlyImportOrExportDeclaration(local)))
    throw new Stays(`${what} has no token, and its type is not an imported class`);
  const write: Token["write"] = (draft) => draft.code(name);
  return { key: placeOf(type), isKnown: true, label: name.getText(), type, node: name, write };
}

/** The `X` of `() => X`. */
export function resultOf(node: Expression | undefined): Expression | undefined {
  const inner = node && unwrapped(node);
  if (!inner || !(ts.isArrowFunction(inner) || ts.isFunctionExpression(inner))) return undefined;
  if (!ts.isBlock(inner.body)) return unwrapped(inner.body);
  const [only, ...rest] = inner.body.statements;
  const result = only && !rest.length && ts.isReturnStatement(only) ? only.expression : undefined;
  return result && unwrapped(result);
}

export function givesPromise(project: Project, node: Expression, isCalled: boolean): boolean {
  const type = project.checker.getTypeAtLocation(node);
  const results = isCalled ? type.getCallSignatures().map((each) => each.getReturnType()) : [type];
  return results
    .flatMap((result) => (result.isUnion() ? result.types : [result]))
    .some((result) => result.getProperty("then"));
}
