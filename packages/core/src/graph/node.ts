import { NONE } from "../objects.js";
import type { ArgumentAssembler } from "../selectors/assembler.js";
import type { Kind, Life } from "../specs/kind.js";
import type { Recipe } from "../specs/recipe.js";
import type { Field } from "./fields.js";

export const NO_SLOT = -1;

/** What any kind may use of a build. building/frame.ts has the rest. */
export interface Step {
  readonly node: Node;
  readonly args: unknown[];
  /** The store that the result lives as long as. Clear it for one that is new at each use. */
  holder: object | undefined;
  /** Set it for a result that must be read again at the next use. */
  mayChange: boolean;
}

/** How a kind builds. */
export interface BuildHooks<S = Step> extends Kind {
  /** Gives the result, once `args` are ready. */
  make?(step: S): unknown;
  /**
   * Once its needs are built, names one more node to build, with this run's inline spec for it, if any.
   * For a kind with no `make`, that node's value is the result.
   */
  choose?(step: S): readonly [id: number, spec?: unknown] | undefined;
  /**
   * The same as `make`, as an expression of generated code. `args` are the arguments, the store is in
   * scope as `c`, and `constant` gives a name to any value. Without it, the node is interpreted.
   */
  emit?(node: Node, args: string, constant: (value: unknown) => string): string | undefined;
}

/**
 * One step of a build: a field, or an anonymous step inside a field's arguments.
 *
 * It has three lists of node ids, which for most nodes are one array. In `select(c.mode, { a: c.a })`,
 * `mode` is a need, `a` is a source, and both are deps. A build turns the needs into `values`, one
 * each, and those into `args`, which is what the user's class or function gets.
 */
export class Node {
  life: Life;
  /** Every node that it may use, now or later. The checks and the order of disposal follow these. */
  deps: readonly number[] = NONE;
  /** The deps that are built before it. */
  needs: readonly number[] = NONE;
  /** The deps that its result may hold or hand on. Ownership, secrets and mocks follow these. */
  sources: readonly number[] = NONE;
  /** Turns the values into the args. Missing where they are the same. */
  assembler: ArgumentAssembler | undefined = undefined;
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
    readonly kind: BuildHooks,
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
