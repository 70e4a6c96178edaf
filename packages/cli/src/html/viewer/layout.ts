// Where a scene's boxes and lines go.
import { graphlib, layout } from "@dagrejs/dagre";
import { groupBy, type Link } from "./model.js";
import type { Box, Scene } from "./scenes.js";

export interface Size {
  readonly width: number;
  readonly height: number;
}
export interface Point {
  readonly x: number;
  readonly y: number;
}
/** By its top left corner. */
export interface Rect extends Point, Size {}

export interface Picture extends Size {
  readonly boxes: ReadonlyMap<Box, Rect>;
  readonly frames: ReadonlyMap<string, Rect>;
  /** Each line as SVG path data. */
  readonly paths: ReadonlyMap<Link, string>;
}

export const TITLE_HEIGHT = 32;
const MARGIN = 14;
const PADDING = 12;
const ROW_GAP = 8;
const COLUMN_GAP = 46;
/** About the room that a box without lines takes in a row. */
const LOOSE_WIDTH = 200;
/** A line that runs backwards meets its boxes this far below the middle, clear of the others. */
const BACK_OFFSET = 8;
/** dagre slows sharply past these. */
const MAX_LINES = 250;
const MAX_BOXES = 200;

export const canLayer = ({ boxes, lines }: Scene): boolean =>
  lines.length <= MAX_LINES && boxes.length <= MAX_BOXES;

const framesOf = ({ boxes }: Scene) =>
  groupBy(
    boxes.filter(({ frame }) => frame !== undefined),
    ({ frame = "" }) => frame,
  );

function pictureOf(parts: Omit<Picture, keyof Size>, lowestLine = 0): Picture {
  const rects = [...parts.boxes.values(), ...parts.frames.values()];
  return {
    ...parts,
    width: rects.reduce((most, { x, width }) => Math.max(most, x + width), 0) + MARGIN + PADDING,
    height: rects.reduce((most, { y, height }) => Math.max(most, y + height), lowestLine) + MARGIN,
  };
}

/** Asks dagre for the centres of the boxes and frames, and the points that each line passes. */
function runDagre(scene: Scene, sizeOf: (box: Box) => Size) {
  const graph = new graphlib.Graph({ compound: true });
  graph.setGraph({ rankdir: "LR", nodesep: ROW_GAP, edgesep: ROW_GAP, ranksep: COLUMN_GAP });
  // dagre keys plain objects by these, so users' names stay out of them.
  const ids = new Map(scene.boxes.map(({ id }, index) => [id, `box${index}`]));
  const idOf = (id: string) => ids.get(id) ?? "";
  const boxes = new Map(scene.boxes.map((box) => [box, { ...sizeOf(box), x: 0, y: 0 }]));
  for (const [{ id }, node] of boxes) graph.setNode(idOf(id), node);
  const frames = [...framesOf(scene)].map(([address, members], index) => {
    const node = { x: 0, y: 0, width: 0, height: 0 };
    graph.setNode(`frame${index}`, node);
    for (const member of members) graph.setParent(idOf(member.id), `frame${index}`);
    return { address, members, node };
  });
  const routes = new Map(scene.lines.map((line) => [line, { points: new Array<Point>() }]));
  // Among equals, dagre puts the last at the top.
  for (const [{ from, to }, route] of [...routes].reverse())
    if (from !== to) graph.setEdge(idOf(from), idOf(to), route);
  layout(graph, { useDynamic: false });
  return { boxes, frames, routes };
}

/** Level through each column, and curved only between columns, where there is no box. */
function pathThrough(stops: readonly (readonly [enter: number, leave: number, y: number])[]) {
  return stops
    .map(([enter, leave, y], index) => {
      if (!index) return `M${leave} ${y}`;
      const [, lastX, lastY] = stops[index - 1];
      // It ends level, so that the arrowhead points at the box.
      const end = index < stops.length - 1 ? enter : enter - Math.sign(enter - lastX) * 7;
      const middle = (lastX + end) / 2;
      return `C${middle} ${lastY} ${middle} ${y} ${end} ${y}H${index < stops.length - 1 ? leave : enter}`;
    })
    .join("");
}

