import type { ConfigState, InputValues } from "../config/state.js";
import { fail } from "../errors.js";
import type { Analysis } from "../graph/analysis.js";
import type { Graph } from "../graph/graph.js";
import type { Node } from "../graph/node.js";
import { appended, NONE } from "../objects.js";
import type { Kind } from "../specs/kind.js";
import type { Recipe } from "../specs/recipe.js";

export const OPEN = 0;
export const CLOSING = 1;
export const CLOSED = 2;

/** Never written to: every read from it misses. */
export const NO_SLOTS: unknown[] = [];

/** What a kind does for scopes and containers. */
export interface ScopeHooks extends Kind {
  /** Commits what a scope built, for a kind that takes the `commit` option. */
  commit?(scope: Store): Promise<void>;
  /** Checks what a new scope was given and puts it in its slots, for a kind that is such an input. */
  takeInputs?(this: void, scope: Store, inputs: InputValues, inheritFrom?: Store): void;
  /** Gives a new container what this kind needs. It is called only for a graph in which some node has a flag. */
  prepare?(root: RootStore): void;
}

export type DisposalFault = readonly [id: number, thrown: unknown];

/** An object that a store must dispose or commit. */
export interface Owned {
  readonly id: number;
  readonly made: unknown;
  /** Has its options. */
  readonly recipe: Recipe;
}

/** A built value, in an object so that no promise adopts a thenable. */
export interface Result {
  readonly value: unknown;
  /** The store that it lives as long as. Missing if it was made for this one use. */
  readonly holder: Store | undefined;
  /** It was read from a built object, and must be read again at the next use. */
  readonly mayChange: boolean;
}

export type Outcome = Result | { readonly failure: unknown };

/** A shared empty list. Add to it only with `appended`, which gives a new one. */
export const NO_ITEMS: never[] = [];

/** What a store must finish before it closes. A request that builds plain objects has none. */
export class OpenWork {
  owned: Owned[] = NO_ITEMS;
  /** How many async builds, commits and the like are under way. */
  pending = 0;
  onIdle: (() => void) | undefined = undefined;
  /** For each async build under way, the readers that have joined it: by node id in a container, and by slot in a scope. */
  builds: (((outcome: Outcome) => void)[] | undefined)[] | undefined = undefined;
  /** The nodes whose async factory, `init` or commit is running. */
  running: number[] = NO_ITEMS;
  /** The nodes whose disposer is being awaited. */
  disposing: readonly number[] = NONE;
  /**
   * The inner scopes that have open work, as a linked list. Nothing refers to the others, so they can
   * be garbage collected.
   */
  firstScope: Store | undefined = undefined;
  previous: Store | undefined = undefined;
  next: Store | undefined = undefined;
  disposal: Promise<void> | undefined = undefined;
  faults: DisposalFault[] | undefined = undefined;
}

/** The objects of one scope, or as a `RootStore` those of a container. */
export interface Store {
  readonly root: RootStore;
  /** The named scope or the container that a scope is inside. */
  readonly parent: Store | undefined;
  readonly name: string | undefined;
  /** A scope's objects, by `node.slot`. */
  readonly scopedSlots: unknown[];
  phase: number;
  work: OpenWork | undefined;
  /** The nodes whose cached value is `undefined`, which a slot cannot tell from empty. */
  builtUndefined: Set<number> | undefined;
  uncommitted: Owned[] | undefined;
  /** The nodes that it has committed. Missing until its commits begin. */
  committed: number[] | undefined;
  /** It was opened by a `withScope` that has not ended. */
  isAtWork: boolean;
  /** How many such scopes are inside it. */
  scopesAtWork: number;
  /** Only a container that is a fork, or has been forked, has it. */
  readonly sharing?: Sharing;
  /** Only a container that has run a `Task` has it. */
  readonly tasks?: Tasks;
  /** The named scope of another fork whose objects it gives; see stand-ins.ts. */
  readonly standsFor?: Store;
  /** Missing until `drain` is called. */
  draining: { readonly ended: Promise<void>; readonly end: () => void } | undefined;
}

/** A container's running work that is no `withScope`. `Workload`, in container/task.ts, implements it. */
export interface Tasks {
  /** How many of them `drain` waits for. */
  readonly awaited: number;
  /** Whether the running code belongs to one of those. */
  awaitsCaller(): boolean;
  /** `drain` no longer waits for the task that the running code belongs to. */
  excuseCaller(): void;
  /** The scope that the running code's task offers, for `current` to read this node in. */
  scopeOfCaller(id: number): Store | undefined;
  wakeIfIdle(): void;
}

/** Knows which scope the running code belongs to. */
export interface ScopeContext {
  run<T>(store: Store, work: () => T): T;
  scopeUnderWay(root: RootStore): Store | undefined;
}

