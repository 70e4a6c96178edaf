// Reads that await. What a read must wait for is worked out once (waits.ts). Only that is awaited,
// and the rest is built synchronously, by generated code once it is hot.
import { shortestRoute } from "../graph/components.js";
import { SCOPED, type Node } from "../graph/node.js";
import { noteCommit, own } from "../lifecycle/ownership.js";
import {
  beginTask,
  endTask,
  refuseDisposed,
  scopeFor,
  stopRunning,
  type OpenWork,
  type RootStore,
  type Store,
} from "../lifecycle/store.js";
import type { Recipe } from "../specs/recipe.js";
import { buildAsync } from "./build-async.js";
import { blame, Failure, through, toPublic } from "./failure.js";
import { cacheIn, type Result } from "./frame.js";
import type { Compiled, Started } from "./jit.js";
import { buildNow } from "./read.js";
import type { Wait } from "./waits.js";

function isBuilt(store: Store, { id, kept }: Wait): boolean {
  if (kept?.life !== SCOPED) return store.root.slots[id] !== undefined;
  const scope = scopeFor(store, kept.scope);
  return !!scope && (scope.scopedSlots[kept.slot] !== undefined || !!scope.builtUndefined?.has(id));
}

function areBuilt(store: Store, waits: readonly Wait[]): boolean {
  for (const wait of waits) if (!isBuilt(store, wait)) return false;
  return true;
}

function canAwaitAhead(store: Store, waits: readonly Wait[]): boolean {
  for (const wait of waits) if (!wait.kept && !isBuilt(store, wait)) return false;
  return true;
}

/** Gives a wait's failure the fields between it and the node that needed it. */
function failureAt({ graph }: RootStore, id: number, thrown: unknown): unknown {
  if (!(thrown instanceof Failure) || graph.node(id).field === thrown.field) return thrown;
  const route = shortestRoute(
    id,
    (at) => graph.node(at).needs,
    (at) => graph.node(at).field === thrown.field,
  );
  return route.reduceRight<unknown>((inner, at) => through(graph.node(at).field, inner), thrown);
}

/** Calls an async factory by generated code, and keeps what it gives. */
function launch(
  scope: Store,
  work: OpenWork,
  id: number,
  node: Node,
  start: Compiled,
): Promise<Result> {
  const recipe = node.recipe as Recipe; // an async node is a spec
  const end = () => {
    if (work.builds) work.builds[node.slot] = undefined;
    stopRunning(work, id);
    endTask(scope, work);
  };
  const fail = (thrown: unknown) => {
    end();
    throw thrown instanceof Failure ? thrown : blame(scope.root, id, thrown);
  };
  work.running.push(id);
  let started: Started;
  try {
    started = start(scope) as Started; // as for any async node
  } catch (thrown) {
    return Promise.resolve().then(() => {
      end();
      throw thrown;
    });
  }
  return Promise.resolve(started[0]).then((value) => {
    try {
      own(scope, id, recipe, value, started[1], started[2]);
    } catch (thrown) {
      fail(thrown);
    }
    cacheIn(scope, id, node.slot, value);
    noteCommit(scope, id, recipe, value);
    end();
    return { value, holder: scope, mayChange: false };
  }, fail);
}

function startBuild(store: Store, { id, kept }: Wait): Promise<Result> {
  const { root } = store;
  const { program } = root;
  const scope = kept?.life === SCOPED && kept.isAsync ? scopeFor(store, kept.scope) : undefined;
  if (!scope || !kept) return buildAsync(store, id);
  const underWay = scope.work?.builds?.[kept.slot];
  if (underWay) return underWay;
  const start = root.generatesCode && !root.isStopped ? program.starter(root, id) : undefined;
  if (!start || !areBuilt(scope, program.argumentWaits(root, id))) {
    return buildAsync(store, id);
  }
  const work = beginTask(scope);
  return ((work.builds ??= new Array<undefined>(scope.scopedSlots.length))[kept.slot] = launch(
    scope,
    work,
    id,
    kept,
    start,
  ));
}

/** Starts what is not built yet, side by side. */
function startBuilds(store: Store, waits: readonly Wait[]): Promise<unknown> | undefined {
  let first: Promise<unknown> | undefined;
  let all: Promise<unknown>[] | undefined;
  for (const wait of waits) {
    if (isBuilt(store, wait)) continue;
    const started = startBuild(store, wait);
    if (first) (all ??= [first]).push(started);
    else first = started;
  }
  return all ? Promise.all(all) : first;
}

/** Whether a node can be built with nothing to wait for. */
export const isReady = (store: Store, id: number): boolean =>
  areBuilt(store, store.root.program.waits(store.root, id));

/**
 * Builds a node, and gives what `use` makes of its value before any promise could adopt it.
 * The store stays open until then. If nothing needs awaiting, a failure is thrown at once.
 */
export function resolveNode<T>(store: Store, id: number, use: (value: unknown) => T): Promise<T> {
  const { root } = store;
  const waits = root.program.waits(root, id);
  if (!canAwaitAhead(store, waits)) return resolveInGeneral(store, id, undefined, use);
  const waiting = startBuilds(store, waits);
  if (!waiting) return Promise.resolve(use(buildNow(store, id)));
  const work = beginTask(store);
  return waiting.then(
    () => {
      try {
        if (root.isStopped && root.slots[id] === undefined) {
          refuseDisposed(root, root.graph.node(id).field.address);
        }
        return use(buildNow(store, id));
      } finally {
        endTask(store, work);
      }
    },
    (thrown) => {
      endTask(store, work);
      throw toPublic(failureAt(root, id, thrown));
    },
  );
}

export const resolveInGeneral = <T>(
  store: Store,
  id: number,
  spec: Recipe | undefined,
  use: (value: unknown) => T,
): Promise<T> =>
  buildAsync(store, id, spec).then(
    ({ value }) => use(value),
    (thrown) => {
      throw toPublic(thrown);
    },
  );