/** In columns, each box left of what it needs. dagre keeps a lane free for a line in each column that it crosses. */
function inColumns(scene: Scene, sizeOf: (box: Box) => Size): Picture {
  const placed = runDagre(scene, sizeOf);
  // dagre leaves no room in a frame for a title, so all that is below a frame's edge moves down.
  const edges = placed.frames.flatMap(({ node: { y, height } }) => [
    { y: y - height / 2, room: TITLE_HEIGHT - ROW_GAP },
    { y: y + height / 2 + 1, room: ROW_GAP },
  ]);
  const rooms = [...groupBy(edges, ({ y, room }) => `${Math.round(y)} ${room}`).values()];
  // A lane may lie above every box, where y is negative.
  const highest = [...placed.routes.values()]
    .flatMap(({ points }) => points)
    .reduce((least, { y }) => Math.min(least, y), 0);
  const yOf = (y: number) =>
    rooms.reduce((sum, [edge]) => sum + (edge.y < y - 0.5 ? edge.room : 0), y - highest + MARGIN);

  // Its columns are far apart round frames, so they are spaced again, each with one width.
  const columns = new Map<number, { left: number; right: number }>();
  const byColumn = groupBy(placed.boxes.values(), ({ x }) => `${Math.round(x)}`);
  let left = MARGIN + PADDING;
  for (const nodes of [...byColumn.values()].sort(([a], [b]) => a.x - b.x)) {
    const right = left + Math.max(...nodes.map(({ width }) => width));
    columns.set(Math.round(nodes[0].x), { left, right });
    // A tall column has steep lines, which need more room to be told apart.
    left = right + COLUMN_GAP + Math.min(nodes.length * 4, COLUMN_GAP * 2);
  }
  const columnAt = (x: number) => columns.get(Math.round(x)) ?? { left: 0, right: 0 };

  const boxes = new Map<Box, Rect>();
  for (const [box, { x, y, height }] of placed.boxes) {
    const { left, right } = columnAt(x);
    boxes.set(box, { x: left, y: yOf(y) - height / 2, width: right - left, height });
  }
  const frames = new Map<string, Rect>();
  for (const { address, members, node } of placed.frames) {
    const rects = members.flatMap((box) => boxes.get(box) ?? []);
    const x = Math.min(...rects.map(({ x }) => x)) - PADDING;
    const right = Math.max(...rects.map(({ x, width }) => x + width)) + PADDING;
    const y = Math.min(...rects.map(({ y }) => y)) - TITLE_HEIGHT;
    const top = Math.min(y, yOf(node.y - node.height / 2));
    const bottom = Math.max(...rects.map(({ y, height }) => y + height)) + PADDING - 2;
    frames.set(address, { x, y: top, width: right - x, height: bottom - top });
  }

  const centres = new Map([...placed.boxes].map(([{ id }, node]) => [id, node]));
  const paths = new Map<Link, string>();
  let lowestLine = 0;
  for (const [line, { points }] of placed.routes) {
    const [from, to] = [centres.get(line.from), centres.get(line.to)];
    if (!from || !to) continue;
    if (from === to) {
      paths.set(line, `M${columnAt(from.x).right} ${yOf(from.y) - 9}c26 -6 26 24 0 18`);
      continue;
    }
    const isBack = to.x < from.x;
    const lanes = points.slice(1, -1).filter(({ x }) => columns.has(Math.round(x)));
    const stops = [from, ...lanes, to].map((point) => {
      const { left, right } = columnAt(point.x);
      const y = yOf(point.y) + (isBack && !lanes.includes(point) ? BACK_OFFSET : 0);
      lowestLine = Math.max(lowestLine, y);
      return isBack ? ([right, left, y] as const) : ([left, right, y] as const);
    });
    paths.set(line, pathThrough(stops));
  }
  return pictureOf({ boxes, frames, paths }, lowestLine);
}

/** In columns, with the boxes that have no line and no frame in rows below. */
export function layered(scene: Scene, sizeOf: (box: Box) => Size): Picture {
  const ends = new Set(scene.lines.flatMap(({ from, to }) => [from, to]));
  const isLoose = ({ id, frame }: Box) => frame === undefined && !ends.has(id);
  const [tied, loose] = [scene.boxes.filter((box) => !isLoose(box)), scene.boxes.filter(isLoose)];
  const above = inColumns({ ...scene, boxes: tied }, sizeOf);
  if (!loose.length) return above;
  const rowWidth = Math.max(above.width, Math.min(loose.length, 5) * LOOSE_WIDTH);
  const below = tiled({ boxes: loose, lines: [] }, sizeOf, rowWidth);
  const moved = [...below.boxes].map(
    ([box, rect]) => [box, { ...rect, y: rect.y + above.height }] as const,
  );
  return pictureOf({ ...above, boxes: new Map([...above.boxes, ...moved]) });
}

/** In rows of a given width, without lines: first the loose boxes, then each frame. */
export function tiled(scene: Scene, sizeOf: (box: Box) => Size, width: number): Picture {
  const [boxes, frames] = [new Map<Box, Rect>(), new Map<string, Rect>()];
  const [left, room] = [MARGIN + PADDING, width - 2 * MARGIN - 3 * PADDING];
  let top = MARGIN;
  function addRows(members: readonly Box[]): void {
    const sizes = members.map(sizeOf);
    const widest = sizes.reduce((most, size) => Math.max(most, size.width), 0);
    const across = Math.max(1, Math.floor((room + PADDING) / (widest + PADDING)));
    const step = Math.max(Math.floor((room + PADDING) / across), widest + PADDING);
    members.forEach((box, index) => {
      const { height } = sizes[index];
      boxes.set(box, { x: left + (index % across) * step, y: top, width: step - PADDING, height });
      if ((index + 1) % across === 0 || index === members.length - 1) top += height + PADDING;
    });
  }
  addRows(scene.boxes.filter(({ frame }) => frame === undefined));
  for (const [address, members] of framesOf(scene)) {
    const y = top;
    top += TITLE_HEIGHT;
    addRows(members);
    frames.set(address, { x: MARGIN, y, width: room + 2 * PADDING, height: top - y });
    top += PADDING;
  }
  return pictureOf({ boxes, frames, paths: new Map() });
}
