import type { Field } from "../graph/fields.js";
import { NO_SLOT, type Node } from "../graph/node.js";
import { noteHeld, own } from "../lifecycle/ownership.js";
import {
  isInside,
  noteRead,
  scopeFor,
  type Result,
  type ScopeRules,
  type Store,
} from "../lifecycle/store.js";
import { INHERITED, SCOPED, SINGLETON, TRANSIENT } from "../specs/kind.js";
import { recipeOf, type Recipe } from "../specs/recipe.js";
import { publish } from "./settle.js";

/** This run's inline spec, and the field that receives the result. */
export interface BuildContext {
  /** An inner spec, as this run of the selector around it made it. */
  readonly spec?: Recipe;
  /** The field that the result is for. */
  readonly receiver?: Field;
}

/** The scope that builds and keeps a scoped node. */
function scopeOf(askedIn: Store, id: number, node: Node): Store {
  const scope = scopeFor(askedIn, node.scope);
  if (scope && !scope.standsFor) return scope;
  // The cast: a container with a scoped node has these rules.
  return (askedIn.root.scopeRules as ScopeRules).scopeElsewhere(scope, id, node);
}

/** One build of one node. A builder fills `values`, one for each of `needs`, and then calls `advance`. */
export class Frame implements Result {
  /** The node's id in `store`. */
  readonly id: number;
  readonly node: Node;
  /** Where its dependencies are looked up. A wrapper changes it once it knows how long it lives. */
  store: Store;
  /** The node's spec, or the one that stands for it in this run of the selector around it. */
  readonly recipe: Recipe | undefined;
  /** What it makes is kept beyond one request, by it or by the frame that it is built for. */
  isLongLived: boolean;
  /** The node's needs. `advance` adds its inner specs, and the branch that it chooses. */
  needs: readonly number[];
  readonly values: unknown[];
  /** How many of `needs` are built, or being built. */
  filled = 0;
  args: unknown[];
  value: unknown = undefined;
  holder: Store | undefined;
  mayChange = false;
  /** By position in `needs`: the spec that this run of the selector made. */
  #specs: (Recipe | undefined)[] | undefined;
  /** Which of the assembler's inner specs this run has. */
  #inner: number[] | undefined;
  #hasChosen = false;

  constructor(
    readonly askedIn: Store,
    readonly askedId: number,
    readonly parent?: Frame,
    spec?: Recipe,
    readonly receiver?: Field,
  ) {
    const { root } = askedIn;
    const node = (this.node = root.graph.node(askedId));
    const { life } = node;
    noteRead(root, askedId, node);
    const home = root.sharing?.shares[askedId]?.home;
    this.id = home ? home.id : askedId;
    // A singleton must hold on to no scope, even through a lazy argument.
    this.store =
      home?.root ??
      (life === SINGLETON ? root : life === SCOPED ? scopeOf(askedIn, askedId, node) : askedIn);
    this.recipe = (node.isPerRun && spec) || node.recipe;
    this.isLongLived =
      life === SINGLETON || (life === SCOPED ? node.scope !== undefined : !!parent?.isLongLived);
    this.holder = this.store.root;
    this.needs = node.needs;
    this.values = this.args = new Array<unknown>(node.needs.length);
  }

  /** It only passes a dependency's value on, uncached, as a forward does. */
  get handsOn(): boolean {
    return !!this.node.kind.passes && this.node.life >= TRANSIENT;
  }

  /** Fills `values` from the caches for as long as that is simple, and says whether any are left. */
  needsMore(): boolean {
    const { needs, values, store, node } = this;
    const { slots, graph } = store.root;
    for (; this.filled < needs.length; this.filled++) {
      const id = needs[this.filled];
      let value = slots[id];
      // An INHERITED node must learn which scope holds each value, and only that value's frame can
      // say.
      if (value === undefined && node.life !== INHERITED) {
        const need = graph.node(id);
        if (need.life === SCOPED && need === graph.base[id]) value = store.scopedSlots[need.slot];
      }
      if (value === undefined) return true;
      values[this.filled] = value;
    }
    return false;
  }

