// Finds Nest's modules, static and dynamic, and reads their providers.
import type { ClassLikeDeclaration, Expression, Node, ObjectLiteralExpression } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { functionRound, unwrapped, walk } from "../../../../checks/src/syntax.js";
import { attempt, Stays, type Need, type Provider, type Recipe } from "../model.js";
import { decoratorsOf } from "../source/classes.js";
import type { Project } from "../source/project.js";
import {
  exportName,
  followed,
  givesPromise,
  isPlainObject,
  memberOf,
  tokenOf,
  wordOf,
} from "../source/values.js";
import { indentOf, reindented } from "../write/layout.js";
import { COMMON, needsOfClass, nestToken, scopeOfClass } from "./needs.js";

export interface NestProvider extends Provider {
  /** The item of `providers` that gives it, or else the whole list. A spread gives several. */
  readonly entry: Node;
  /** Its `useFactory`. */
  readonly factory?: Expression;
}

/** The metadata of `@Module`, or a dynamic module. */
export interface Part {
  readonly module: ClassLikeDeclaration;
  readonly name: string;
  readonly metadata: ObjectLiteralExpression;
  readonly isDynamic: boolean;
  readonly providers: readonly NestProvider[];
}

function needOfEntry(project: Project, entry: Expression): Need {
  const token = memberOf(entry, "token");
  const optional = memberOf(entry, "optional");
  if (ts.isSpreadElement(entry) || (optional && !/^(true|false)$/.test(optional.getText())))
    throw new Stays("its `inject` list is computed");
  return { token: nestToken(project, token ?? entry), isOptional: optional?.getText() === "true" };
}

function factoryOf(project: Project, code: Expression, inject: Expression | undefined): Recipe {
  const list = inject && followed(project, inject);
  if (list && !ts.isArrayLiteralExpression(list)) throw new Stays("its `inject` list is computed");
  const needs = list?.elements.map((entry) => needOfEntry(project, entry)) ?? [];
  // Nest awaits whatever a factory gives, so one of unknown type is awaited here too.
  const result = project.checker.getTypeAtLocation(code).getCallSignatures()[0]?.getReturnType();
  const isUnknown = !result || !!(result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  const isAsync = isUnknown || givesPromise(project, code, true);
  return {
    kind: "factory",
    needs,
    isAsync,
    write: (draft) => reindented(draft.code(code), indentOf(code), ""),
  };
}

function givesDisposable({ checker }: Project, maker: Expression | undefined): boolean {
  const type = maker && checker.getTypeAtLocation(maker);
  return [...(type?.getConstructSignatures() ?? []), ...(type?.getCallSignatures() ?? [])]
    .flatMap(
      (signature) => checker.getAwaitedType(signature.getReturnType())?.getProperties() ?? [],
    )
    .some(({ name }) => /^__@(dispose|asyncDispose)@/.test(name));
}

function readRecipe(project: Project, provider: Provider, node: Expression): void {
  const member = (key: string) => memberOf(node, key);
  const made = member("provide") ? member("useClass") : node;
  const type = made && tokenOf(project, made);
  const scope = member("scope") ?? (type && scopeOfClass(project, type));
  const word = scope ? wordOf(project, scope) : "DEFAULT";
  provider.isSingleton = word === "DEFAULT";
  if (word !== "DEFAULT" && word !== "TRANSIENT") {
    provider.holdsUsers = word ? "is request-scoped" : "has a computed scope";
    provider.stays = `it ${provider.holdsUsers}`;
  }

  const [value, factory, existing] = ["useValue", "useFactory", "useExisting"].map(member);
  // Known before its needs are, so that a class that stays keeps its decorators.
  if (type?.type) provider.recipe = { kind: "class", type, needs: [] };
  if (type?.type) provider.recipe = { kind: "class", type, needs: needsOfClass(project, type) };
  else if (type) throw new Stays("it is chosen while the program runs");
  else if (factory) provider.recipe = factoryOf(project, factory, member("inject"));
  else if (existing)
    provider.recipe = { kind: "alias", needs: [{ token: nestToken(project, existing) }] };
  else if (value) provider.recipe = { kind: "value", value, needs: [] };
  if (!provider.recipe || (!type && !isPlainObject(node)))
    throw new Stays("it is not written as plain properties");
  if (existing) provider.isSingleton = false;
  provider.isLeftOpen = givesDisposable(project, made ?? factory);
  if (
    value &&
    functionRound(value) &&
    !/^[\w$.]+$/.test(value.getText()) &&
    !ts.isStringLiteral(value)
  )
    throw new Stays("its value is computed anew each time that its module is made");
  if (value && givesPromise(project, value, false)) throw new Stays("its value is a promise");
}

function readProvider(project: Project, at: Expression, entry: Node): NestProvider {
  const node = followed(project, at);
  const provide = memberOf(node, "provide");
  const provider: NestProvider = {
    at,
    entry,
    token: tokenOf(project, provide ?? at),
    isSingleton: true,
    factory: memberOf(node, "useFactory"),
  };
  attempt(provider, () => readRecipe(project, provider, provide ? node : unwrapped(at)));
  const ofCore = ({ token }: { token: { node: Node } }) =>
    exportName(project, token.node, "@nestjs/core") ?? "";
  if (ofCore(provider).startsWith("APP_"))
    provider.stays = "Nest runs global enhancers in the order of their lists";
  const context = provider.recipe?.needs.find(
    (need) => /^(REQUEST|INQUIRER)$/.test(ofCore(need)) || need.token.label === "CONTEXT",
  );
  if (context) provider.stays ??= `it injects ${context.token.label}`;
  if (context && ofCore(context) !== "INQUIRER") provider.holdsUsers = "is request-scoped";
  return provider;
}

/** A constant list can be read if nothing is done with it but to spread it or hand it to a module. */
function isFixed(project: Project, name: Expression): boolean {
  const isRead = ({ parent }: Node) =>
    ts.isSpreadElement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent);
  return (
    ts.isArrayLiteralExpression(name) ||
    (ts.isIdentifier(name) && project.usesOf(name).every(isRead))
  );
}