/** A node that is the same in a container and some of its forks. */
export interface Share {
  /** Where its one object is built and cached, and its id there. Missing if it has no such object. */
  home: { readonly root: RootStore; readonly id: number } | undefined;
  /** How many containers can still use it. */
  users: number;
}

/** What a container has in common with others. Only `fork` makes one; see sharing.ts. */
export interface Sharing {
  /** The same object for a container and all that were forked from it, however indirectly. */
  readonly family: object;
  /** By node id. */
  readonly shares: readonly (Share | undefined)[];
  /** The other containers that are the home of one of its shares. */
  readonly lenders: readonly RootStore[];
  /**
   * Before disposal, sets aside the objects that forks still use, and adopts those kept only for this
   * container. If one of those is still being built, it gives a promise: await that, and call it again.
   */
  claim(): Promise<unknown> | undefined;
  /** Whether `claim` may have more to do, because a disposer or a fork has built a shared object since. */
  needsClaim(): boolean;
  /** Whether another container can still use a node. */
  isUsedElsewhere(id: number): boolean;
  /** Ends its use of its shares, and forgets what nobody uses. */
  release(): void;
}

/** The scoped kinds give these to a container, so that a program without them does not bundle them. */
export interface ScopeRules {
  /** Refuses to open a named scope inside one that needs it. */
  checkNesting(parent: Store, name: string): void;
  /** The scope that `inherit` takes from. */
  modelFor(from: Store): Store | undefined;
  /** A store as `root` sees it: itself if it is root's own, and else what stands in for it. */
  seenFrom(root: RootStore, store: Store): Store;
  /** The real scope behind a stand-in, for a node that is asked of it. With no scope at all, it throws. */
  scopeElsewhere(standIn: Store | undefined, id: number, node: Node): Store;
  /** Whether a node's value outlives a scope, or has a disposer of its own there. */
  readonly isLongLivedFor: (scope: Store, id: number) => boolean;
  /** After how many entries the search for a scoped function's result may stop. */
  readonly searchLimit: (node: Node, recipe: Recipe) => number;
  /** Whether a scoped function only looked its result up, where a search of the tables leaves that open. */
  readonly breakTie: (
    node: Node,
    recipe: Recipe,
    isInTable: boolean,
    isInInstance: () => boolean,
  ) => boolean;
  /** Is told of each object that a scope will dispose though no option says so. */
  readonly warnIfTakenBefore: (scope: Store, id: number, recipe: Recipe, made: object) => void;
}

/** Is told that a constructor or factory starts, and gives what to call at its end. */
export type Observer = (node: Node) => () => void;

/** A node that must be built before a read can go on synchronously. */
export interface Wait {
  readonly id: number;
  /**
   * The node, if its result is certain to be cached. Without that, the read could not find a result
   * that was awaited first.
   */
  readonly kept: Node | undefined;
}

/**
 * Generated code. Given its node's id it does all that `read` does; without, it is one step of a
 * build. `height` is how many generated functions may stand below it on the call stack.
 */
export type Compiled = ((store: Store, id?: number) => unknown) & { readonly height: number };

/** What building/program.ts works out once for many containers, each list by node id. */
export interface Program {
  readonly code: (Compiled | undefined)[];
  readonly reads: (number | undefined)[];
  readonly waits: (readonly Wait[] | undefined)[];
  withOverride: Map<number, Program> | undefined;
}

export class RootStore implements Store {
  readonly root = this;
  readonly parent = undefined;
  readonly name = undefined;
  readonly scopedSlots = NO_SLOTS;
  phase = OPEN;
  work: OpenWork | undefined = undefined;
  builtUndefined: Set<number> | undefined = undefined;
  uncommitted: Owned[] | undefined = undefined;
  committed: number[] | undefined = undefined;
  isAtWork = false;
  scopesAtWork = 0;
  draining: Store["draining"] = undefined;
  /** The singletons, by node id. */
  readonly slots: unknown[];
  /** By node id, the functions that its program has generated so far. */
  code: Program["code"];
  /** The disposable objects that it holds, its own or not, by their disposer. */
  disposables: Map<unknown, Set<unknown>> | undefined = undefined;
  /** The frame whose constructor is running, for when that constructor reads the container. */
  frame: Result | undefined = undefined;
  /**
   * build-direct.ts is running a singleton's constructor. If that reads the container, frames are
   * used, as only they detect a cycle.
   */
  isInConstructor = false;
  /** The last cycle found while building, which passes through constructors unwrapped. */
  cycleError: unknown = undefined;
  /** The overrides that were read. */
  usedOverrides: Set<number> | undefined = undefined;
  /** After a failed start or a late shutdown, a waiting build goes no further, unless a fork needs it. */
  isStopped = false;
  context: ScopeContext | undefined = undefined;
  /** What `current` reads outside any `withScope`. Only a unit test has one. */
  defaultScope: Store | undefined = undefined;
  observer: Observer | undefined = undefined;
  sharing: Sharing | undefined = undefined;
  scopeRules: ScopeRules | undefined = undefined;
  tasks: Tasks | undefined = undefined;

