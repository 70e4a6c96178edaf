import { DisposeError, problem } from "../errors.js";
import { eagerEdges } from "../resolver/analysis.js";
import { components } from "../resolver/components.js";
import type { Field } from "../resolver/fields.js";
import type { Graph } from "../resolver/graph.js";
import type { Factory } from "../resolver/targets.js";
import { describeCause } from "./failure.js";
import { disposerOf } from "./ownership.js";
import { CLOSED, CLOSING, type Duties, type Owned, type RootStore, type Store } from "./store.js";

type Order = (a: Owned, b: Owned) => number;
export type DisposalFault = readonly [Field, unknown];

const orders = new WeakMap<Graph, Order>();

/**
 * Dependencies first. The order of building will not do, as a lazy dependency is built after its
 * user. Lazy edges count too, except where they close a cycle.
 */
function orderOf({ graph, config }: RootStore): Order {
  let order = orders.get(graph);
  if (!order) {
    const { fieldIds } = config.plan;
    const all = components(graph.size, fieldIds, (id) => graph.node(id).deps).rank;
    const eager = components(graph.size, fieldIds, eagerEdges(graph)).rank;
    orders.set(graph, (order = (a, b) => all[a.id] - all[b.id] || eager[a.id] - eager[b.id]));
  }
  return order;
}

/** Disposes what a store owns now, and what its disposers build meanwhile. */
export async function disposeOwned(
  { root }: Store,
  duties: Duties,
  faults: DisposalFault[],
): Promise<void> {
  const { owned } = duties;
  // Two fields may give one object. Its own disposer runs at the last of them, if no option did.
  const lastEntry = new Map<unknown, Owned | undefined>();
  for (let sorted = 0; ;) {
    if (owned.length > sorted) {
      if (owned.length > 1) owned.sort(orderOf(root));
      for (const entry of owned) if (!lastEntry.has(entry.made)) lastEntry.set(entry.made, entry);
      sorted = owned.length;
    }
    const entry = owned.pop();
    if (!entry) return;
    sorted--;
    const { made } = entry;
    const { field, recipe } = root.graph.node(entry.id);
    const option = recipe?.options.dispose;
    if (!option && lastEntry.get(made) !== entry) continue;
    lastEntry.set(made, undefined);
    duties.nowDisposing = field;
    try {
      // The casts: the compiler has matched the option to the target, and `own` found the method.
      await (option ? option(made as never) : (disposerOf(made) as Factory).call(made));
    } catch (thrown) {
      faults.push([field, thrown]);
    }
    duties.nowDisposing = undefined;
  }
}

export function disposeError(root: RootStore, faults: readonly DisposalFault[]): DisposeError {
  const problems = faults.map(([field, thrown]) =>
    problem("DISPOSE", field.address, `its disposer threw: ${describeCause(root, field, thrown)}`),
  );
  const errors = faults.map(([, thrown]) => thrown);
  return Object.assign(new DisposeError(problems, root.config.title, { cause: errors[0] }), {
    errors,
  });
}

function close(store: Store): void {
  const { root } = store;
  store.phase = CLOSED;
  store.duties = undefined;
  if (store === root) root.slots.fill(undefined);
  else root.duties?.scopes.delete(store);
}

async function drain(store: Store, duties: Duties): Promise<DisposalFault[]> {
  const { scopes, jobs, owned } = duties;
  const faults: DisposalFault[] = [];
  do {
    for (const found of await Promise.all([...scopes].map(startDisposal))) faults.push(...found);
    while (jobs.size) await Promise.allSettled(jobs.keys());
    await disposeOwned(store, duties, faults);
  } while (scopes.size || jobs.size || owned.length);
  close(store);
  return faults;
}

const NO_FAULTS = Promise.resolve<DisposalFault[]>([]);

function startDisposal(store: Store): Promise<DisposalFault[]> {
  const { duties } = store;
  store.phase ||= CLOSING;
  return duties ? (duties.disposal ??= drain(store, duties)) : NO_FAULTS;
}

const DONE = Promise.resolve();

function finish(store: Store): Promise<void> {
  if (!store.duties) {
    close(store);
    return DONE;
  }
  return startDisposal(store).then((faults) => {
    if (faults.length) throw disposeError(store.root, faults);
  });
}

export function dispose(store: Store): Promise<void> {
  if (store.duties || store === store.root) return finish(store);
  // Most scopes: nothing to dispose, and unknown to their container.
  store.phase = CLOSED;
  return DONE;
}
