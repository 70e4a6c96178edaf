import { components } from "../../../core/src/internal.js";
import type { Graph } from "../../../inspect/src/graph.js";
import { arrange, extentOf, type Link, type Point, type Shape, type Size } from "./arrange.js";
import { FIELD_SIZE } from "./style.js";

/** Each config is laid out alone, which stays quick. The page places the configs, as they open and close. */
export interface Layout {
  /** By node, its centre from the top left corner of its config. */
  readonly fields: readonly Point[];
  /** By config, the room that its fields take. */
  readonly extents: readonly Size[];
  readonly configs: Shape;
}

function shapeOf(count: number, links: readonly Link[]): Shape {
  const needs = Array.from({ length: count }, (): number[] => []);
  for (const [from, to] of links) needs[from].push(to);
  const { rank } = components(count, needs.keys(), (index) => needs[index]);
  return { links, order: [...needs.keys()].sort((a, b) => rank[a] - rank[b]) };
}

export function layOut({ configs, nodes, edges }: Graph): Layout {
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
  const inner = groups.map(({ sizes, links }) =>
    arrange(sizes, shapeOf(sizes.length, links), { rankdir: "LR", ranksep: 50, nodesep: 17 }),
  );
  return {
    fields: [...places.values()].map(({ group, index }) => {
      const { x, y } = inner[group][index];
      return { x: Math.round(x), y: Math.round(y) };
    }),
    extents: groups.map(({ sizes }, group) => extentOf(sizes, inner[group])),
    configs: shapeOf(configs.length, [...between.values()]),
  };
}