  /** The frame for one of its needs. */
  frameAt(position: number): Frame {
    const receiver = this.handsOn ? this.receiver : this.node.field;
    return new Frame(this.store, this.needs[position], this, this.#specs?.[position], receiver);
  }

  /** Takes the value from a cache, if it is there. */
  recall(): boolean {
    const { id, node, store } = this;
    const { root } = store;
    let at: Store | undefined = node.slot === NO_SLOT ? root : store;
    for (; at; at = at.parent) {
      const value = at === root ? root.slots[id] : at.scopedSlots[node.slot];
      if (value !== undefined || at.builtUndefined?.has(id)) {
        this.value = value;
        this.holder = at;
        this.mayChange = false;
        // A fork finds a shared object in its own cache from now on.
        if (at === root && root !== this.askedIn.root)
          publish(this.askedIn.root, this.askedId, node, value);
        return true;
      }
    }
    return false;
  }

  take(position: number, { value, holder, mayChange }: Result): void {
    this.values[position] = value;
    this.mayChange ||= mayChange;
    const own = this.holder;
    if (!own || holder === own) return;
    // A scope of another fork counts as its stand-in here.
    const held =
      holder?.parent && holder.root !== own.root ? scopeFor(this.store, holder.name) : holder;
    if (!held || isInside(held, own)) this.holder = held;
  }

  private need(id: number, spec: Recipe | undefined): void {
    (this.#specs ??= [])[this.needs.length] = spec;
    this.needs = [...this.needs, id];
  }

  /**
   * Call it when `values` is full. It works out `args`, and gives true if it has added needs to build
   * first.
   */
  advance(): boolean {
    const { node, recipe, values } = this;
    const { assembler, kind } = node;
    if (this.#hasChosen) return false;
    if (assembler && recipe) {
      if (this.#inner) {
        const built: unknown[] = [];
        this.#inner.forEach((index, at) => (built[index] = values[node.needs.length + at]));
        this.args = assembler.finish(this.args, recipe, built);
      } else {
        this.args = assembler.run(values, recipe);
        if (assembler.inner.length) {
          this.#inner = assembler.innerSpecs(this.args, recipe).map(([index, spec]) => {
            this.need(assembler.inner[index], spec);
            return index;
          });
          return true;
        }
      }
    }
    const chosen = kind.choose?.(this);
    if (!chosen) return false;
    this.need(chosen[0], recipeOf(chosen[1]));
    return (this.#hasChosen = true);
  }

  /** Gives the node's result, or for an async spec a promise of it. */
  make(): unknown {
    const { kind } = this.node;
    return kind.make ? kind.make(this) : this.values.at(-1);
  }

  /** Decides how long what was made lives, and takes on its disposal. */
  adopt(made: unknown): void {
    const { node, store, recipe } = this;
    const { life, kind } = node;
    this.value = made;
    if (life !== INHERITED) this.holder = life === TRANSIENT ? undefined : store;
    if (life !== INHERITED || kind.makes) this.mayChange = false;
    if (kind.makes && recipe) {
      const owner = this.holder ?? (recipe.options.dispose ? store : undefined);
      if (owner) own(owner, this.id, recipe, made, this.values, this.args);
    } else if (life === SINGLETON) {
      noteHeld(store.root, made);
    }
  }

  /** Caches the result, if it can be used again. */
  publish(): void {
    const { id, node, holder } = this;
    if (!holder || this.mayChange) return;
    if (node.slot === NO_SLOT) {
      // A scope has no place for it. And a step inside a selector, such as a branch of `select`, may
      // give a variable of that selector, which can differ at the next run.
      if (holder.parent || (node.life === INHERITED && id !== node.field.id)) return;
    }
    publish(holder, id, node, this.value, this.recipe);
  }
}
