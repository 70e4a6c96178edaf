// A spec that passes arguments to a target, and the config that it takes them from.
import type {
  ArrayLiteralExpression,
  CallExpression,
  ClassLikeDeclaration,
  Expression,
  FunctionLikeDeclaration,
  Node,
  PropertyDeclaration,
  Type,
  TypeChecker,
} from "typescript";
import { ts } from "../compiler.js";
import { isConfig, isDraft, isRefs, symbolMember, type Maker } from "../library.js";
import { memo } from "../memo.js";
import { ancestorsOf, isAccess, isFunction, resultsOf, unwrapped } from "../syntax.js";
import { makerAt, signaturesOf, specwireName } from "./fields.js";
import { parametersOf, type Parameters } from "./needs.js";

/** Where arguments are wanted. */
export interface Place {
  readonly config: Type;
  /** The class that new fields may go in. A perturbation has none. */
  readonly home?: ClassLikeDeclaration;
  /** The field of that class that wants them. */
  readonly member?: PropertyDeclaration;
  readonly lifetime: string;
  readonly call?: CallExpression;
}

export interface Site extends Place, Maker {
  readonly call: CallExpression;
  /** Absent for a target with overloads. */
  readonly parameters?: Parameters;
  /** The selector, if it is written in place. */
  readonly code?: FunctionLikeDeclaration;
  /** The one array that the selector gives. */
  readonly list?: ArrayLiteralExpression;
  /** Absent where the selector is more than a list. Empty where there is none. */
  readonly args?: readonly Expression[];
}

export const instanceOf = (checker: TypeChecker, node: ClassLikeDeclaration): Type =>
  checker.getDeclaredTypeOfSymbol(checker.getTypeAtLocation(node).symbol);

export const isConfigClass = (checker: TypeChecker, node: Node): node is ClassLikeDeclaration =>
  ts.isClassLike(node) && !!node.heritageClauses && isConfig(checker, instanceOf(checker, node));

export const isDecorated = (member: Node): boolean =>
  ts.isPropertyDeclaration(member) && !!ts.getDecorators(member)?.length;

function configOutsideClass(checker: TypeChecker, call: Node, code?: FunctionLikeDeclaration) {
  for (const node of ancestorsOf(call)) {
    if (!ts.isBinaryExpression(node) || !isAccess(node.left)) continue;
    const draft = checker.getTypeAtLocation(node.left.expression);
    const brand = isDraft(checker, draft) && symbolMember(checker, draft, "drafts");
    if (brand) return checker.getTypeOfSymbol(brand);
  }
  const refs = code?.parameters[0] && checker.getTypeAtLocation(code.parameters[0]);
  return refs && isRefs(refs) ? refs.aliasTypeArguments?.[0] : undefined;
}

/** A base class that cannot be found looks like one that takes nothing. */
function hasLostBase(checker: TypeChecker, made: Type): boolean {
  const bases = made.isClassOrInterface() ? checker.getBaseTypes(made) : [];
  const node = made.getSymbol()?.valueDeclaration;
  const clauses = node && ts.isClassLike(node) ? node.heritageClauses : undefined;
  if (!clauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)) return false;
  return !bases.length || !!(bases[0].flags & ts.TypeFlags.Any) || hasLostBase(checker, bases[0]);
}

export function parametersOfTarget(checker: TypeChecker, target: Node): Parameters | undefined {
  const [signature, other] = signaturesOf(checker, target);
  if (!signature || other) return undefined;
  if (!signature.declaration && hasLostBase(checker, signature.getReturnType())) return undefined;
  return parametersOf(checker, signature);
}

export const siteAt = memo((checker, call: CallExpression): Site | undefined => {
  const maker = makerAt(checker, call);
  if (!maker) return undefined;
  const { target } = maker;
  // The function of `from` takes its types from the selector, unless it states them.
  const isFrom = specwireName(checker, call).includes("from");
  if (isFrom && isFunction(target) && target.parameters.some(({ type }) => !type)) return undefined;

  const selector = maker.selector && unwrapped(maker.selector);
  const code = selector && isFunction(selector) ? selector : undefined;
  const member = ancestorsOf(call).find(ts.isPropertyDeclaration);
  const home = member && isConfigClass(checker, member.parent) ? member.parent : undefined;
  const config = home ? instanceOf(checker, home) : configOutsideClass(checker, call, code);
  if (!config) return undefined;

  const [result, other] = code ? resultsOf(code) : [];
  const list = result && !other && ts.isArrayLiteralExpression(result) ? result : undefined;
  const isPlain = list?.elements.every(
    (each) => !ts.isSpreadElement(each) && !ts.isOmittedExpression(each),
  );
  const hasNone = !selector || (ts.isIdentifier(selector) && selector.text === "undefined");
  const own = parametersOfTarget(checker, target);
  return {
    ...maker,
    call,
    config,
    home,
    member: home && member,
    parameters: own && isFrom ? { rest: checker.getAnyType(), ...own } : own,
    code,
    list,
    args: hasNone ? [] : isPlain ? list?.elements : undefined,
  };
});

export const siteOf = (checker: TypeChecker, node: Node): Site | undefined =>
  ts.isCallExpression(node) && makerAt(checker, node) ? siteAt(checker, node) : undefined;

export const nameOfTarget = ({ target }: Maker): string =>
  isFunction(target) || ts.isClassLike(target) ? "The target" : target.getText();
