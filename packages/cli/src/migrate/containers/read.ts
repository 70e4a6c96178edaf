// Finds every call of the library, and every class that it decorates.
import type {
  CallExpression,
  ClassLikeDeclaration,
  Expression,
  NewExpression,
  Node,
} from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { unwrapped, walk } from "../../../../checks/src/syntax.js";
import { constructorOf, decoratorsOf } from "../source/classes.js";
import type { Project } from "../source/project.js";
import { exportName, memberOf, resultOf } from "../source/values.js";
import type { Call, Dialect, Library, Reading } from "./dialect.js";

export interface Loop {
  readonly statement: Node;
  readonly variable: Node;
  readonly items: readonly Expression[];
}

export const statementOf = (node: Node): Node =>
  ts.findAncestor(node, (at) => ts.isStatement(at) || ts.isArrowFunction(at.parent)) ?? node;

/** A `for…of` or `forEach` over a literal list, whose whole body is this statement. */
export function loopRound(node: Node): Loop | undefined {
  const own = statementOf(node);
  const body = ts.isBlock(own.parent) && own.parent.statements.length === 1 ? own.parent : own;
  const { parent: loop } = body;
  let [statement, variable, list]: (Node | undefined)[] = [];
  if (ts.isForOfStatement(loop) && ts.isVariableDeclarationList(loop.initializer))
    [statement, variable, list] = [
      loop,
      loop.initializer.declarations[0],
      unwrapped(loop.expression),
    ];
  else if (
    ts.isArrowFunction(loop) &&
    loop.parameters.length === 1 &&
    ts.isCallExpression(loop.parent)
  ) {
    const { expression: callee, parent } = loop.parent;
    if (
      ts.isPropertyAccessExpression(callee) &&
      callee.name.text === "forEach" &&
      ts.isExpressionStatement(parent)
    )
      [statement, variable, list] = [parent, loop.parameters[0], unwrapped(callee.expression)];
  }
  return statement &&
    variable &&
    list &&
    ts.isArrayLiteralExpression(list) &&
    !list.elements.some(ts.isSpreadElement)
    ? { statement, variable, items: list.elements }
    : undefined;
}

/** One for each item, if it is in such a loop. */
function callsAt(project: Project, node: CallExpression, method: string): Call[] {
  const { expression: callee } = node;
  const receiver = ts.isPropertyAccessExpression(callee) ? unwrapped(callee.expression) : callee;
  const loop = /^(bind|register)/.test(method) ? loopRound(node) : undefined;
  const isVariable = (name: Expression) =>
    ts.isIdentifier(name) && project.localSymbolOf(name)?.valueDeclaration === loop?.variable;
  return (loop?.items ?? [undefined]).map((item) => ({
    node,
    method,
    receiver,
    valueOf: (given) => (item && isVariable(given) ? item : given),
  }));
}

export const isNew = (
  project: Project,
  dialect: Dialect,
  node: Node,
  name: RegExp,
): node is NewExpression =>
  ts.isNewExpression(node) &&
  name.test(exportName(project, node.expression, dialect.package) ?? "");

export interface Found extends Reading {
  /** Each `new Container(…)`. */
  readonly containers: NewExpression[];
  /** The classes that decorated constructors ask for by their own name. A container may build them unbound. */
  readonly askedFor: ClassLikeDeclaration[];
}

function classesTakenBy(project: Project, type: ClassLikeDeclaration): ClassLikeDeclaration[] {
  return (constructorOf(type)?.parameters ?? []).flatMap((parameter) => {
    const [given] = decoratorsOf(parameter).flatMap(({ args }) => args);
    const { type: written } = parameter;
    const lazily =
      given &&
      (ts.isCallExpression(given) || ts.isNewExpression(given)) &&
      resultOf(given.arguments?.[0]);
    const name =
      lazily || given || (written && ts.isTypeReferenceNode(written) && written.typeName);
    return (name && project.symbolOf(name)?.declarations?.find(ts.isClassLike)) || [];
  });
}

export function readContainers(project: Project, dialect: Dialect, library: Library): Found {
  const found: Found = {
    bindings: [],
    lookups: [],
    pins: [],
    sweeps: [],
    hidden: [],
    containers: [],
    askedFor: [],
    hasChildren: false,
  };
  const isOfLibrary = (node: Node) =>
    project.checker
      .getTypeAtLocation(node)
      .getNonNullableType()
      .getCallSignatures()
      .some(({ declaration }) => dialect.files.test(declaration?.getSourceFile().fileName ?? ""));
  for (const file of project.files)
    walk(file, (node) => {
      if (ts.isClassLike(node)) library.readClass(node, found);
      if (ts.isClassLike(node) && decoratorsOf(node).length)
        found.askedFor.push(...classesTakenBy(project, node));
      if (isNew(project, dialect, node, /^Container$/)) {
        found.containers.push(node);
        found.hasChildren ||= !!memberOf(node.arguments?.[0], "parent");
      }
      if (
        ts.isBinaryExpression(node) &&
        ts.isPropertyAccessExpression(node.left) &&
        node.left.name.text === "parent"
      )
        found.hasChildren ||=
          project
            .symbolOf(node.left)
            ?.declarations?.some((at) => dialect.files.test(at.getSourceFile().fileName)) ?? false;
      if (!ts.isCallExpression(node)) return;
      const name = ts.isPropertyAccessExpression(node.expression)
        ? node.expression.name
        : node.expression;
      if (ts.isIdentifier(name) && dialect.methods.has(name.text) && isOfLibrary(node.expression))
        for (const call of callsAt(project, node, name.text)) library.readCall(call, found);
    });
  return found;
}
