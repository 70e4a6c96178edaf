import { CLOSED, phaseOf, refuseDisposed, type Store } from "../lifecycle/store.js";
import { build } from "./build.js";
import { toPublic } from "./failure.js";
import { Frame } from "./frame.js";

/** Whether reading a node would make nothing new. */
function isBuilt(store: Store, id: number): boolean {
  const frame = new Frame(store, id);
  const { kind, needs } = frame.node;
  if (frame.recall()) return true;
  return (
    !kind.makes &&
    !kind.choose &&
    !frame.node.assembler &&
    needs.every((dep) => isBuilt(store, dep))
  );
}

/** While disposal is under way, what is built can still be read, but nothing new. */
export function readClosing(store: Store, id: number): unknown {
  if (phaseOf(store) === CLOSED || !isBuilt(store, id)) {
    refuseDisposed(store, store.root.graph.node(id).field.address);
  }
  try {
    return build(store, id);
  } catch (thrown) {
    throw toPublic(thrown);
  }
}
