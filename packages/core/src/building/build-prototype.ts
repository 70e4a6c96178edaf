import { ON_LAZY_CYCLE } from "../graph/analysis.js";
import { TRANSIENT } from "../graph/node.js";
import type { Store } from "../lifecycle/store.js";
import { invoke, type Constructor } from "../specs/targets.js";
import { build } from "./build.js";
import { blame, through } from "./failure.js";

const MAX_DEPTH = 32;

/**
 * Builds a shallow tree of prototypes without frames, which is several times quicker: none of them
 * is cached or disposed, and none can be entered twice. Anything else it leaves to `build`.
 */
export function buildPrototype(store: Store, id: number, depth: number): unknown {
  const { root } = store;
  const cached = root.slots[id];
  if (cached !== undefined) return cached;
  const node = root.graph.node(id);
  const { needs, assembly } = node;
  if (
    node.life !== TRANSIENT ||
    !node.kind.makes ||
    node.isAsync ||
    depth > MAX_DEPTH ||
    assembly?.inner.length ||
    node !== root.graph.base[id] ||
    root.analysis.flags[id] & ON_LAZY_CYCLE ||
    root.observer
  ) {
    return build(store, id).value;
  }
  const count = needs.length;
  let isOwnCode = false;
  try {
    if (assembly || count > 2 || !node.isConstructed) {
      const values = needs.map((dep) => buildPrototype(store, dep, depth + 1));
      isOwnCode = true;
      return invoke(node.target, node.isConstructed, assembly ? assembly.run(values) : values);
    }
    const Type = node.target as Constructor; // as `isConstructed` says
    const first = count > 0 && buildPrototype(store, needs[0], depth + 1);
    const second = count > 1 && buildPrototype(store, needs[1], depth + 1);
    isOwnCode = true;
    return count > 1 ? new Type(first, second) : count ? new Type(first) : new Type();
  } catch (thrown) {
    throw isOwnCode ? blame(root, id, thrown) : through(node.field, thrown);
  }
}
