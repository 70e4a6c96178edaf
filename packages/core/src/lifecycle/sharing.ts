// How a container and its forks use one object. It is built and cached in its home: the first of them
// that had its node. The last of them that can use it disposes it, and until then a home that has
// been disposed keeps just that object.
import { analyse, NEEDS_ANY_SCOPE, REACHES_CURRENT } from "../graph/analysis.js";
import { CONSTANT } from "../graph/basic-kinds.js";
import type { Node } from "../graph/node.js";
import { NONE } from "../objects.js";
import { VALUE_IF_KNOWN } from "../planning/value-if-known.js";
import { INHERITED, SINGLETON } from "../specs/kind.js";
import { noteHeld, usesOwnDisposer } from "./ownership.js";
import {
  CLOSED,
  joinBuild,
  workOf,
  type Owned,
  type RootStore,
  type Share,
  type Sharing,
} from "./store.js";

/** Whether a node makes an object that a container caches, so that forks must agree on one. */
const hasOneObject = ({ kind, life }: Node): boolean =>
  life === SINGLETON
    ? kind !== CONSTANT && kind !== VALUE_IF_KNOWN
    : life === INHERITED && kind.passes === "wrapped";

/** Takes the entries that pass a test out of a list. */
function takeOut(entries: Owned[], test: (entry: Owned) => boolean): Owned[] {
  const all = entries.splice(0);
  return all.filter((entry) => test(entry) || !entries.push(entry));
}

class Shares implements Sharing {
  lenders: RootStore[] = [];
  /** Each node that could be shared has a share. */
  isComplete = false;
  /** What it built and others can use, kept out of its own disposal. */
  readonly #setAside: Owned[] = [];

  constructor(
    readonly root: RootStore,
    readonly shares: (Share | undefined)[],
    /** It counts among the `users` of its shares. A scan's cases do not. */
    readonly isCounted: boolean,
    readonly family: object,
  ) {}

  claim(): Promise<unknown> | undefined {
    const { root, shares } = this;
    const owned = (workOf(root).owned = [...workOf(root).owned]);
    const isWanted = ({ id }: Owned) => this.isUsedElsewhere(id);
    this.#setAside.push(...takeOut(owned, isWanted));
    owned.push(...takeOut(this.#setAside, (entry) => !isWanted(entry)));

    const closed = this.lenders.filter(({ phase }) => phase === CLOSED);
    for (const lender of closed) {
      // The ids differ where a fork has wrapped a field.
      const lastUsed = new Map<number, number>();
      shares.forEach((share, id) => {
        if (share?.users === 1 && share.home?.root === lender) lastUsed.set(share.home.id, id);
      });
      const work = workOf(lender);
      const building = [...lastUsed.keys()].flatMap((id) => joinBuild(lender, id) ?? []);
      if (building.length) return Promise.all(building);
      for (const entry of takeOut(work.owned, ({ id }) => lastUsed.has(id))) {
        owned.push({ ...entry, id: lastUsed.get(entry.id) ?? entry.id });
      }
    }

    // Where two fields give one object, it stays open for the one that is still in use.
    const others = [this.#setAside, ...closed.map((lender) => workOf(lender).owned)];
    const stayOpen = new Set(others.flatMap((entries) => entries.map(({ made }) => made)));
    takeOut(owned, (entry) => usesOwnDisposer(entry) && stayOpen.has(entry.made));
    return undefined;
  }

  needsClaim(): boolean {
    if (workOf(this.root).owned.some(({ id }) => this.isUsedElsewhere(id))) return true;
    return this.lenders.some(
      ({ phase, work, sharing }) =>
        phase === CLOSED &&
        (work?.pending || work?.owned.some(({ id }) => sharing?.shares[id]?.users === 1)),
    );
  }

  isUsedElsewhere(id: number): boolean {
    return (this.shares[id]?.users ?? 0) > (this.root.phase === CLOSED ? 0 : 1);
  }

  release(): void {
    const { root, shares } = this;
    workOf(root).owned = this.#setAside.splice(0);
    // Dropped, so that a long line of forks does not keep each earlier one in memory.
    this.lenders = [];
    const emptied = new Set([root]);
    for (const share of this.isCounted ? shares : NONE) {
      if (!share || --share.users || !share.home) continue;
      emptied.add(share.home.root);
      share.home = undefined;
    }
    emptied.forEach(keepOnlyShared);
  }
}

/** Empties a closed container's cache, but for the objects that its forks can still use. */
function keepOnlyShared(root: RootStore): void {
  const { slots, graph, sharing } = root;
  root.disposables = undefined;
  for (let id = 0; id < slots.length; id++) {
    const share = sharing?.shares[id];
    // The user's own values stay known, so that no field that hands one on disposes it.
    const isKept = share?.home
      ? share.home.root === root
      : share?.users && graph.node(id).kind === CONSTANT;
    if (isKept) noteHeld(root, slots[id]);
    else slots[id] = undefined;
  }
}

function join(
  root: RootStore,
  shares: (Share | undefined)[],
  isCounted = true,
  family: object = {},
): Shares {
  // A store with no open work would be closed without a look at its shares.
  workOf(root);
  return (root.sharing = new Shares(root, shares, isCounted, family));
}

/** By node id, what a container could share with a fork. */
export function sharesOf(root: RootStore): readonly (Share | undefined)[] {
  const sharing = root.sharing instanceof Shares ? root.sharing : join(root, []);
  const { shares } = sharing;
  if (sharing.isComplete) return shares;
  const { graph, analysis, config } = root;
  // A perturbed config may reuse its plan's analysis, in which a flag may be set that no longer holds.
  const mayBeStale = analysis === config.plan.analysis && analysis.kinds.size;
  const { flags } = mayBeStale ? analyse(graph, config.plan.fieldIds) : analysis;
  for (let id = 0; id < graph.size; id++) {
    if (shares[id]) continue;
    const node = graph.node(id);
    // Scopes belong to one container, and so does `current`. The field's flags count, as an inline
    // spec may hold the field's `current`.
    const isBound = flags[id] & NEEDS_ANY_SCOPE || flags[node.field.id] & REACHES_CURRENT;
    const home = hasOneObject(node) ? { root, id } : undefined;
    shares[id] = isBound ? undefined : { home, users: 1 };
  }
  sharing.isComplete = true;
  return shares;
}

/**
 * Has a new container use these shares, which are by its own node ids. If it is not counted, they
 * do not stay open for it.
 */
export function borrow(
  root: RootStore,
  from: RootStore,
  shares: (Share | undefined)[],
  isCounted?: boolean,
): void {
  const sharing = join(root, shares, isCounted, from.sharing?.family);
  const { lenders } = sharing;
  for (let id = 0; id < shares.length; id++) {
    const share = shares[id];
    if (!share) continue;
    if (sharing.isCounted) share.users++;
    const { home } = share;
    if (!home) continue;
    root.slots[id] = home.root.slots[home.id];
    if (!lenders.includes(home.root)) lenders.push(home.root);
  }
}
