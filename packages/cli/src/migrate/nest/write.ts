// Gives each module a config in its own file, and hands its metadata to `withConfig`.
import type { ClassDeclaration, Node, VariableDeclaration } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import {
  callTaking,
  isInside,
  textOfName,
  unwrapped,
  wrapped,
} from "../../../../checks/src/syntax.js";
import { attempt, classOf, groupBy, moves, type Need, type Recipe } from "../model.js";
import type { Written } from "../plan.js";
import type { Project } from "../source/project.js";
import { memberOf, propertyOf } from "../source/values.js";
import { ConfigClass, configName } from "../write/config-class.js";
import { stripDecorators } from "../write/decorators.js";
import type { Drafts } from "../write/draft.js";
import { indentOf, placeAbove, reindented, removalsOf } from "../write/layout.js";
import { isWiringDecorator } from "./needs.js";
import type { NestProvider, Part } from "./read.js";

const ADAPTER = "specwire/nestjs";

function argumentFor(config: ConfigClass, part: Part, { token, type, isOptional }: Need): string {
  const own = part.providers.find((each) => moves(each) && each.token.key === token.key);
  // A transient one comes through Nest, which calls the hooks of each copy.
  if (own && (own.isSingleton || own.recipe?.kind === "alias"))
    return `this.${config.fieldOf(own)}`;
  const isGeneric = type && ts.isTypeReferenceNode(type) && type.typeName === token.node;
  const types = (isGeneric && type.typeArguments?.map((each) => config.typeText(each))) || [];
  const given = types.length && types.every(Boolean) ? `<${types.join(", ")}>` : "";
  const provided = config.draft.import({ from: ADAPTER, name: "provided" });
  // Other tokens say nothing of their type, so the parameter's is written for the compiler to check later edits.
  const typed = token.type ? undefined : config.typeText(type);
  return `${provided}${isOptional ? ".optional" : ""}${typed ? `<${typed}>` : ""}(${token.write(config.draft)}${given})`;
}

/** The constant that a name stands for, if nothing else uses it. */
function soleConstant(project: Project, name: Node): VariableDeclaration | undefined {
  const inner = ts.isSpreadElement(name) ? name.expression : name;
  if (!ts.isIdentifier(inner) || project.mentionsOf(inner).length > 1) return undefined;
  const found = project.symbolOf(inner)?.valueDeclaration;
  return found && ts.isVariableDeclaration(found) && project.owns(found) ? found : undefined;
}

/** A provider with a name keeps its factory where it is. If nothing else uses the name, it becomes the factory's. */
function namedFactory(drafts: Drafts, { at, factory, recipe }: NestProvider): Recipe | undefined {
  if (!factory || recipe?.kind !== "factory" || !ts.isIdentifier(at)) return undefined;
  const constant = soleConstant(drafts.project, at);
  if (!constant || !isInside(factory, constant))
    return { ...recipe, write: (draft) => `${draft.code(at)}.useFactory` };
  const text = reindented(factory.getText(), indentOf(factory), indentOf(constant));
  drafts.of(constant).edit({ start: constant.name.end, end: constant.end, text: ` = ${text}` });
  return { ...recipe, write: (draft) => draft.code(at) };
}

/** Removes a constant that only this name used, and so on for the items of a list. */
function removeConstant(drafts: Drafts, name: Node, gone: Node[]): void {
  const { parent: list, initializer } = soleConstant(drafts.project, name) ?? {};
  if (!list || !ts.isVariableDeclarationList(list) || list.declarations.length > 1) return;
  if (!initializer || memberOf(unwrapped(initializer), "useFactory")) return;
  const isAlone = list
    .getSourceFile()
    .statements.every((at) => at === list.parent || ts.isImportDeclaration(at));
  // Its file may be re-exported, so it must not be left empty.
  if (isAlone) return;
  drafts.of(list).remove(list.parent);
  gone.push(list);
  const value = unwrapped(initializer);
  if (ts.isArrayLiteralExpression(value))
    for (const item of value.elements) removeConstant(drafts, item, gone);
}

function editMetadata(config: ConfigClass, { metadata, providers }: Part, exposed: string[]): void {
  const { draft } = config;
  const gone = new Set(providers.filter(moves).map(({ entry }) => entry));
  const property = propertyOf(metadata, "providers");
  const list = memberOf(metadata, "providers");
  if (!property || !list) return;
  const indent = indentOf(property);
  const expose =
    exposed.length && config.list("expose: (c) => ", exposed, "").replaceAll("\n", `\n${indent}`);
  const withConfig = draft.import({ from: ADAPTER, name: "withConfig" });
  const isEmptied = providers.every(moves);
  if (isEmptied && !expose && metadata.properties.length === 1)
    return draft.replace(metadata, `${withConfig}(${config.name})`);

  draft.insert(metadata.getStart(), `${withConfig}(${config.name}, `);
  if (isEmptied && expose) draft.replace(property, expose);
  else if (isEmptied)
    removalsOf(metadata.properties, (each) => each === property).forEach((edit) =>
      draft.edit(edit),
    );
  else if (ts.isArrayLiteralExpression(list)) {
    removalsOf(list.elements, (item) => gone.has(item)).forEach((edit) => draft.edit(edit));
    const gap = metadata.getText().includes("\n") ? `\n${indent}` : " ";
    if (expose) draft.insert(property.end, `,${gap}${expose}`);
  }
  draft.insert(metadata.end, ")");
}

