// The page's data, indexed. Fields and modules share one space of addresses.
import type { PageData, PageEdge, PageField, PageModule } from "../facts.js";

/** How one item needs another. A module `holds` its children, and needs the fields that its `when` reads. */
export type Way = "eager" | "lazy" | "current" | "branch" | "when" | "holds";

export interface Link {
  readonly from: string;
  readonly to: string;
  readonly way: Way;
  readonly cycle?: boolean;
  readonly branches?: readonly string[];
  /** For a line, how many links it stands for. */
  readonly count?: number;
}

export type Item = PageField | PageModule;
export const isField = (item: Item): item is PageField => "kind" in item;

export function groupBy<T>(all: Iterable<T>, keyOf: (one: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const one of all) if (!groups.get(keyOf(one))?.push(one)) groups.set(keyOf(one), [one]);
  return groups;
}

const wayOf = ({ current, lazy, branches }: PageEdge): Way =>
  current ? "current" : lazy ? "lazy" : branches ? "branch" : "eager";

export class Model {
  readonly links: readonly Link[];
  readonly #items: Map<string, Item>;
  readonly #fields: Map<string, PageField[]>;
  readonly #from: Map<string, Link[]>;
  readonly #to: Map<string, Link[]>;

  constructor(readonly data: PageData) {
    const { modules, fields, edges } = data;
    this.#items = new Map([...modules, ...fields].map((item) => [item.address, item]));
    this.#fields = groupBy(fields, ({ config }) => config);
    this.links = [
      ...edges.map((edge) => ({ ...edge, way: wayOf(edge) })),
      ...modules.flatMap(({ address, when = [] }): Link[] => [
        ...when.map((to): Link => ({ from: address, to, way: "when" })),
        { from: this.#parentOf(address), to: address, way: "holds" },
      ]),
      // `--focus` may have left out a switch, and nothing holds the root.
    ].filter(({ from, to }) => this.has(from) && this.has(to) && to !== "");
    this.#from = groupBy(this.links, ({ from }) => from);
    this.#to = groupBy(this.links, ({ to }) => to);
  }

  #parentOf(address: string): string {
    const parent = address.slice(0, Math.max(address.lastIndexOf("."), 0));
    return this.has(parent) ? parent : this.#parentOf(parent);
  }

  has = (address: string): boolean => this.#items.has(address);
  /** An unknown address gives the root. */
  item = (address: string): Item => this.#items.get(address) ?? this.data.modules[0];
  fieldsOf = (module: string): readonly PageField[] => this.#fields.get(module) ?? [];
  needs = (address: string): readonly Link[] => this.#from.get(address) ?? [];
  neededBy = (address: string): readonly Link[] => this.#to.get(address) ?? [];

  /** The module that owns a field, or the module itself. */
  moduleOf(address: string): string {
    const item = this.item(address);
    return isField(item) ? item.config : address;
  }

  /** The links of a shortest cycle from a field back to itself, or none. */
  cycleThrough(address: string): Link[] {
    const next = (at: string) => this.needs(at).filter(({ cycle }) => cycle);
    return shortestWalk(address, next, "to", address);
  }

  /**
   * The links that lead to a field from one that nothing needs, or none. Of several such fields it takes
   * the one that needs the most, which is likely to be where the program starts.
   */
  reasonFor(address: string): Link[] {
    const users = (at: string) =>
      this.neededBy(at).filter(({ way, from }) => way !== "when" && !this.item(from).off);
    const eager = (at: string) => users(at).filter(({ way }) => way === "eager");
    // A route that is certain to build it explains more than a shorter one that may.
    const surest = (at: string) => (eager(at).length ? eager(at) : users(at));
    // Where `lazy` closes a cycle at the top, every field is needed, so only eager links count.
    for (const next of [surest, eager]) {
      const starts = [...reached(address, next, "from")]
        .filter((at) => at !== address && !next(at).length)
        .map((at) => ({ at, size: reached(at, this.needs, "to").size }))
        .sort((a, b) => b.size - a.size);
      if (starts.length) return shortestWalk(address, next, "from", starts[0].at).reverse();
    }
    return [];
  }
}

type LinksAt = (address: string) => readonly Link[];

function reached(start: string, linksAt: LinksAt, far: "from" | "to"): Set<string> {
  const found = new Set([start]);
  for (const at of found) for (const link of linksAt(at)) found.add(link[far]);
  return found;
}

function shortestWalk(start: string, linksAt: LinksAt, far: "from" | "to", end: string): Link[] {
  const near = far === "to" ? "from" : "to";
  const cameBy = new Map<string, Link | undefined>([[start, undefined]]);
  for (const at of cameBy.keys()) {
    for (const link of linksAt(at)) {
      if (link[far] === end) {
        const walk = [link];
        for (let step = cameBy.get(at); step; step = cameBy.get(step[near])) walk.push(step);
        return walk.reverse();
      }
      if (!cameBy.has(link[far])) cameBy.set(link[far], link);
    }
  }
  return [];
}
