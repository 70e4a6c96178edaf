import { FOR_CONSUMER, ON_LAZY_CYCLE, REACHES_CURRENT } from "../graph/analysis.js";
import { CONSTANT } from "../graph/basic-kinds.js";
import { noteHeld } from "../lifecycle/ownership.js";
import { noteRead, type Store } from "../lifecycle/store.js";
import { SINGLETON, TRANSIENT } from "../specs/kind.js";
import { invoke, type Constructor } from "../specs/targets.js";
import { build } from "./build.js";
import { blame, through } from "./failure.js";
import { settle } from "./settle.js";

const MAX_DEPTH = 32;

/**
 * Gives a constant, or builds shallow singletons and prototypes by recursion, which is several times
 * quicker than with frames. Anything else it leaves to `build`. `asker` is the node that needs it.
 */
export function buildDirect(from: Store, id: number, depth: number, asker?: number): unknown {
  const { root } = from;
  const cached = root.slots[id];
  if (cached !== undefined) return cached;
  const node = root.graph.node(id);
  const { life, needs, assembler, isConstructed } = node;
  const isSingleton = life === SINGLETON;
  if (isSingleton && node.kind === CONSTANT) {
    noteRead(root, id, node);
    noteHeld(root, node.target);
    return (root.slots[id] = node.target);
  }
  if (
    !(isSingleton
      ? !root.isInConstructor && !root.frame && !root.builtUndefined && !root.sharing?.shares[id]
      : life === TRANSIENT) ||
    !(isConstructed || node.kind.makes) ||
    node.isAsync ||
    depth > MAX_DEPTH ||
    assembler?.inner.length ||
    node !== root.graph.base[id] ||
    root.analysis.flags[id] & (ON_LAZY_CYCLE | (isSingleton ? REACHES_CURRENT : FOR_CONSUMER)) ||
    root.observer
  ) {
    return build(
      from,
      id,
      asker === undefined ? asker : { receiver: root.graph.node(asker).field },
    );
  }
  const store = isSingleton ? root : from;
  const count = needs.length;
  let isOwnCode = false;
  try {
    if (!isSingleton && !assembler && count < 3 && isConstructed) {
      const Type = node.target as Constructor; // as `isConstructed` says
      const first = count > 0 && buildDirect(store, needs[0], depth + 1);
      const second = count > 1 && buildDirect(store, needs[1], depth + 1);
      isOwnCode = true;
      return count > 1 ? new Type(first, second) : count ? new Type(first) : new Type();
    }
    const values: unknown[] = [];
    for (let at = 0; at < count; at++) values.push(buildDirect(store, needs[at], depth + 1, id));
    isOwnCode = true;
    if (isSingleton) root.isInConstructor = true;
    const args = assembler ? assembler.run(values) : values;
    const made = invoke(node.target, isConstructed, args);
    if (isSingleton) {
      root.isInConstructor = false;
      settle(root, id, node, made, values, args);
    }
    return made;
  } catch (thrown) {
    if (isSingleton) root.isInConstructor = false;
    throw isOwnCode ? blame(root, id, thrown) : through(node.field, thrown);
  }
}
