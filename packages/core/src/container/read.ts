import { buildPlain } from "./build-plain.js";
import { toPublic } from "./failure.js";
import { Frame } from "./frame.js";
import { CLOSED, refuseDisposed, type Store } from "./store.js";

/** While disposal is under way, what is built can still be read, but nothing new. */
export function readClosing(store: Store, id: number): unknown {
  const frame = new Frame(store, id);
  const isReadable = store.phase !== CLOSED && store.root.phase !== CLOSED;
  if (isReadable && frame.node.op === "constant") return frame.node.target;
  return isReadable && frame.recall()
    ? frame.value
    : refuseDisposed(store, frame.node.field.address);
}

/** A synchronous read on the user's behalf. */
export function read(store: Store, id: number): unknown {
  const { root } = store;
  if (store.phase || root.phase) return readClosing(store, id);
  const compiled = root.program?.entry(root, id);
  try {
    return compiled ? compiled(store) : buildPlain(store, id, 0);
  } catch (thrown) {
    throw toPublic(thrown);
  }
}
