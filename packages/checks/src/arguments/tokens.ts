// Injection tokens: what a parameter's decorator asks for, and what `provided` gives.
import type { CallExpression, Expression, Node, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { isAccess, isFunction, keyOf, quoted, resultsOf, unwrapped } from "../syntax.js";
import { symbolOf } from "../variables.js";
import { specwireName } from "./fields.js";
import { isClassType } from "./kinship.js";
import { TOKEN_FUNCTIONS } from "./token-functions.js";

export interface Token {
  /** Equal for one token, however it is spelt or imported. */
  readonly key: string;
  readonly name: string;
  /** Absent for a decorator that works its token out, such as `@InjectQueue("mail")`. */
  readonly node?: Expression;
  /** For such a decorator of a known library: the call that gives the token. */
  readonly computed?: {
    readonly from: string;
    readonly name: string;
    readonly call: CallExpression;
  };
  /** Whether a different key is surely a different token. */
  readonly isKnown: boolean;
}

const lastName = (node: Expression): string =>
  (isAccess(node) ? keyOf(node) : undefined) ?? quoted(node);

export const keyOfDeclaration = (node: Node): string =>
  `${node.getSourceFile().fileName}:${node.pos}`;

function keyOfCall(checker: TypeChecker, call: CallExpression): string {
  const keys = call.arguments.map((each) => tokenOf(checker, each).key);
  return `${lastName(call.expression)}(${keys.join()})`;
}

/** `Store<User>` is the token `Store`. */
const uninstantiated = (node: Expression): Expression =>
  ts.isExpressionWithTypeArguments(node) ? node.expression : node;

export const isClassToken = (checker: TypeChecker, node: Expression): boolean =>
  isClassType(checker.getTypeAtLocation(uninstantiated(node)));

export function tokenOf(checker: TypeChecker, given: Expression): Token {
  const node = uninstantiated(unwrapped(given));
  if (ts.isCallExpression(node)) {
    // `forwardRef(() => X)` and tsyringe's `delay(() => X)` stand for X.
    const [first] = node.arguments;
    const [inner] = first && isFunction(first) ? resultsOf(first) : [];
    if (inner) return tokenOf(checker, inner);
    // `getQueueToken("mail")` is named "mail".
    const name = first ? tokenOf(checker, first).name : "";
    return { key: keyOfCall(checker, node), name, node, isKnown: false };
  }
  const type = checker.getTypeAtLocation(node);
  if (type.isStringLiteral())
    return { key: `"${type.value}"`, name: type.value, node, isKnown: true };
  const isKnown = !!(type.flags & ts.TypeFlags.UniqueESSymbol) || isClassToken(checker, node);
  const declaration = (isKnown ? type.getSymbol() : symbolOf(checker, node))?.valueDeclaration;
  const key = declaration ? keyOfDeclaration(declaration) : quoted(node);
  return { key, name: lastName(node), node, isKnown };
}

function computedBy(checker: TypeChecker, call: CallExpression): Token["computed"] {
  const imported = checker
    .getSymbolAtLocation(call.expression)
    ?.declarations?.find(ts.isImportSpecifier);
  const from = imported?.parent.parent.parent.moduleSpecifier;
  if (!imported || !from || !ts.isStringLiteral(from)) return undefined;
  const name = TOKEN_FUNCTIONS[from.text]?.[(imported.propertyName ?? imported.name).text];
  return name ? { from: from.text, name, call } : undefined;
}

/** The token of Nest's `@Inject`, tsyringe's or Inversify's `@inject`, or a decorator made from one. */
export function tokenAskedBy(checker: TypeChecker, parameter: Node | undefined): Token | undefined {
  const decorators = parameter && ts.isParameter(parameter) ? ts.getDecorators(parameter) : [];
  for (const { expression: call } of decorators ?? []) {
    if (!ts.isCallExpression(call)) continue;
    const name = symbolOf(checker, call.expression)?.name ?? "";
    if (!/inject/i.test(name)) continue;
    if (!/^inject$/i.test(name))
      return {
        key: `@${keyOfCall(checker, call)}`,
        name: "",
        isKnown: false,
        computed: computedBy(checker, call),
      };
    if (call.arguments.length) return tokenOf(checker, call.arguments[0]);
  }
  return undefined;
}

export function tokenProvidedBy(checker: TypeChecker, spec: CallExpression | undefined) {
  const isProvided = spec?.arguments.length && specwireName(checker, spec)[0] === "provided";
  return isProvided ? tokenOf(checker, spec.arguments[0]) : undefined;
}
