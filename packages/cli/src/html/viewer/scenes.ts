// Which boxes and lines each view has.
import { groupBy, type Link, type Model } from "./model.js";
import { counted, titleOf } from "./words.js";

export interface Box {
  /** What lines call it: its address, unless that has two boxes. */
  readonly id: string;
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

const boxAt = (address: string, more?: Partial<Box>): Box => ({ id: address, address, ...more });

/** One line for each pair of boxes. It keeps a way only if all its links have it. */
function linesBetween(
  links: readonly Link[],
  boxOf: (address: string, side: "from" | "to") => string | undefined,
) {
  const moved = links.flatMap((link) => {
    const [from, to] = [boxOf(link.from, "from"), boxOf(link.to, "to")];
    if (from === undefined || to === undefined) return [];
    return from !== to || from === link.from ? { ...link, from, to } : [];
  });
  return [...groupBy(moved, ({ from, to }) => JSON.stringify([from, to])).values()].map(
    (all): Link => ({
      ...all[0],
      way: all.every(({ way }) => way === all[0].way) ? all[0].way : "eager",
      count: all.length,
      cycle: all.some(({ cycle }) => cycle),
    }),
  );
}

function withoutHubs(model: Model, scene: Scene): Scene {
  const { boxes, lines } = scene;
  if (lines.length <= CROWDED_LINES) return scene;
  const hubs = [...groupBy(lines, ({ to }) => to)]
    .filter(([, all]) => all.length > HUB_LINES)
    .map(([id]) => id);
  if (!hubs.length) return scene;
  const isLeftOut = ({ to, cycle }: Link) => hubs.includes(to) && !cycle;
  const names = boxes
    .filter(({ id }) => hubs.includes(id))
    .slice(0, 3)
    .map(({ address }) => titleOf(model.item(address)));
  const rest = hubs.length > names.length ? ` and ${hubs.length - names.length} more` : "";
  return {
    boxes,
    lines: lines.filter((line) => !isLeftOut(line)),
    leftOut: lines.filter(isLeftOut),
    note: `Lines to what many need are left out: ${names.join(", ")}${rest}.`,
  };
}

/** Keeps the lines of cycles, and from each box the few that stand for the most links. */
export function strongest({ boxes, lines, leftOut = [] }: Scene, limit: number): Scene {
  const all = [...lines, ...leftOut];
  const kept = new Set(
    [...groupBy(all, ({ from }) => from).values()].flatMap((own) =>
      own
        .sort((a, b) => (b.count ?? 1) - (a.count ?? 1))
        .filter(({ cycle }, index) => index < limit || cycle),
    ),
  );
  return {
    boxes,
    lines: [...kept],
    leftOut: all.filter((line) => !kept.has(line)),
    note: `Only ${kept.size} of ${all.length} lines are drawn: each module's most used.`,
  };
}

/** An open module is a frame round its fields, and any other is one box. */
function boxesOf(model: Model, module: string, isOpen: boolean): Box[] {
  const fields = isOpen ? model.fieldsOf(module) : [];
  return fields.length
    ? fields.map(({ address }) => boxAt(address, { frame: module }))
    : [boxAt(module)];
}

/** A module of fields is tied to the others by what they need. One without any has only its children. */
const isDrawn = (model: Model, { way, from }: Link) =>
  way !== "holds" || !model.fieldsOf(from).length;

export function overview(model: Model, open: ReadonlySet<string>): Scene {
  const boxes = model.data.modules
    .filter(({ address }) => address !== "" || model.fieldsOf(address).length)
    .flatMap(({ address }) => boxesOf(model, address, open.has(address)));
  const ids = new Set(boxes.map(({ id }) => id));
  const boxOf = (address: string) => [address, model.moduleOf(address)].find((at) => ids.has(at));
  const links = model.links.filter((link) => isDrawn(model, link));
  return withoutHubs(model, { boxes, lines: linesBetween(links, boxOf) });
}

/**
 * A module's fields, between the modules that need them and those that they need. A module that does
 * both stands on each side, as one box would suggest a cycle.
 */
export function aroundModule(model: Model, module: string): Scene {
  const boxes = new Map(boxesOf(model, module, true).map((box) => [box.id, box]));
  const isInside = (address: string) => model.moduleOf(address) === module;
  const links = model.links.filter(
    (link) => (isInside(link.from) || isInside(link.to)) && isDrawn(model, link),
  );
  const lines = linesBetween(links, (end, side) => {
    if (isInside(end)) return boxes.has(end) ? end : undefined;
    const address = model.moduleOf(end);
    const id = `${side} ${address}`;
    boxes.set(id, { id, address, isSlim: true });
    return id;
  });
  const ends = new Set(lines.flatMap(({ from, to }) => [from, to]));
  const drawn = [...boxes.values()].filter(({ id, address }) => isInside(address) || ends.has(id));
  return withoutHubs(model, { boxes: drawn, lines });
}

/**
 * A field, what needs it and what it needs, each to some steps, with its cycle if it has one.
 * A walk never turns round, or one logger would bring in the whole application.
 */
export function aroundField(model: Model, address: string, steps: number): Scene {
  const boxes = new Map<string, Box>([[address, boxAt(address)]]);
  const lines = new Set(model.cycleThrough(address));
  for (const { to } of lines) boxes.set(to, boxAt(to));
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
      for (const at of level) boxes.set(at, boxAt(at, { isSlim }));
      if (found.length > level.length) {
        const last = level[level.length - 1];
        boxes.set(last, boxAt(last, { isSlim, more: found.length - level.length + 1 }));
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