  constructor(
    readonly config: ConfigState,
    readonly analysis: Analysis,
    readonly program: Program,
    public generatesCode: boolean,
    /** The config's graph, without the modules that are off. */
    readonly graph: Graph = config.graph,
  ) {
    this.code = generatesCode ? program.code : [];
    const { added, size } = graph;
    this.slots = added.length ? new Array<unknown>(size) : config.plan.emptySlots.slice();
  }
}

export function noteRead(root: RootStore, id: number, node: Node): void {
  if (node !== root.graph.base[id]) (root.usedOverrides ??= new Set()).add(id);
}

/** The furthest that the store, or one that it is inside, has got in closing. */
export function phaseOf(store: Store): number {
  const { phase, parent, root } = store;
  const outer = parent === root || !parent ? root.phase : phaseOf(parent);
  return phase > outer ? phase : outer;
}

/** A store's open work. A scope that has any is known to its parent, which must then close it. */
export function workOf(store: Store): OpenWork {
  if (store.work) return store.work;
  const work = (store.work = new OpenWork());
  if (store.parent) {
    const outer = workOf(store.parent);
    const next = (work.next = outer.firstScope);
    if (next?.work) next.work.previous = store;
    outer.firstScope = store;
  }
  return work;
}

/** Takes a scope off its parent's list. */
export function forgetWork(store: Store): void {
  const { work, parent } = store;
  store.work = undefined;
  if (!work || !parent?.work) return;
  const { previous, next } = work;
  if (previous?.work) previous.work.next = next;
  else parent.work.firstScope = next;
  if (next?.work) next.work.previous = previous;
  forgetIfIdle(parent);
}

/** A scope with nothing left to do may simply be dropped. */
function forgetIfIdle(store: Store): void {
  const { work, parent, phase } = store;
  if (work && parent && !phase && !work.pending && !work.owned.length && !work.firstScope) {
    forgetWork(store);
  }
}

export function innerScopes({ firstScope }: OpenWork): Store[] {
  const scopes: Store[] = [];
  for (let at = firstScope; at; at = at.work?.next) scopes.push(at);
  return scopes.reverse();
}

/** Makes the store's disposal wait until `endTask`. */
export function beginTask(store: Store): OpenWork {
  const work = workOf(store);
  work.pending++;
  return work;
}

export function endTask(store: Store, work: OpenWork): void {
  if (--work.pending) return;
  const { onIdle } = work;
  work.onIdle = undefined;
  onIdle?.();
  forgetIfIdle(store);
}

/** Settles when no task is under way. */
export const whenIdle = (work: OpenWork): Promise<void> =>
  new Promise((resolve) => {
    const earlier = work.onIdle;
    work.onIdle = () => (earlier?.(), resolve());
  });

/** From now on, a reader that wants what is built at this place joins that build. */
export function enterBuild({ scopedSlots }: Store, work: OpenWork, place: number): void {
  (work.builds ??= new Array<undefined>(scopedSlots.length))[place] = NO_ITEMS;
}

/** Ends that, and gives the readers that have joined, if any have. */
export function leaveBuild({ builds }: OpenWork, place: number) {
  const readers = builds?.[place];
  if (builds) builds[place] = undefined;
  return readers?.length ? readers : undefined;
}

const addReader = (builds: NonNullable<OpenWork["builds"]>, place: number) =>
  new Promise<Outcome>((join) => (builds[place] = appended(builds[place] ?? NO_ITEMS, join)));

/** The outcome of the build that is under way at this place of `builds`, if there is one. */
export function joinBuild({ work }: Store, place: number): Promise<Outcome> | undefined {
  const builds = work?.builds;
  return builds?.[place] && addReader(builds, place);
}

export function stopRunning(work: OpenWork, id: number): void {
  const { running } = work;
  if (running.length === 1) return void (work.running = NO_ITEMS);
  running[running.lastIndexOf(id)] = running[running.length - 1];
  running.pop();
}

export function refuseDisposed(store: Store, address: string): never {
  const what = store.root.phase ? "container" : "scope";
  const state = phaseOf(store) || !store.committed ? "is disposed" : "has begun to commit";
  fail("DISPOSED", address, `the ${what} ${state}. Finish using it first, or make a new one.`);
}

export const isInside = ({ parent }: Store, outer: Store): boolean =>
  !!parent && (parent === outer || isInside(parent, outer));

/** The scope that keeps the fields of a name, or with no name the unnamed fields, seen from `store`. */
export function scopeFor(store: Store, name: string | undefined): Store | undefined {
  let at: Store | undefined = store;
  if (name !== undefined) while (at && at.name !== name) at = at.parent;
  return at?.parent && at.name === name ? at : undefined;
}
