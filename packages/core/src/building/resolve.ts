// Reads that await. What a read must wait for is worked out once (waits.ts). Only that is awaited,
// and the rest is built synchronously, by generated code once it is hot.
import { NEEDS_NAMED_SCOPE, NEEDS_SCOPE } from "../graph/analysis.js";
import { shortestRoute } from "../graph/components.js";
import type { Node } from "../graph/node.js";
import { DONE } from "../lifecycle/dispose.js";
import {
  beginTask,
  endTask,
  refuseDisposed,
  type OpenWork,
  type RootStore,
  type Store,
  type Wait,
} from "../lifecycle/store.js";
import { AS_IT_IS, buildAsync, type Sequel } from "./build-async.js";
import { Failure, through, toPublic } from "./failure.js";
import { Frame, type BuildContext } from "./frame.js";
import type { LaunchHooks } from "./launch.js";
import { buildNow } from "./read.js";
import { areBuilt, isBuilt, waitsFor } from "./waits.js";

/**
 * An awaited dependency is built on its own, so its error's path lacks the fields from `id` down to
 * it. This adds them.
 */
function failureAt({ graph }: RootStore, id: number, thrown: unknown): unknown {
  if (!(thrown instanceof Failure) || graph.node(id).field === thrown.field) return thrown;
  const route = shortestRoute(
    id,
    (at) => graph.node(at).needs,
    (at) => graph.node(at).field === thrown.field,
  );
  return route.reduceRight<unknown>((inner, at) => through(graph.node(at).field, inner), thrown);
}

function startBuild<T>(
  store: Store,
  id: number,
  sequel: Sequel<T>,
  buildContext?: BuildContext,
): Promise<T> {
  try {
    return buildAsync(
      new Frame(store, id, undefined, buildContext?.spec, buildContext?.receiver),
      sequel,
    );
  } catch (thrown) {
    return DONE.then(sequel.failed.bind(sequel, thrown));
  }
}

/** The synchronous rest of a read, which runs once its async dependencies are built. */
class Read<T> implements Sequel<T> {
  readonly work: OpenWork;

  constructor(
    readonly store: Store,
    readonly id: number,
    readonly waits: readonly Wait[],
    readonly use: (value: unknown) => T,
  ) {
    this.work = beginTask(store);
  }

  afterAll(): Promise<T> {
    const { store } = this;
    const unbuilt = this.waits.filter((wait) => !isBuilt(store, wait));
    return Promise.all(unbuilt.map((wait) => startBuild(store, wait.id, AS_IT_IS))).then(
      () => this.built(),
      (thrown) => this.failed(thrown),
    );
  }

  built(): T | Promise<T> {
    const { store, id, use } = this;
    const { root } = store;
    let result: T | Promise<T>;
    try {
      if (root.isStopped && root.slots[id] === undefined && !root.sharing?.isUsedElsewhere(id)) {
        refuseDisposed(root, root.graph.node(id).field.address);
      }
      // `clear` may have emptied the cache meanwhile.
      result = areBuilt(store, this.waits)
        ? use(buildNow(store, id))
        : resolveInGeneral(store, id, undefined, use);
    } catch (thrown) {
      this.failed(thrown);
    }
    endTask(store, this.work);
    return result;
  }

  failed(thrown: unknown): never {
    endTask(this.store, this.work);
    throw toPublic(failureAt(this.store.root, this.id, thrown));
  }
}

/** The outermost store in which a node can be built. A scope need not stay open for what it does not hold. */
function storeNeeded(asker: Store, id: number): Store {
  const { root, parent } = asker;
  const flags = root.analysis.flags[id];
  if (flags & NEEDS_SCOPE) return asker;
  return flags & NEEDS_NAMED_SCOPE ? (asker.name === undefined && parent) || asker : root;
}

/**
 * Builds a node, and gives what `use` makes of its value before any promise could adopt it.
 * The store that it needs stays open until then. If nothing needs awaiting, a failure is thrown at once.
 */
export function resolveNode<T>(asker: Store, id: number, use: (value: unknown) => T): Promise<T> {
  const { root } = asker;
  const store = storeNeeded(asker, id);
  const waits = waitsFor(root, id);
  let last: Wait | undefined;
  let missing = 0;
  for (const wait of waits) {
    if (isBuilt(store, wait)) continue;
    if (!wait.kept) return resolveInGeneral(store, id, undefined, use);
    last = wait;
    missing++;
  }
  if (!last) return Promise.resolve(use(buildNow(store, id)));

  const read = new Read(store, id, waits, use);
  if (missing > 1) return read.afterAll();
  const node: (Node & { kind: LaunchHooks }) | undefined = last.kept;
  return node?.kind.tryLaunch?.(last.id, node, read) ?? startBuild(store, last.id, read);
}

export function resolveInGeneral<T>(
  store: Store,
  id: number,
  buildContext: BuildContext | undefined,
  use: (value: unknown) => T,
): Promise<T> {
  const sequel: Sequel<T> = {
    built: ({ value }) => use(value),
    failed(thrown) {
      throw toPublic(thrown);
    },
  };
  return startBuild(store, id, sequel, buildContext);
}
