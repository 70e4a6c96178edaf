// Runs in the command, for the fields of each config, and in the page, for the configs.
import { graphlib, layout } from "@dagrejs/dagre";

export interface Point {
  readonly x: number;
  readonly y: number;
}
export interface Size {
  readonly width: number;
  readonly height: number;
}
export type Link = readonly [from: number, to: number];

/** Boxes by their index: what each needs, and an order that has dependencies first. */
export interface Shape {
  readonly links: readonly Link[];
  readonly order: readonly number[];
}

/** In dagre's terms: the way that layers follow each other, the gap between them, and the gap inside one. */
export interface Spacing {
  readonly rankdir: "LR" | "TB";
  readonly ranksep: number;
  readonly nodesep: number;
}

const MAX_ROW_GAP = 70;
/** dagre adds a hidden node for each rank that an edge crosses, and slows sharply past this many. */
const MAX_CROSSED_RANKS = 1500;
/** dagre recurses on the length of a chain. */
const MAX_LAYERED = 2000;

function inRows(sizes: readonly Size[], order: readonly number[], gap: number): Point[] {
  const limit = Math.sqrt(
    sizes.reduce((area, { width, height }) => area + (width + gap) * (height + gap), 0) * 1.6,
  );
  const points: Point[] = [];
  let [x, y, rowHeight] = [0, 0, 0];
  for (const index of order) {
    const { width, height } = sizes[index];
    if (x && x + width > limit) [x, y, rowHeight] = [0, y + rowHeight + gap, 0];
    points[index] = { x: x + width / 2, y: y + height / 2 };
    x += width + gap;
    rowHeight = Math.max(rowHeight, height);
  }
  return points;
}

export const extentOf = (sizes: readonly Size[], points: readonly Point[]): Size => ({
  width: points.reduce((most, { x }, index) => Math.max(most, x + sizes[index].width / 2), 0),
  height: points.reduce((most, { y }, index) => Math.max(most, y + sizes[index].height / 2), 0),
});

/** The centres of some boxes: in layers, dependents before what they need, or in rows where layers make a ribbon. */
export function arrange(
  sizes: readonly Size[],
  { links, order }: Shape,
  spacing: Spacing,
): Point[] {
  const gap = Math.min(spacing.ranksep, MAX_ROW_GAP);
  const needs = sizes.map((): number[] => []);
  for (const [from, to] of links) needs[from].push(to);
  const depth = sizes.map(() => 0);
  for (const index of order)
    for (const to of needs[index]) depth[index] = Math.max(depth[index], depth[to] + 1);
  if (sizes.length > MAX_LAYERED) return inRows(sizes, order.toReversed(), gap);

  const layered = new graphlib.Graph().setGraph({ ...spacing }).setDefaultEdgeLabel(() => ({}));
  const boxes = sizes.map((size) => ({ ...size, x: 0, y: 0 }));
  boxes.forEach((box, index) => layered.setNode(`${index}`, box));
  // The shortest edges shape the layout; the rest are only drawn.
  const span = ([from, to]: Link) => Math.max(1, depth[from] - depth[to]);
  let budget = MAX_CROSSED_RANKS;
  for (const link of links.filter(([from, to]) => from !== to).sort((a, b) => span(a) - span(b))) {
    if ((budget -= span(link)) >= 0) layered.setEdge(`${link[0]}`, `${link[1]}`);
  }
  layout(layered);
  const { width, height } = extentOf(sizes, boxes);
  const isRibbon = Math.max(width, height) > 4000 && Math.max(width / height, height / width) > 5;
  return isRibbon ? inRows(sizes, order.toReversed(), gap) : boxes;
}
