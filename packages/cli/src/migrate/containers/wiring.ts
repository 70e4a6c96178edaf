// Sorts a project's bindings into those that can share a config, and moves the largest group of each container.
import { specifiersIn } from "../../../../checks/src/edit/specifiers.js";
import { ts } from "../../../../checks/src/compiler.js";
import { classOf, groupBy, moves, type Remark } from "../model.js";
import type { Wiring, Written } from "../plan.js";
import type { Project } from "../source/project.js";
import { stripDecorators } from "../write/decorators.js";
import type { Drafts } from "../write/draft.js";
import type { Binding, Dialect, Library } from "./dialect.js";
import { listsAmong, NO_MEMBER } from "./lists.js";
import { Places, type Identity } from "./places.js";
import { readContainers } from "./read.js";
import { lineOf, Unit } from "./unit.js";
import { UnitWriter } from "./write.js";

function addApart(unit: Unit, apart: readonly Binding[]): void {
  unit.lists.push(...listsAmong(unit, apart));
  for (const each of apart)
    if (!unit.lists.some(({ members }) => members.includes(each)))
      each.stays ??= `it is bound apart from the rest, which are at ${lineOf(unit.bindings[0].at)}`;
}

function unitsOf(places: Places, library: Library, own: readonly Binding[]): Unit[] {
  const { project, found } = places;
  const placed = new Map(found.bindings.map((binding) => [binding, places.placeOf(binding)]));
  const identityOf = (binding: Binding): Identity | undefined => {
    const place = placed.get(binding);
    return place ? places.identityOf(place.receiver) : "global";
  };
  const keyOf = (binding: Binding) => {
    const place = placed.get(binding);
    if (!place || (identityOf(binding) === "global" && ts.isSourceFile(place.body)))
      return "global";
    return `${lineOf(place.body)} ${place.body.pos} ${place.receiver.getText()}`;
  };
  for (const binding of own)
    if (binding.call && !placed.get(binding))
      binding.stays ??=
        "it is bound only sometimes, or by a module that is not loaded in exactly one place";
  const groups = [
    ...groupBy(
      own.filter((each) => !each.call || placed.get(each)),
      keyOf,
    ).values(),
  ];
  const isAsked = found.lookups.some(
    ({ call }) => project.isChosen(call.node) && places.identityOf(call.receiver) === "global",
  );
  if (!groups.length && isAsked) return [new Unit(places, library, "global", placed, [])];

  const units: Unit[] = [];
  const sizeOf = (members: readonly Binding[]) =>
    members.filter(({ recipe }) => recipe?.kind !== "alias").length;
  for (const members of groups.sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const identity = identityOf(members[0]);
    const larger = units.find((unit) => places.areRelated(unit.identity, identity));
    if (!larger) units.push(new Unit(places, library, identity, placed, members));
    else addApart(larger, members);
  }
  return units;
}

function write(
  drafts: Drafts,
  places: Places,
  library: Library,
  units: readonly Unit[],
  all: readonly Binding[],
): Written {
  const taken = new Set<string>();
  for (const unit of units) unit.holdBackSiblings();
  for (const { lists } of units.filter(({ bindings }) => !bindings.some(moves)))
    for (const each of lists.flatMap(({ members }) => members)) each.stays ??= NO_MEMBER;
  const writers = units
    .filter(({ bindings }) => bindings.some(moves))
    .map((unit) => new UnitWriter(drafts, unit, taken));
  for (const writer of writers) writer.write();

  const { found } = places;
  const moved = new Set<Binding>(writers.flatMap(({ unit }) => unit.bindings.filter(moves)));
  const others = [...all, ...found.bindings].filter((each) => !moved.has(each));
  const isInUse =
    others.length > 0 ||
    writers.some(({ isShared }) => isShared) ||
    found.containers.length > writers.length;
  const asTokens = [...found.lookups, ...found.pins].flatMap(({ call }) => call.node.arguments[0]);
  const bound = new Set([...moved].map(({ token }) => token.type));
  const mayBuild = isInUse && units.some(({ defaults }) => defaults?.buildsUnbound !== false);
  const asked = [...found.askedFor, ...found.lookups.map(({ need }) => need.token.type)];
  const unbound = mayBuild ? asked.filter((type) => !bound.has(type)) : [];
  const decorated = stripDecorators(drafts, {
    classes: [...moved].flatMap((binding) => classOf(binding) ?? []),
    kept: new Set([...others.filter(({ factory }) => !factory).map(classOf), ...unbound]),
    isWiring: (decorator) => library.isWiring(decorator),
    isHarmless: (use) =>
      !isInUse ||
      !!ts.findAncestor(use, (at) => ts.isDecorator(at) && !ts.isClassLike(at.parent)) ||
      asTokens.some((node) => node === use) ||
      writers.some(({ gone }) => ts.findAncestor(use, (at) => gone.has(at))),
  });
  const doubts: Remark[] = writers.flatMap((writer) => writer.doubts);
  const configs = writers.map(({ config }) => config);
  return {
    configs,
    decorated,
    doubts,
    isInUse,
    roots: configs.map(({ draft, name }) => [draft.path, name]),
  };
}

export function containerWiring(project: Project, dialect: Dialect): Wiring | undefined {
  const imports = (from: string) => (file: Project["files"][number]) =>
    specifiersIn(file).some(({ text }) => text === from);
  const sample = project.files.find(imports(dialect.package));
  if (!sample) return undefined;
  const library = dialect.open(project, sample);
  const found = readContainers(project, dialect, library);
  const places = new Places(project, dialect, found);
  // A token that is a variable is bound for someone else, as a plugin's is.
  const own = found.bindings.filter(({ at, token }) => project.isChosen(at) && token.isKnown);
  const isBegun = own.some(({ at }) => imports("specwire")(at.getSourceFile()));
  const isLeft = ({ at, factory }: Binding) =>
    !imports("specwire")(at.getSourceFile()) || !/\.config\./.test(factory?.getText() ?? "");
  if (isBegun)
    for (const each of own)
      each.stays = "a config is in use already; add to it with `specwire fix --add`";
  const units = isBegun ? [] : unitsOf(places, library, own);
  const providers = [
    ...new Set([...own.filter(isLeft), ...units.flatMap(({ bindings }) => bindings)]),
  ];
  if (!providers.length && !isBegun) return undefined;
  return {
    library: dialect.name,
    providers,
    write: (drafts) => write(drafts, places, library, units, providers),
  };
}
