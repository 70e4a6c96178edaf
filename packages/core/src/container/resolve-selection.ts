import { buildNow } from "../building/read.js";
import { resolveNode } from "../building/resolve.js";
import { isReady } from "../building/waits.js";
import { phaseOf, refuseDisposed, type Store } from "../lifecycle/store.js";
import type { Selection } from "./selected-fields.js";

const itself = (value: unknown) => value;
export const boxed = (value: unknown) => [value];

/** Builds a selection's fields side by side. It may throw at once, as well as reject. */
export function resolveSelection<T>(store: Store, selection: Selection<T>): Promise<T> {
  const { ids } = selection;
  if (phaseOf(store)) refuseDisposed(store, selection.picks[0]?.field.address ?? "");
  // The cast: a whole field's value is the selection's result.
  if (selection.isField) return resolveNode(store, ids[0], itself) as Promise<T>;
  if (selection.resolve) return selection.resolve(store).then((box) => selection.assemble(box));
  if (ids.length === 1) return resolveNode(store, ids[0], (value) => selection.assemble([value]));
  if (ids.every((id) => isReady(store, id))) {
    return Promise.resolve(selection.assemble(ids.map((id) => buildNow(store, id))));
  }
  return Promise.all(ids.map(async (id) => resolveNode(store, id, boxed))).then((boxes) =>
    selection.assemble(boxes.map(([value]) => value)),
  );
}
