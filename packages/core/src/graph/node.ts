import { NONE } from "../objects.js";
import type { Assembly } from "../selectors/assembly.js";
import type { Recipe } from "../specs/recipe.js";
import type { Field } from "./fields.js";
import type { Kind } from "./kind.js";

/** Kept by the container. */
export const SINGLETON = 0;
/** Kept by a scope: the one with the node's `scope` as its name, or else an unnamed one. */
export const SCOPED = 1;
/** Made anew for each use. */
export const TRANSIENT = 2;
/** As long as the shortest-lived of the values that it used. */
export const INHERITED = 3;
export type Life = typeof SINGLETON | typeof SCOPED | typeof TRANSIENT | typeof INHERITED;

export const NO_SLOT = -1;

/** One step of a build: a field, or an anonymous step inside a field's arguments. */
export class Node {
  life: Life;
  /** Every edge of the graph that starts here. */
  deps: readonly number[] = NONE;
  /** The dependencies that are built first. Their values are the arguments, or go to `assembly`. */
  needs: readonly number[] = NONE;
  /** The dependencies whose values the user wrote among the arguments. Not the key of a `select`. */
  sources: readonly number[] = NONE;
  /** Missing where the values of `needs` are the arguments as they are. */
  assembly: Assembly | undefined = undefined;
  /** An inner spec that is taken from each run of the selector around it, as it may hold that run's variables. */
  isPerRun = false;
  /** `target` takes `new`. */
  isConstructed = false;
  isAsync = false;
  /** Its place in a scope's slots. */
  slot = NO_SLOT;
  /** The name of the scope that keeps it. */
  scope: string | undefined = undefined;

  constructor(
    readonly kind: Kind,
    /** The field that it is, or is part of. */
    readonly field: Field,
    /** The spec that the user wrote. A mock or an input's value keeps that of its field. */
    public recipe?: Recipe,
    /** Whatever the kind keeps here: a constant, a class, a function, a path. */
    public target?: unknown,
  ) {
    this.life = kind.life;
  }

  /** Makes these nodes' values its arguments. */
  takes(ids: readonly number[]): this {
    this.deps = this.needs = this.sources = ids;
    return this;
  }
}
