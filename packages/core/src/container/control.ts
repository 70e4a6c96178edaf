import type { ConfigState } from "../config/state.js";
import type { DisposeError } from "../errors.js";
import { NEEDS_ANY_SCOPE, REACHES_CURRENT } from "../graph/analysis.js";
import type { Field } from "../graph/fields.js";
import type { Graph } from "../graph/graph.js";
import { commit, mayCommit } from "../lifecycle/commit.js";
import { runIn } from "../lifecycle/context.js";
import { arrange, disposeError, runDisposer } from "../lifecycle/dispose.js";
import { rollBack, type Loss } from "../lifecycle/roll-back.js";
import {
  CLOSED,
  innerScopes,
  type DisposalFault,
  type Observer,
  type Store,
} from "../lifecycle/store.js";
import { storeOf } from "./container.js";
import { resolveSelection } from "./resolve-selection.js";
import type { Selection } from "./selection.js";

/** A store, after all the scopes inside it that have open work. */
const innermostFirst = (store: Store): Store[] => [
  ...(store.work ? innerScopes(store.work).flatMap(innermostFirst) : []),
  store,
];

/** What the other entry points and the command line may do with a container or scope, beyond what users can. */
export class Control {
  readonly #store: Store;

  constructor(container: object) {
    this.#store = storeOf(container);
  }

  get config(): ConfigState {
    return this.#store.root.config;
  }

  /** As the container builds it: perturbed, and without the modules that are off. */
  get graph(): Graph {
    return this.#store.root.graph;
  }

  /** Its disposal has ended. */
  get isClosed(): boolean {
    return this.#store.phase === CLOSED;
  }

  /** The scope has built, or is building, something that may have a `commit`. This stays true after the commit. */
  get hasCommits(): boolean {
    return !!this.#store.uncommitted || mayCommit(this.#store);
  }

  /** Whether a field, as it is perturbed, can only be read in a scope. */
  needsScope({ id }: Field): boolean {
    return !!(this.#store.root.analysis.flags[id] & NEEDS_ANY_SCOPE);
  }

  /** Whether a field, as it is perturbed, reaches a `current`. */
  usesCurrent({ id }: Field): boolean {
    return !!(this.#store.root.analysis.flags[id] & REACHES_CURRENT);
  }

  async resolve<T>(selection: Selection<T>): Promise<T> {
    return await resolveSelection(this.#store, selection);
  }

  /** Whether the container has cached a node's value. */
  isBuilt(id: number): boolean {
    const { slots, builtUndefined } = this.#store.root;
    return slots[id] !== undefined || !!builtUndefined?.has(id);
  }

  /** Whether the container or any of its scopes has read a perturbed field. */
  hasRead({ id }: Field): boolean {
    return !!this.#store.root.usedOverrides?.has(id);
  }

  /** Runs `work` with this scope as the one that `current` reads. */
  enter<T>(work: () => T): T {
    const { context } = this.#store.root;
    return context ? context.run(this.#store, work) : work();
  }

  /** Stands for the scope that `current` would read now, if there is one. */
  get scopeUnderWay(): object | undefined {
    const { root } = this.#store;
    return root.context?.scopeUnderWay(root);
  }

  /** Makes this scope the one that `current` reads outside any `withScope`. */
  makeDefault(): void {
    this.#store.root.defaultScope = this.#store;
  }

  /** The names of the config's named scopes, each after those that it must be inside. */
  get scopeNames(): string[] {
    const names = [...this.#store.root.analysis.outerScopes];
    return names.sort(([, a], [, b]) => a.size - b.size).map(([name]) => name);
  }

  /** Commits what this scope built, as `withScope` does. */
  async commit(): Promise<void> {
    const store = this.#store;
    while (mayCommit(store)) await commit(store);
    // The scope stays open, so from here on a transaction that work asks for would never be committed.
    this.setSealed(true);
  }

  /** A sealed scope stays open, but `current` and `lazy` refuse whatever has a `commit` or needs one. */
  setSealed(isSealed: boolean): void {
    this.#store.committed = isSealed ? [] : undefined;
  }

  /** As `enter`, for work that is meant to read after the commit. The seal does not hold for it. */
  enterPastSeal<T>(work: () => T): T {
    const store = this.#store;
    // It passes for a `commit` function, which is refused only what `committed` lists.
    return store.root.context ? runIn(store, work, store) : work();
  }

  /** The scope has something to dispose, or is building something. */
  get hasWork(): boolean {
    return !!this.#store.work;
  }

  /** Seals a scope whose work has failed, and releases its objects, though the scope stays open. */
  rollBack(what: Loss): Promise<DisposeError | undefined> {
    this.setSealed(true);
    return rollBack(this.#store, what);
  }

  /** Has every constructor and factory reported from now on. Generated code cannot, so it is turned off. */
  observe(observer: Observer): void {
    Object.assign(this.#store.root, { observer, generatesCode: false, code: [] });
  }

  /** After a failed start: a build that is waiting for others goes no further. */
  stopBuilding(): void {
    this.#store.root.isStopped = true;
  }

  /** The fields whose async factory, `init`, commit or disposer is running, here or in a scope inside. */
  busyFields(): Field[] {
    const { graph } = this.#store.root;
    const ids = innermostFirst(this.#store).flatMap(({ work }) =>
      work ? [...work.running, ...work.disposing] : [],
    );
    return [...new Set(ids.map((id) => graph.node(id).field))];
  }

  /** Whether a disposer is running, here or in a scope inside. */
  get isDisposerRunning(): boolean {
    return innermostFirst(this.#store).some(({ work }) => work?.disposing.length);
  }

  /**
   * For a disposal that is held up. Disposes, dependents first, all that is built and that no running
   * disposer depends on, without waiting for builds. If one of these hangs too, call it again.
   * It gives the failures so far, which the disposal itself will then not report.
   */
  async disposeUnblocked(): Promise<DisposeError | undefined> {
    const { root } = this.#store;
    const faults: DisposalFault[] = [];
    for (const store of innermostFirst(this.#store)) {
      const { work } = store;
      if (!work) continue;
      // What a closed container still holds is its forks'. It may close while a disposer is awaited.
      while (store.phase !== CLOSED) {
        void store.sharing?.claim();
        arrange(root, work.owned);
        const stuck = innermostFirst(store).flatMap((inner) => inner.work?.disposing ?? []);
        const inUse = root.graph.reach(stuck, ({ deps }) => deps);
        const at = work.owned.findLastIndex(({ id }) => !inUse.has(id));
        if (at < 0) break;
        await runDisposer(store, work.owned.splice(at, 1)[0]);
      }
      faults.push(...(work.faults ?? []));
      work.faults = undefined;
    }
    return faults.length ? disposeError(root, faults) : undefined;
  }
}
