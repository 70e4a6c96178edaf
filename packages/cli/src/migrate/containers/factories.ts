// Turns a function that looks things up in the container into one that takes them as arguments.
import type { ArrowFunction, Expression, FunctionExpression, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import {
  ancestorsOf,
  isFunction,
  isInside,
  rootOf,
  unwrapped,
  walk,
} from "../../../../checks/src/syntax.js";
import { Stays, type Recipe } from "../model.js";
import type { Project } from "../source/project.js";
import { resultOf, tokenOf } from "../source/values.js";
import { indentOf, reindented } from "../write/layout.js";
import { camelCase, capitalised, uniqueName } from "../write/names.js";
import type { Lookup } from "./dialect.js";

type Factory = ArrowFunction | FunctionExpression;

/** Whether every call of the function runs this node, once. */
function isAlwaysRun(node: Node, { body }: Factory): boolean {
  const isPassedThrough = (at: Node) =>
    !isFunction(at) &&
    !ts.isConditionalExpression(at) &&
    !ts.isBinaryExpression(at) &&
    !ts.isOptionalChain(at) &&
    (!ts.isStatement(at) ||
      ts.isVariableStatement(at) ||
      ts.isReturnStatement(at) ||
      ts.isExpressionStatement(at));
  let mayEndBefore = false;
  walk(body, (at) => {
    mayEndBefore ||= (ts.isReturnStatement(at) || ts.isThrowStatement(at)) && at.end <= node.pos;
    return !isFunction(at);
  });
  const round =
    node === body
      ? []
      : ancestorsOf(node, body.parent).filter((at) => at !== body || !ts.isBlock(at));
  return !mayEndBefore && round.every(isPassedThrough);
}

/** The statement `const name = lookup`, which a parameter of that name replaces. */
function constantOf(node: Node): { statement: Node; name: string } | undefined {
  const { parent } = node;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return undefined;
  const list = parent.parent;
  const isAlone = ts.isVariableDeclarationList(list) && list.declarations.length === 1;
  return isAlone ? { statement: list.parent, name: parent.name.text } : undefined;
}

function namesIn(node: Node, skipped: readonly Node[]): Set<string> {
  const names = new Set<string>();
  walk(node, (at) => {
    const { parent } = at;
    const isMember =
      (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent)) &&
      parent.name === at;
    if (ts.isIdentifier(at) && !isMember) names.add(at.text);
    return !skipped.includes(at);
  });
  return names;
}

function rewritten(factory: Factory, lookups: readonly Lookup[]): Recipe {
  const taken = namesIn(
    factory.body,
    lookups.map(({ call }) => call.node),
  );
  const replaced = new Map<Node, string | undefined>();
  const parameters = lookups.map(({ call: { node }, need }) => {
    const isLazy = !isAlwaysRun(node, factory);
    const constant = isLazy ? undefined : constantOf(node);
    const wanted = camelCase((need.name ?? need.token).label);
    const name = constant?.name ?? uniqueName(isLazy ? `get${capitalised(wanted)}` : wanted, taken);
    if (constant) replaced.set(constant.statement, undefined);
    else if (!isLazy && ts.isPropertyAssignment(node.parent) && node.parent.name.getText() === name)
      replaced.set(node.parent, name);
    else replaced.set(node, isLazy ? `${name}()` : name);
    return { name, need: { ...need, isLazy } };
  });
  const { body, type } = factory;
  return {
    kind: "factory",
    needs: parameters.map(({ need }) => need),
    write(draft) {
      const head = `(${parameters.map(({ name }) => name).join(", ")})${type ? `: ${draft.code(type)}` : ""}`;
      const text = draft.code(body, replaced).replace(/^\{\n\n/, "{\n");
      return `${head} => ${reindented(text, indentOf(body), "")}`;
    },
  };
}

/** `isOwn` says whether an expression is the container that the binding is made in. */
export function readFactory(
  project: Project,
  given: Expression,
  all: readonly Lookup[],
  isOwn: (receiver: Expression) => boolean,
): { recipe: Recipe; lookups: Lookup[] } {
  const factory = unwrapped(given);
  if (!ts.isArrowFunction(factory) && !ts.isFunctionExpression(factory)) {
    const [signature] = project.checker.getTypeAtLocation(factory).getCallSignatures();
    if (ts.isCallExpression(factory) || signature?.parameters.length !== 0)
      throw new Stays("its factory is written elsewhere, and is handed the container");
    return {
      recipe: { kind: "factory", needs: [], write: (draft) => draft.code(factory) },
      lookups: [],
    };
  }
  const isGiven = (node: Node) => {
    const declaration = ts.isIdentifier(node)
      ? project.localSymbolOf(node)?.valueDeclaration
      : undefined;
    return !!declaration && factory.parameters.some((each) => isInside(declaration, each));
  };
  const lookups = all.filter(({ call }) => isInside(call.node, factory));
  for (const { call, need, isPlain } of lookups)
    if (
      !isPlain ||
      !need.token.isKnown ||
      !(isGiven(rootOf(call.receiver)) || isOwn(call.receiver))
    )
      throw new Stays("its factory chooses what to look up while the program runs");
  walk(factory.body, (node) => {
    if (lookups.some(({ call }) => call.node === node)) return false;
    if (isGiven(node) || (ts.isIdentifier(node) && isOwn(node)))
      throw new Stays("its factory does more with the container than look things up");
    return true;
  });

  const result = resultOf(factory);
  const args = result && ts.isNewExpression(result) ? (result.arguments ?? []) : undefined;
  const type =
    result &&
    ts.isNewExpression(result) &&
    !result.typeArguments &&
    tokenOf(project, result.expression);
  const isPlainNew =
    args?.length === lookups.length && lookups.every(({ call }, at) => call.node === args[at]);
  const needs = lookups.map(({ need }) => need);
  return {
    recipe:
      type && type.type && isPlainNew
        ? { kind: "class", type, needs }
        : rewritten(factory, lookups),
    lookups,
  };
}