function readList(project: Project, given: Expression, entry?: Node): NestProvider[] {
  const list = followed(project, given);
  if (!ts.isArrayLiteralExpression(list) || !isFixed(project, unwrapped(given))) {
    const token = { ...tokenOf(project, given), label: "a list" };
    return [
      { at: given, entry: entry ?? given, token, isSingleton: true, stays: "it is computed" },
    ];
  }
  const outer = entry ?? (list === given ? undefined : given);
  return list.elements.flatMap((item) =>
    ts.isSpreadElement(item)
      ? readList(project, item.expression, outer ?? item)
      : [readProvider(project, item, outer ?? item)],
  );
}

function partOf(
  project: Project,
  module: ClassLikeDeclaration,
  metadata: Node,
  isDynamic: boolean,
) {
  if (!ts.isObjectLiteralExpression(metadata)) return [];
  const list = memberOf(metadata, "providers");
  const providers = list ? readList(project, list) : [];
  return [{ module, name: module.name?.text ?? "Module", metadata, isDynamic, providers }];
}

export const moduleDecoratorOf = (project: Project, type: Node) =>
  decoratorsOf(type).find(({ callee }) => exportName(project, callee, COMMON) === "Module");

export function readParts(project: Project): Part[] {
  const parts: Part[] = [];
  for (const file of project.files.filter(({ text }) => text.includes("Module")))
    walk(file, (node) => {
      const [metadata] = (ts.isClassLike(node) && moduleDecoratorOf(project, node)?.args) || [];
      if (metadata && ts.isClassLike(node))
        parts.push(...partOf(project, node, followed(project, metadata), false));
      const named = ts.isObjectLiteralExpression(node) && memberOf(node, "module");
      const module = named && tokenOf(project, named).type;
      if (module) parts.push(...partOf(project, module, node, true));
    });
  return parts;
}

/** The classes and tokens that a provider which could not be read might turn out to be. */
export function tokensMentionedBy(project: Project, { at }: Provider): string[] {
  const keys: string[] = [];
  if (ts.isExpression(at))
    walk(followed(project, at), (node) => {
      if (ts.isIdentifier(node) || ts.isStringLiteral(node) || ts.isPropertyAccessExpression(node))
        keys.push(tokenOf(project, node).key);
    });
  return keys;
}
