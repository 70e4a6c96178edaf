import { REACHES_LAZY } from "../resolver/analysis.js";
import { TRANSIENT } from "../resolver/graph.js";
import type { Constructor } from "../resolver/targets.js";
import { build } from "./build.js";
import { blame, through } from "./failure.js";
import { noteRead, type Store } from "./store.js";

const MAX_DEPTH = 32;

/**
 * Gives a constant, or builds a shallow tree of prototype classes. These need no frames: no such
 * object is cached, and none can call back through `lazy`. Anything else it leaves to `build`.
 */
export function buildPlain(store: Store, id: number, depth: number): unknown {
  const { root } = store;
  const cached = root.slots[id];
  if (cached !== undefined) return cached;
  const node = root.graph.node(id);
  const { op, life, deps, isAsync, field } = node;
  if (op === "constant") {
    noteRead(root, id, node);
    return (root.slots[id] = node.target);
  }
  const isPlain = op === "new" && life === TRANSIENT && deps.length <= 4 && !isAsync;
  if (
    !isPlain ||
    depth > MAX_DEPTH ||
    node !== root.graph.base[id] ||
    root.analysis.flags[id] & REACHES_LAZY
  ) {
    return build(store, id).value;
  }
  const Type = node.target as Constructor; // as `op` says
  const count = deps.length;
  let isConstructing = false;
  try {
    const a = count > 0 && buildPlain(store, deps[0], depth + 1);
    const b = count > 1 && buildPlain(store, deps[1], depth + 1);
    const c = count > 2 && buildPlain(store, deps[2], depth + 1);
    const d = count > 3 && buildPlain(store, deps[3], depth + 1);
    isConstructing = true;
    if (count < 2) return count ? new Type(a) : new Type();
    return count === 2 ? new Type(a, b) : count === 3 ? new Type(a, b, c) : new Type(a, b, c, d);
  } catch (thrown) {
    throw isConstructing ? blame(root, field, thrown) : through(field, thrown);
  }
}
