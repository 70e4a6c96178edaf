import { graphlib, layout } from "@dagrejs/dagre";
import { components } from "../../../core/src/internal.js";
import type { Graph } from "../../../inspect/src/graph.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}
export interface Size {
  readonly width: number;
  readonly height: number;
}
type Link = readonly [from: number, to: number];

export const FIELD_SIZE: Size = { width: 190, height: 44 };
const GROUP_MARGIN = 40;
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

const extentOf = (sizes: readonly Size[], points: readonly Point[]): Size => ({
  width: points.reduce((most, { x }, index) => Math.max(most, x + sizes[index].width / 2), 0),
  height: points.reduce((most, { y }, index) => Math.max(most, y + sizes[index].height / 2), 0),
});

/** The centres of some boxes: in layers, dependents before what they need, or in rows where layers make a ribbon. */
function arrange(
  sizes: readonly Size[],
  links: readonly Link[],
  gap: number,
  rankdir: "LR" | "TB",
): Point[] {
  const needs = sizes.map((): number[] => []);
  for (const [from, to] of links) needs[from].push(to);
  const { rank } = components(sizes.length, sizes.keys(), (index) => needs[index]);
  const order = [...sizes.keys()].sort((a, b) => rank[a] - rank[b]);
  const depth = sizes.map(() => 0);
  for (const index of order)
    for (const to of needs[index]) depth[index] = Math.max(depth[index], depth[to] + 1);
  order.reverse();
  if (sizes.length > MAX_LAYERED) return inRows(sizes, order, gap);

  const layered = new graphlib.Graph()
    .setGraph({ rankdir, nodesep: gap / 3, ranksep: gap })
    .setDefaultEdgeLabel(() => ({}));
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
  return isRibbon ? inRows(sizes, order, gap) : boxes;
}

/** The centre of each node. Each config is laid out alone, then the configs as boxes, which stays quick. */
export function layOut({ configs, nodes, edges }: Graph): Point[] {
  const groupOf = new Map(configs.map(({ address }, index) => [address, index]));
  const groups = configs.map(() => ({ sizes: new Array<Size>(), links: new Array<Link>() }));
  const places = new Map(
    nodes.map(({ address, config }) => {
      const group = groupOf.get(config) ?? 0;
      return [address, { group, index: groups[group].sizes.push(FIELD_SIZE) - 1 }];
    }),
  );
  const between = new Map<string, Link>();
  for (const edge of edges) {
    const [from, to] = [places.get(edge.from), places.get(edge.to)];
    if (!from || !to) continue;
    if (from.group === to.group) groups[from.group].links.push([from.index, to.index]);
    else between.set(`${from.group} ${to.group}`, [from.group, to.group]);
  }
  const inner = groups.map(({ sizes, links }) => arrange(sizes, links, 50, "LR"));
  const extents = groups.map(({ sizes }, group) => extentOf(sizes, inner[group]));
  const boxes = extents.map(({ width, height }) => ({
    width: width + 2 * GROUP_MARGIN,
    height: height + 2 * GROUP_MARGIN,
  }));
  // Downwards, across the layers inside, so that edges between configs do not run along rows of fields.
  const centres = arrange(boxes, [...between.values()], 70, "TB");
  return [...places.values()].map(({ group, index }) => ({
    x: Math.round(centres[group].x - extents[group].width / 2 + inner[group][index].x),
    y: Math.round(centres[group].y - extents[group].height / 2 + inner[group][index].y),
  }));
}
