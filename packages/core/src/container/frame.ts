import { fail, report } from "../errors.js";
import { missingInput } from "../resolver/input-nodes.js";
import { NO_SLOT, SCOPED, SINGLETON, type Node } from "../resolver/graph.js";
import { blame } from "./failure.js";
import { own } from "./ownership.js";
import { dutiesOf, noteRead, type Store } from "./store.js";

/** One build of one node. It also carries the result, so that no promise ever adopts a thenable. */
export class Frame {
  readonly node: Node;
  readonly store: Store;
  /** Filled up to `filled`. A lazy node takes none, and a select its key and one branch. */
  readonly args: unknown[];
  filled = 0;
  /** The shortest lifetime among its arguments; when it is done, its own. */
  life = SINGLETON;
  value: unknown = undefined;

  constructor(
    store: Store,
    readonly id: number,
    readonly parent?: Frame,
  ) {
    const { root } = store;
    const node = (this.node = root.graph.node(id));
    noteRead(root, id, node);
    // A singleton must hold on to no scope, even through a lazy argument.
    this.store = node.life === SINGLETON ? root : store;
    this.args = new Array<unknown>(
      node.op === "lazy" ? 0 : node.op === "select" ? 2 : node.deps.length,
    );
  }

  /** Takes the value from the cache, if it is there. */
  recall(): boolean {
    const { id, node, store } = this;
    const { root } = store;
    this.value = root.slots[id];
    if (this.value !== undefined || root.duties?.builtUndefined.has(id)) {
      this.life = SINGLETON;
      return true;
    }
    if (node.slot === NO_SLOT) return false;
    if (store === root) {
      if (node.life !== SCOPED) return false;
      fail("LIFETIME", node.field.address, "is scoped. Read it from container.createScope().");
    }
    this.value = store.scopedSlots[node.slot];
    if (store.duties?.missingInputs?.has(node.field) && node.op === "scopeInput") {
      throw report([missingInput(node.field)]);
    }
    const isCached =
      this.value !== undefined ||
      node.op === "scopeInput" ||
      !!store.duties?.builtUndefined.has(id);
    if (isCached) this.life = SCOPED;
    return isCached;
  }

  /** The node that gives the argument at a position. A select's key must be there for its branch. */
  dependency(position: number): number {
    const { op, deps, target, field } = this.node;
    if (op !== "select" || !position) return deps[position];
    const names = target as string[]; // what `select` recorded
    const key = String(this.args[0]);
    if (names.includes(key)) return deps[names.indexOf(key) + 1];
    const message = `select() has no such branch, only ${names.join(", ")}.`;
    throw blame(this.store.root, field, new RangeError(message));
  }

  take(position: number, { value, life }: Frame): void {
    this.args[position] = value;
    if (life > this.life) this.life = life;
  }

  /** Settles the lifetime, and takes on the disposal of what was made. */
  settle(made: unknown): void {
    const { node } = this;
    this.value = made;
    if (node.life >= SINGLETON) this.life = node.life;
    if (this.life <= SCOPED && (node.op === "new" || node.op === "call"))
      own(this.holder, this.id, made, this.args);
  }

  get holder(): Store {
    return this.life === SINGLETON ? this.store.root : this.store;
  }

  cache(): void {
    const { id, node, store, life, value } = this;
    if (life === SINGLETON) store.root.slots[id] = value;
    else if (life === SCOPED && node.slot !== NO_SLOT) store.scopedSlots[node.slot] = value;
    else return;
    if (value === undefined && node.op !== "constant") dutiesOf(this.holder).builtUndefined.add(id);
  }
}
