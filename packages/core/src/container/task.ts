// Work that a framework starts and ends, and that is no `withScope`: a handler of Nest, say.
import { findStorage, runInTask, taskUnderWay } from "../lifecycle/context.js";
import type { RootStore, Store, Tasks } from "../lifecycle/store.js";
import { NONE } from "../objects.js";
import { storeOf } from "./container.js";
import { noteEnd } from "./with-scope.js";

// The cast: only `Task.enter` puts one there.
const caller = () => taskUnderWay() as Task | undefined;

const reachesCommit = ({ graph }: RootStore, id: number): boolean =>
  [...graph.reach([id], ({ deps }) => deps)].some((at) => graph.node(at).recipe?.options.commit);

/** A scope that is opened only if something reads it. */
export interface ScopeOffer {
  /** The container, or the scope, that it would be opened from. */
  readonly parent: object;
  open(): object | undefined;
}

/** What is running in one container. */
export class Workload implements Tasks {
  tasks = 0;
  awaited = 0;
  #onIdle: (() => void)[] | undefined;

  private constructor(readonly root: RootStore) {}

  static of(this: void, container: object): Workload {
    const { root } = storeOf(container);
    // The cast: nothing else sets it.
    return (root.tasks ??= new Workload(root)) as Workload;
  }

  /** How many calls of `withScope` have not ended. */
  get scopes(): number {
    return this.root.scopesAtWork;
  }

  get isIdle(): boolean {
    return !this.tasks && !this.scopes;
  }

  /** Settles when nothing is running. Unlike `drain`, it refuses no work. */
  async idle(): Promise<void> {
    if (!this.isIdle) await new Promise<void>((wake) => (this.#onIdle ??= []).push(wake));
  }

  wakeIfIdle(): void {
    if (this.#onIdle && this.isIdle) for (const wake of this.#onIdle.splice(0)) wake();
  }

  awaitsCaller(): boolean {
    return !!caller()?.awaitedBy.includes(this);
  }

  excuseCaller(): void {
    const task = caller();
    if (!task?.awaitedBy.includes(this)) return;
    task.awaitedBy = task.awaitedBy.filter((workload) => workload !== this);
    this.awaited--;
    noteEnd(this.root);
  }

  scopeOfCaller(id: number): Store | undefined {
    const offer = caller()?.offers.find(({ parent }) => storeOf(parent).root === this.root);
    // Nobody would commit it.
    const scope = offer && !reachesCommit(this.root, id) && offer.open();
    return scope ? storeOf(scope) : undefined;
  }
}

/** A task that begins while its container drains is not waited for, or the drain might never end. */
const isAwaited = (workload: Workload) => !workload.root.draining || workload.awaitsCaller();

const tracksScopes = ({ root }: Workload) => !!root.context;

/** Counts as running in some containers, from now until `end`. */
export class Task {
  readonly #workloads: readonly Workload[];
  readonly #isTracked: boolean;
  /** Those whose `drain` waits for it, and lets it open scopes meanwhile. */
  awaitedBy: readonly Workload[];
  /** Where its code is in no scope of a container, `current` reads the one that is offered for it. */
  readonly offers: ScopeOffer[] = [];

  /** @param mayUseContainer Whether its code can call `drain` or `withScope`, and so must be told from other code. */
  constructor(workloads: readonly Workload[], mayUseContainer: boolean) {
    this.#workloads = workloads;
    // An async context slows every promise, so it is used only where something may ask for it.
    this.#isTracked = (mayUseContainer || workloads.some(tracksScopes)) && !!findStorage();
    this.awaitedBy = workloads.every(isAwaited) ? workloads : workloads.filter(isAwaited);
    for (const workload of workloads) workload.tasks++;
    for (const workload of this.awaitedBy) workload.awaited++;
  }

  /** Runs `work` as this task's code. */
  enter<T>(work: () => T): T {
    return this.#isTracked ? runInTask(this, work) : work();
  }

  end(): void {
    for (const workload of this.awaitedBy) workload.awaited--;
    this.awaitedBy = NONE;
    for (const workload of this.#workloads) {
      workload.tasks--;
      noteEnd(workload.root);
    }
  }
}
