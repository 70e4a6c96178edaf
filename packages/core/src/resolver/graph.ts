import type { Recipe } from "../specs/recipe.js";
import type { Field } from "./fields.js";

// Lifetimes, longest first, so that the greater of two is the shorter.
export const SINGLETON = 0;
export const SCOPED = 1;
export const TRANSIENT = 2;
/** As long as the shortest-lived of the dependencies that it used. */
export const INHERITED = -1;

export const NO_SLOT = -1;

/** `gather` is a call that takes its arguments as one array, so that there may be any number. */
export type Op =
  "constant" | "new" | "call" | "gather" | "alias" | "select" | "lazy" | "scopeInput";

/** One step of a build: a field, or an anonymous step inside a field's arguments. */
export interface Node {
  readonly op: Op;
  readonly life: number;
  /** The constant, the class, the function, or a select's branch names. */
  readonly target: unknown;
  readonly deps: readonly number[];
  /** The field that it is, or is part of. */
  readonly field: Field;
  /** Missing on the steps that only assemble an argument. */
  readonly recipe: Recipe | undefined;
  /** Not so for a constant that stands in for an async spec, such as a mock. */
  readonly isAsync: boolean;
  /** Its place in a scope's slots. */
  readonly slot: number;
}

export const NO_DEPS: readonly number[] = [];

/** All nodes are made here, so that they share one shape. */
export const makeNode = (
  op: Op,
  life: number,
  target: unknown,
  deps: readonly number[],
  field: Field,
  recipe?: Recipe,
  slot = NO_SLOT,
): Node => ({
  op,
  life,
  target,
  deps,
  field,
  recipe,
  isAsync: op !== "constant" && !!recipe?.isAsync,
  slot,
});

export const constantNode = (value: unknown, field: Field, recipe?: Recipe): Node =>
  makeNode("constant", SINGLETON, value, NO_DEPS, field, recipe);

/** A plan's nodes, which are shared, with one config's changes laid over them. */
export class Graph {
  constructor(
    readonly base: readonly Node[],
    public slotCount: number,
    /** Inputs and perturbations, by field id. */
    readonly overrides = new Map<number, Node>(),
    /** The nodes that are numbered after `base`. */
    readonly added: Node[] = [],
  ) {}

  get size(): number {
    return this.base.length + this.added.length;
  }

  node(id: number): Node {
    const { base, overrides } = this;
    if (id >= base.length) return this.added[id - base.length];
    return (overrides.size && overrides.get(id)) || base[id];
  }

  add(node: Node): number {
    return this.base.length + this.added.push(node) - 1;
  }

  clone(): Graph {
    return new Graph(this.base, this.slotCount, new Map(this.overrides), [...this.added]);
  }

  /** A field's node beneath any `wrap`. */
  unwrapped(id: number): Node {
    let node = this.node(id);
    while (node.recipe?.kind === "wrap") node = this.node(node.deps[0]);
    return node;
  }

  /** The addresses along a route of nodes; a field's anonymous steps count once. */
  addresses(route: readonly number[]): string[] {
    return route
      .map((id) => this.node(id).field.address)
      .filter((address, step, all) => address !== all[step - 1]);
  }
}
