import { build } from "../building/build.js";
import { toPublic } from "../building/failure.js";
import type { BuildContext } from "../building/frame.js";
import { buildNow } from "../building/read.js";
import { resolveInGeneral, resolveNode } from "../building/resolve.js";
import { isBuilt } from "../building/waits.js";
import { refuse } from "../errors.js";
import { flagsOf, FOR_CONSUMER, NEEDS_AWAIT, REACHES_LAZY } from "../graph/analysis.js";
import { refuseCommitted } from "../lifecycle/commit.js";
import { CLOSED, phaseOf, refuseDisposed, type Store } from "../lifecycle/store.js";
import { isPlain, NONE } from "../objects.js";
import { TRANSIENT } from "../specs/kind.js";
import { recipeOf } from "../specs/recipe.js";
import type { LazyHelper, Ref } from "../types/index.js";
import { refuseDeadlock, watchForDeadlock } from "./deadlock.js";
import type { KindDefinition } from "./definition.js";
import { handOn, helper } from "./helper.js";
import { flagLazyCycles } from "./lazy-cycles.js";

/** Builds a deferred argument. */
export type Fetch = (store: Store, id: number, buildContext?: BuildContext) => unknown;

/** Whether reading a node may build an object that has a `commit`. */
function buildsCommittable(store: Store, id: number): boolean {
  let isFound = false;
  store.root.graph.reach([id], (node, at) => {
    const { kind, deps, recipe } = node;
    if (kind.isLazy || isBuilt(store, { id: at, kept: node })) return NONE;
    isFound ||= !!recipe?.options.commit;
    return deps;
  });
  return isFound;
}

function refuseIfClosed(store: Store, id: number): void {
  const phase = phaseOf(store);
  if (!phase && store.committed) refuseCommitted(store, id);
  // What a fork shares works for as long as any container uses it.
  if (store.sharing?.shares[id]?.users) return;
  // A disposer may still call it. But the commits are over, so what is written to a new transaction would be lost.
  if (phase && (phase === CLOSED || buildsCommittable(store, id))) {
    refuseDisposed(store, store.root.graph.node(id).field.address);
  }
}

export const fetchNow: Fetch = (store, id, buildContext) => {
  refuseIfClosed(store, id);
  if (!buildContext) return buildNow(store, id);
  try {
    return build(store, id, buildContext);
  } catch (thrown) {
    throw toPublic(thrown);
  }
};

const itself = (value: unknown) => value;

export const fetchAwaited: Fetch = async (store, id, buildContext) => {
  refuseIfClosed(store, id);
  refuseDeadlock(store, id);
  const stopWatching = watchForDeadlock(store, id);
  const isPlanned = !buildContext && id < store.root.graph.base.length;
  try {
    return await (isPlanned
      ? resolveNode(store, id, itself)
      : resolveInGeneral(store, id, buildContext, itself));
  } finally {
    stopWatching?.();
  }
};

/** Makes the function to inject. It keeps only its arguments alive. */
type Injector = (store: Store, id: number, buildContext?: BuildContext) => () => unknown;

/** A kind that injects a function, which builds its one argument when called. */
export const deferringKind = (
  name: string,
  inject: Injector,
  more?: Partial<KindDefinition>,
): KindDefinition => ({
  name,
  selector: "own",
  life: TRANSIENT,
  passes: "contents",
  deferredFrom: 0,
  isLazy: true,
  raises: REACHES_LAZY,
  stops: NEEDS_AWAIT,
  check: flagLazyCycles,
  link({ sources }) {
    if (!sources.length) refuse(`${name}() takes a ref, such as c.report.`);
  },
  make({ store, id, node, args, receiver }) {
    const { analysis, graph } = store.root;
    const spec = recipeOf(args[0]);
    const needsContext = spec ?? flagsOf(analysis, graph, id) & FOR_CONSUMER;
    return inject(store, node.sources[0], needsContext ? { spec, receiver } : undefined);
  },
  emit: ({ assembler, sources }, _, constant) =>
    assembler ? undefined : `${constant(inject)}(c,${sources[0]})`,
  ...more,
});

export const deferring =
  (kind: KindDefinition) =>
  <T>(ref: unknown): Ref<T> =>
    helper(kind, () => [isPlain(ref) ? handOn(ref) : ref]);

const lazySpecs = () =>
  Object.assign(
    deferring(
      deferringKind("lazy", (store, id, buildContext) => () => fetchNow(store, id, buildContext)),
    ),
    {
      async: deferring(
        deferringKind(
          "lazy",
          (store, id, buildContext) => () => fetchAwaited(store, id, buildContext),
        ),
      ),
    },
  );

/**
 * Injects a function that gives the field when called: a factory, and the one way to close a cycle.
 * `lazy.async` injects one that gives a promise, and builds async specs on first use.
 *
 * @example ```@singleton(Scheduler, (c) => [lazy(c.report)]) scheduler!: Scheduler;```
 */
export const lazy: LazyHelper = /* @__PURE__ */ lazySpecs();
