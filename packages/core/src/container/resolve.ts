import { buildAsync, isReady } from "./build-async.js";
import { toPublic } from "./failure.js";
import { read } from "./read.js";
import type { Selection } from "./selection.js";
import { refuseDisposed, type Store } from "./store.js";

export async function resolveSelection(store: Store, selection: Selection): Promise<unknown> {
  const { picks } = selection;
  if (store.phase || store.root.phase) refuseDisposed(store, picks[0]?.field.address ?? "");
  // As in most requests: the async singletons were built at the start.
  if (picks.every(({ field }) => isReady(store, field.id))) {
    return selection.assemble(picks.map(({ field }) => read(store, field.id)));
  }
  try {
    const frames = await Promise.all(picks.map(({ field }) => buildAsync(store, field.id)));
    return selection.assemble(frames.map(({ value }) => value));
  } catch (thrown) {
    throw toPublic(thrown);
  }
}
