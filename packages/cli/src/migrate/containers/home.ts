// Which files a unit's config and container go in, and at which line the container is made.
import { existsSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import type {
  Expression,
  Identifier,
  Node,
  SourceFile,
  Statement,
  VariableStatement,
} from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { isInType } from "../../../../checks/src/syntax.js";
import { specifiersIn } from "../../../../checks/src/edit/specifiers.js";
import {
  functionRound,
  isFunction,
  isInside,
  unwrapped,
  walk,
} from "../../../../checks/src/syntax.js";
import { classOf, groupBy, moves } from "../model.js";
import { isExported, type Project } from "../source/project.js";
import { tokenOf } from "../source/values.js";
import type { Draft, Drafts } from "../write/draft.js";
import { fileNamedBy } from "../write/find-import.js";
import type { Binding } from "./dialect.js";
import type { Place } from "./places.js";
import { statementOf } from "./read.js";
import type { Unit } from "./unit.js";

export interface Home {
  /** The file that makes the container. */
  readonly draft: Draft;
  /** The one with the config class. */
  readonly configDraft: Draft;
  /** Absent if the container is made in a new file. */
  readonly place?: Place;
  /** The statements of its body that run before the old container is first used. */
  readonly early: readonly Statement[];
  /** Those that make the moved bindings, in any file. */
  readonly tops: ReadonlySet<Statement>;
  /** The one after which the container is made. */
  readonly last?: Statement;
  /** The old container's declaration, if the new one can take its place. */
  readonly variable?: VariableStatement;
  /** Whether it is tsyringe's global container, filled as files load. */
  readonly isGlobal: boolean;
  /** The files that load before the container exists, so that they cannot newly import it. */
  readonly loaded: ReadonlySet<SourceFile>;
  /** Every mention of the old container that is known to be one. */
  readonly mentions: readonly Expression[];
}

export function filesLoadedBy(project: Project, starts: readonly SourceFile[]): Set<SourceFile> {
  const loaded = new Set(starts);
  for (const file of loaded)
    for (const specifier of specifiersIn(file)) {
      const isType =
        ts.isImportDeclaration(specifier.parent) && specifier.parent.importClause?.isTypeOnly;
      const named = isType ? undefined : fileNamedBy(project, specifier);
      if (named && project.owns(named)) loaded.add(named);
    }
  return loaded;
}

function mentionsOf(unit: Unit, place: Place | undefined): Expression[] {
  const { identity, places } = unit;
  const { project } = places;
  if (identity && identity !== "global" && ts.isIdentifier(identity.name))
    return project.mentionsOf(identity.name);
  const whole = (name: Identifier) =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
  if (identity) {
    const isGlobal = (name: Identifier) =>
      unit.isOwn(ts.isImportSpecifier(name.parent) ? name.parent.name : whole(name));
    const name = project.named("container").find(isGlobal);
    return name ? project.mentionsOf(name).map(whole) : [];
  }
  const found: Expression[] = [];
  if (place)
    walk(place.body, (node) => {
      if (node.kind === place.receiver.kind && ts.isExpression(node) && unit.isOwn(node))
        found.push(node);
    });
  return found;
}

function freePath(folder: string, stems: readonly string[], ending: string): string {
  for (let count = 1; ; count++) {
    const paths = stems.map((stem) => join(folder, `${stem}${count > 1 ? count : ""}${ending}`));
    const free = paths.find((path) => !existsSync(path));
    if (free) return free;
  }
}

/** Whether loading the file does more than declare things and bind them. `specwire check` loads a config's file. */
function runsSomething(unit: Unit, file: SourceFile): boolean {
  const wiring = new Set<Node>([...unit.placed.values()].flatMap((place) => place?.top ?? []));
  const bound = unit.visible.map(({ at }) => at);
  const isLookup = (node: Node) => unit.lookups.some(({ call }) => call.node === node);
  return file.statements.some((statement) => {
    if (wiring.has(statement) || bound.some((at) => isInside(at, statement) && !functionRound(at)))
      return false;
    let isFound = ts.isExpressionStatement(statement);
    walk(statement, (node) => ((isFound ||= isLookup(node)), !isFunction(node)));
    return isFound;
  });
}

function earlyStatements(
  unit: Unit,
  { body }: Place,
  mentions: readonly Expression[],
): Statement[] {
  const places = [...unit.placed.values()].filter((place) => !!place);
  const binding = new Set<Node>([
    ...unit.visible.flatMap(({ call }) => (call ? [call.node.expression] : [])),
    ...places.flatMap(({ steps }) => steps.map(({ use }) => statementOf(use))),
  ]);
  const deferred = unit.visible.flatMap(({ factory }) => factory ?? []);
  const uses = mentions.filter(
    (node) =>
      !isExported(node) &&
      !isInType(node) &&
      !ts.findAncestor(node, (at) => binding.has(at) || deferred.some((each) => each === at)),
  );
  const first = Math.min(
    ...unit.bindings
      .filter(moves)
      .map((each) => unit.placed.get(each))
      .map((place) => (place?.body === body ? place.top.pos : Infinity)),
  );
  const end = body.statements.findIndex(
    (statement) =>
      statement.pos >= first &&
      !ts.isFunctionDeclaration(statement) &&
      uses.some((use) => isInside(use, statement)),
  );
  return body.statements.slice(0, end < 0 ? undefined : end);
}

/** Its value, unless that is the same whenever and however often it is computed. */
export function computedValueOf(project: Project, { recipe }: Binding): Expression | undefined {
  if (recipe?.kind !== "value") return undefined;
  const value = unwrapped(recipe.value);
  const isConstant =
    ts.isLiteralExpression(value) ||
    isFunction(value) ||
    /^(true|false|null|undefined)$/.test(value.getText()) ||
    (!ts.isCallExpression(value) && tokenOf(project, value).isKnown);
  return isConstant ? undefined : recipe.value;
}

/** As early as the values allow, and then past the bindings that follow, so that it stands where they did. */
function lastStatement(unit: Unit, early: readonly Statement[], tops: ReadonlySet<Statement>) {
  const computing = unit.bindings
    .filter((binding) => moves(binding) && computedValueOf(unit.places.project, binding))
    .map((binding) => unit.placed.get(binding)?.top);
  const lastValue = early.findLastIndex((each) => computing.includes(each));
  let at = lastValue < 0 ? early.findIndex((each) => tops.has(each)) : lastValue;
  while (at >= 0 && tops.has(early[at + 1])) at++;
  return early.at(at < 0 ? Infinity : at);
}

function variableOf({ identity }: Unit, { body }: Place): VariableStatement | undefined {
  const statement =
    identity && identity !== "global" && identity.initializer && identity.parent.parent;
  const isAlone =
    statement &&
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length === 1;
  return isAlone && statement.parent === body ? statement : undefined;
}

export function homeOf(drafts: Drafts, unit: Unit): Home {
  const { project } = drafts;
  const moving = unit.bindings.filter(moves);
  const places = moving.flatMap((binding) => unit.placed.get(binding) ?? []);
  const [largest] = [...groupBy(places, ({ body }) => body).values()].sort(
    (a, b) => b.length - a.length,
  );
  const place: Place | undefined = largest?.[0];
  const tops = new Set(places.map(({ top }) => top));
  const mentions = mentionsOf(unit, place);
  const asker = mentions.find((node) => project.isChosen(node));
  const file = (place?.top ?? asker ?? moving[0].at).getSourceFile();
  const classFiles = moving.flatMap((binding) => classOf(binding)?.getSourceFile() ?? []);
  const loaded = filesLoadedBy(project, classFiles);
  const isEntry = runsSomething(unit, file);
  const newFile = (...stems: string[]) =>
    drafts.create(
      freePath(dirname(file.fileName), stems, extname(file.fileName).replace("x", "")),
      file,
    );

  // Other files will import the container, and must not start the application by that.
  const isGlobal = unit.identity === "global" && (!place || ts.isSourceFile(place.body));
  const isAskedElsewhere = mentions.some(
    (node) => node.getSourceFile() !== file && !loaded.has(node.getSourceFile()),
  );
  if (!place || (isGlobal && isEntry && isAskedElsewhere && !loaded.has(file))) {
    const draft = newFile("container", "app.container");
    return { draft, configDraft: draft, early: [], tops, isGlobal, loaded, mentions };
  }
  const draft = drafts.of(file);
  const configDraft = isEntry && !loaded.has(file) ? newFile("app.config", "wiring") : draft;
  const imported = specifiersIn(file)
    .flatMap((each) => fileNamedBy(project, each) ?? [])
    .filter((each) => project.owns(each));
  const early = earlyStatements(unit, place, mentions);
  const [last, variable] = [lastStatement(unit, early, tops), variableOf(unit, place)];
  return {
    draft,
    configDraft,
    place,
    early,
    tops,
    last,
    variable,
    isGlobal,
    mentions,
    loaded: filesLoadedBy(project, [...classFiles, ...imported]),
  };
}