/** The providers of one spread move together, as the list that it names is not taken apart. */
function holdBackSpreads({ providers }: Part): void {
  for (const sharing of groupBy(providers, ({ entry }) => entry).values()) {
    const staying = sharing.find((each) => !moves(each));
    if (staying)
      for (const provider of sharing)
        provider.stays ??= `it is in one list with ${staying.token.label}, which stays`;
  }
}

/** Nest would have two providers of a class that is both a field and in `providers`. */
function holdBackTwins({ providers }: Part): void {
  const staying = new Set(providers.filter((each) => !moves(each)).map(({ token }) => token.type));
  for (const provider of providers)
    if (classOf(provider) && staying.has(classOf(provider)))
      provider.stays ??= "its class is also a provider that stays";
}

function writePart(drafts: Drafts, part: Part, taken: Set<string>, gone: Node[]): ConfigClass[] {
  holdBackSpreads(part);
  holdBackTwins(part);
  const moving = part.providers.filter(moves);
  const top = ts.findAncestor(part.metadata, ({ parent }) => ts.isSourceFile(parent));
  if (!moving.length || !top) return [];
  const draft = drafts.of(top);
  const stem = part.name.replace(/(?<=.)Module$/, "");
  const config = new ConfigClass(
    draft,
    configName(
      draft,
      taken.has(`${stem}Config`) && part.isDynamic ? `${stem}Dynamic` : stem,
      taken,
    ),
  );
  const exposed: string[] = [];
  for (const provider of moving) config.fieldOf(provider);
  for (const provider of moving) {
    const { token, at, entry } = provider;
    const recipe = namedFactory(drafts, provider) ?? provider.recipe;
    config.add(
      provider,
      recipe,
      (need) => argumentFor(config, part, need),
      at === entry ? at : undefined,
    );
    if (token.type && token.type === classOf(provider)) continue;
    const provide = attempt(provider, () => token.write(draft));
    exposed.push(`{ provide: ${provide}, from: c.${config.fieldOf(provider)} }`);
  }
  for (const entry of new Set(moving.map((each) => each.entry))) {
    gone.push(entry);
    removeConstant(drafts, entry, gone);
  }
  draft.insert(placeAbove(top), `\n\n${config.text()}`);
  editMetadata(config, part, exposed);
  return [config];
}

/** Where a class names a provider, and does not ask for one to be made. */
function isToken(project: Project, use: Node): boolean {
  const outer = wrapped(use);
  const holder = ts.isArrayLiteralExpression(outer.parent) ? outer.parent.parent : outer.parent;
  if (ts.isPropertyAssignment(holder))
    return /^(provide|useExisting|inject|exports|token)$/.test(textOfName(holder.name) ?? "");
  const callee =
    callTaking(ts.isArrowFunction(holder) ? holder : outer)?.expression.getText() ?? "";
  return /(^|\.)(Inject|forwardRef|get|resolve|overrideProvider|provided|optional)$/.test(callee);
}

/** The modules that no other imports. */
function rootsOf(project: Project, modules: readonly ClassDeclaration[]): Written["roots"] {
  const isStarted = (use: Node) =>
    /^NestFactory\.create/.test(callTaking(use)?.expression.getText() ?? "") &&
    !project.isTest(use);
  return modules.flatMap(({ name }) =>
    name && project.usesOf(name).some(isStarted)
      ? [[name.getSourceFile().fileName, name.text] as const]
      : [],
  );
}

export function writeModules(
  drafts: Drafts,
  chosen: readonly Part[],
  all: readonly Part[],
  modules: readonly ClassDeclaration[],
): Written {
  const { project } = drafts;
  const taken = new Set<string>();
  const gone: Node[] = [];
  const configs = chosen.flatMap((part) => writePart(drafts, part, taken, gone));
  const moved = new Set(chosen.flatMap(({ providers }) => providers).filter(moves));
  const others = all
    .flatMap(({ providers }) => providers)
    .filter((each) => !moves(each) || !moved.has(each));
  const decorated = stripDecorators(drafts, {
    classes: [...moved].flatMap((provider) => classOf(provider) ?? []),
    kept: new Set(others.map(classOf)),
    isWiring: (decorator) => isWiringDecorator(project, decorator),
    isHarmless: (use) =>
      isToken(project, use) ||
      [...gone, ...[...moved].map(({ at }) => at)].some((node) => isInside(use, node)),
  });
  const roots = rootsOf(project, modules);
  const own = configs.slice(0, 1).map(({ draft, name }) => [draft.path, name] as const);
  return { configs, decorated, doubts: [], roots: roots.length ? roots : own, isInUse: true };
}
