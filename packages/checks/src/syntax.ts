// Questions that the syntax tree answers without types.
import type {
  ElementAccessExpression,
  Expression,
  FunctionLikeDeclaration,
  Node,
  PropertyAccessExpression,
} from "typescript";
import { ts } from "./compiler.js";

export type Access = PropertyAccessExpression | ElementAccessExpression;

export const isAccess = (node: Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isThis = (node: Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;

export const isFunction = (node: Node): node is FunctionLikeDeclaration =>
  ts.isFunctionLike(node) && "body" in node && !!node.body;

/** Brackets, casts and `await`, which give what is inside them. */
const isTransparent = (node: Node): node is Node & { expression: Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isAwaitExpression(node);

export const unwrapped = (node: Expression): Expression =>
  isTransparent(node) ? unwrapped(node.expression) : node;

/** The node with the brackets and casts round it. */
export const wrapped = (node: Node): Node =>
  isTransparent(node.parent) ? wrapped(node.parent) : node;

/** In the order of the text: asked from the end, the checker infers a long chain of fields in one recursion. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  // A stack, as a long chain of operators nests deeper than calls may.
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (visit(next) === false) continue;
    const children: Node[] = [];
    next.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** Not a type or an import. What a class extends is parsed as a type, and is code. */
export const isCode = (node: Node): boolean =>
  ts.isExpressionWithTypeArguments(node) ||
  !(ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node));

/** What is round a node, innermost first, and inside `limit`. */
export function ancestorsOf(node: Node, limit?: Node): Node[] {
  const ancestors: Node[] = [];
  for (let at = node.parent; at && at !== limit; at = at.parent) ancestors.push(at);
  return ancestors;
}

export const functionRound = (node: Node): FunctionLikeDeclaration | undefined =>
  ts.findAncestor(node.parent, isFunction);

export const isInside = (node: Node, outer: Node): boolean =>
  !!ts.findAncestor(node, (at) => at === outer);

/** The name of a member, unless it is computed. */
export function keyOf(node: Access): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = unwrapped(node.argumentExpression);
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

export const textOfName = (name: Node): string | undefined =>
  ts.isIdentifier(name) || ts.isStringLiteralLike(name) ? name.text : undefined;

/** The `a` of `a.b.c`. */
export function rootOf(node: Expression): Expression {
  const inner = unwrapped(node);
  return isAccess(inner) ? rootOf(inner.expression) : inner;
}

/** The `a.b.c` of its `a`. */
export function chainFrom(node: Expression): Expression {
  const outer = wrapped(node);
  const { parent } = outer;
  return isAccess(parent) && parent.expression === outer ? chainFrom(parent) : node;
}

/** Whether it is `this`, or a variable's name where that stands for the variable's value. */
export function isVariableUse(node: Node): node is Expression {
  if (isThis(node)) return true;
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const names = ["name", "propertyName", "label"].map((key): unknown => Reflect.get(parent, key));
  return !names.includes(node) && !ts.isExportSpecifier(parent);
}

export const isAssignment = (operator: Node): boolean =>
  operator.kind >= ts.SyntaxKind.FirstAssignment && operator.kind <= ts.SyntaxKind.LastAssignment;

/** The call or `new` of which the node is an argument. */
export function callTaking(node: Node) {
  const { parent } = node;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && parent.expression !== node ? parent : undefined;
}

export function isCallee(node: Node): boolean {
  const outer = wrapped(node);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer;
}

/** The alternatives of `?:`, `??` and `||`, or else the expression alone. */
export function alternativesOf(node: Expression): Expression[] {
  const inner = unwrapped(node);
  if (ts.isConditionalExpression(inner))
    return [inner.whenTrue, inner.whenFalse].flatMap(alternativesOf);
  const { QuestionQuestionToken, BarBarToken } = ts.SyntaxKind;
  return ts.isBinaryExpression(inner) &&
    [QuestionQuestionToken, BarBarToken].includes(inner.operatorToken.kind)
    ? [inner.left, inner.right].flatMap(alternativesOf)
    : [inner];
}

/** Each expression that a function may return. */
export function resultsOf({ body }: FunctionLikeDeclaration): Expression[] {
  if (!body) return [];
  if (!ts.isBlock(body)) return alternativesOf(body);
  const results: Expression[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression)
      results.push(...alternativesOf(node.expression));
    return !isFunction(node);
  });
  return results;
}

/** The largest literal or choice that a value ends up in unchanged, as `[{ a: x }]` is for `x`. */
export function holderOf(node: Node): Node {
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return holderOf(parent.parent);
  const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const isKept =
    ts.isArrayLiteralExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== outer) ||
    (ts.isBinaryExpression(parent) &&
      parent.right === outer &&
      [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken].includes(
        parent.operatorToken.kind,
      ));
  return isKept ? holderOf(parent) : outer;
}

/** A node's source on one line, for a message. */
export const quoted = (node: Node): string =>
  node
    .getText()
    .split("\n")
    .map((line) => line.trim())
    .join("");

/** What a class extends is parsed as a type, and is code. So is `Store<User>` as a value. */
export const isInType = (node: Node, limit?: Node): boolean =>
  !!ts.findAncestor(node, (at) => {
    if (at === limit) return "quit";
    if (!ts.isExpressionWithTypeArguments(at)) return ts.isTypeNode(at);
    return ts.isHeritageClause(at.parent) && at.parent.token === ts.SyntaxKind.ImplementsKeyword;
  });
