// Which boxes and lines each view has.
import { groupBy, type Link, type Model } from "./model.js";
import { counted, titleOf } from "./words.js";

export interface Box {
  readonly address: string;
  /** The open module that it is drawn in. */
  readonly frame?: string;
  /** It has one line of text, so that many fit in a column. */
  readonly isSlim?: boolean;
  /** It stands for this many neighbours that there is no room for. */
  readonly more?: number;
}

export interface Scene {
  readonly boxes: readonly Box[];
  /** Between boxes. One may stand for several links. */
  readonly lines: readonly Link[];
  /** The lines that would crowd the picture. Pointing at a box still marks their other ends. */
  readonly leftOut?: readonly Link[];
  readonly note?: string;
}

/** Past this many lines, those to the boxes that most others need are left out. */
const CROWDED_LINES = 50;
const HUB_LINES = 8;
/** How many boxes, and how many slim ones, fit in a column of a laptop's window. */
const COLUMN = 11;
const SLIM_COLUMN = 21;

/** One line for each pair of boxes. It keeps a way only if all its links have it. */
function linesBetween(links: readonly Link[], boxOf: (address: string) => string | undefined) {
  const moved = links.flatMap((link) => {
    const [from, to] = [boxOf(link.from), boxOf(link.to)];
    if (from === undefined || to === undefined) return [];
    return from !== to || from === link.from ? { ...link, from, to } : [];
  });
  return [...groupBy(moved, ({ from, to }) => JSON.stringify([from, to])).values()].map(
    (all): Link => ({
      ...all[0],
      way: all.every(({ way }) => way === all[0].way) ? all[0].way : "eager",
      cycle: all.some(({ cycle }) => cycle),
    }),
  );
}

function withoutHubs(model: Model, scene: Scene): Scene {
  const { boxes, lines } = scene;
  if (lines.length <= CROWDED_LINES) return scene;
  const hubs = [...groupBy(lines, ({ to }) => to)]
    .filter(([, all]) => all.length > HUB_LINES)
    .map(([address]) => address);
  if (!hubs.length) return scene;
  const isLeftOut = ({ to, cycle }: Link) => hubs.includes(to) && !cycle;
  const names = hubs.slice(0, 3).map((address) => titleOf(model.item(address)));
  const rest = hubs.length > names.length ? ` and ${hubs.length - names.length} more` : "";
  return {
    boxes,
    lines: lines.filter((line) => !isLeftOut(line)),
    leftOut: lines.filter(isLeftOut),
    note: `Many need ${names.join(", ")}${rest}, so those lines are left out.`,
  };
}

/** Some modules: each open one as a frame round its fields, and each other as one box. */
function sceneOf(model: Model, modules: string[], open: ReadonlySet<string>, links: Link[]): Scene {
  const boxes = modules.flatMap((module): Box | Box[] => {
    const fields = open.has(module) ? model.fieldsOf(module) : [];
    return fields.length
      ? fields.map(({ address }) => ({ address, frame: module }))
      : { address: module };
  });
  const drawn = new Set(boxes.map(({ address }) => address));
  const boxOf = (address: string) => [address, model.moduleOf(address)].find((at) => drawn.has(at));
  return withoutHubs(model, { boxes, lines: linesBetween(links, boxOf) });
}

/** A module of fields is tied to the others by what they need. One without any has only its children. */
const isDrawn = (model: Model, { way, from }: Link) =>
  way !== "holds" || (from !== "" && !model.fieldsOf(from).length);

export function overview(model: Model, open: ReadonlySet<string>): Scene {
  const modules = model.data.modules
    .map(({ address }) => address)
    .filter((address) => address !== "" || model.fieldsOf(address).length);
  const links = model.links.filter((link) => isDrawn(model, link));
  return sceneOf(model, modules, open, links);
}

/** A module's fields, between the modules that need them and those that they need. */
export function aroundModule(model: Model, module: string): Scene {
  const endsOf = ({ from, to }: Link) => [model.moduleOf(from), model.moduleOf(to)];
  const links = model.links.filter(
    (link) => endsOf(link).includes(module) && (isDrawn(model, link) || link.from === module),
  );
  const modules = new Set([module, ...links.flatMap(endsOf)]);
  return sceneOf(model, [...modules], new Set([module]), links);
}

/**
 * A field, what needs it and what it needs, each to some steps, with its cycle if it has one.
 * A walk never turns round, or one logger would bring in the whole application.
 */
export function aroundField(model: Model, address: string, steps: number): Scene {
  const boxes = new Map<string, Box>([[address, { address }]]);
  const lines = new Set(model.cycleThrough(address));
  for (const { to } of lines) boxes.set(to, { address: to });
  const notes: string[] = [];
  for (const [linksAt, far] of [
    [model.needs, "to"],
    [model.neededBy, "from"],
  ] as const) {
    for (let step = 0, level = [address]; step < steps; step++) {
      const links = level.flatMap((at) => linksAt(at)).filter(({ way }) => way !== "holds");
      const found = [...new Set(links.map((link) => link[far]))].filter((at) => !boxes.has(at));
      const isSlim = found.length > COLUMN;
      level = found.slice(0, SLIM_COLUMN);
      for (const at of level) boxes.set(at, { address: at, isSlim });
      if (found.length > level.length) {
        const last = level[level.length - 1];
        boxes.set(last, { address: last, isSlim, more: found.length - level.length + 1 });
        notes.push(
          `${far === "to" ? "It needs" : "It is needed by"} ${counted(links.length, "field")}.`,
        );
      }
      for (const link of links) if (boxes.has(link[far])) lines.add(link);
    }
  }
  const note = notes.length ? `${notes.join(" ")} The panel lists them all.` : undefined;
  return { boxes: [...boxes.values()], lines: [...lines], note };
}
