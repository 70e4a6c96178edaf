// A scope that inherits from a request of another fork must stay inside that request's named scopes.
// A scope and those around it all belong to one container, so it is opened inside stand-ins: named
// scopes of its own container that give the objects of the real ones.
import { fail } from "../errors.js";
import { isSameIn } from "../graph/changes.js";
import { cached } from "../objects.js";
import { CLOSED, OPEN, phaseOf, refuseDisposed, type RootStore, type Store } from "./store.js";

const standIns = new WeakMap<Store, WeakMap<RootStore, Store>>();

export function seenFrom(root: RootStore, store: Store): Store {
  const real = store.standsFor ?? store;
  const { parent } = real;
  if (real.root === root) return real;
  if (!parent) return root;
  return cached(
    cached(standIns, real, () => new WeakMap()),
    root,
    () => ({
      root,
      parent: seenFrom(root, parent),
      name: real.name,
      standsFor: real,
      scopedSlots: real.scopedSlots.slice(0, root.config.plan.scopeInputs.length),
      phase: OPEN,
      work: undefined,
      builtUndefined: undefined,
      uncommitted: undefined,
      committed: undefined,
      isAtWork: false,
      scopesAtWork: 0,
      draining: undefined,
    }),
  );
}

/** Whether a node, with all that it depends on, is the same in two forks. */
export const isSameInForks = (other: RootStore, { graph }: RootStore, id: number): boolean =>
  [...graph.reach([id], ({ deps }) => deps)].every((at) => isSameIn(other.graph, graph, at));

export function scopeBehind(standIn: Store, id: number): Store {
  const { root, standsFor: real = standIn } = standIn;
  const { address } = root.graph.node(id).field;
  if (phaseOf(real) === CLOSED) refuseDisposed(real, address);
  if (isSameInForks(real.root, root, id)) return real;
  fail(
    "LIFETIME",
    address,
    `belongs to the scope "${real.name}" of another fork, where it is not the same. Take services from the scope that withScope() gives.`,
  );
}
