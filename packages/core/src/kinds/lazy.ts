import { build, refuseCycle } from "../building/build.js";
import { toPublic } from "../building/failure.js";
import type { Frame } from "../building/frame.js";
import { buildNow } from "../building/read.js";
import { resolveInGeneral, resolveNode } from "../building/resolve.js";
import { refuse } from "../errors.js";
import {
  eagerEdges,
  flagsOf,
  NEEDS_AWAIT,
  ON_LAZY_CYCLE,
  REACHES_LAZY,
} from "../graph/analysis.js";
import { shortestRoute } from "../graph/components.js";
import type { Kind } from "../graph/kind.js";
import { TRANSIENT } from "../graph/node.js";
import { CLOSED, phaseOf, refuseDisposed, type Store } from "../lifecycle/store.js";
import { isPlain } from "../objects.js";
import { recipeOf, type Recipe } from "../specs/recipe.js";
import type { LazyHelper, Ref } from "../types/index.js";
import { handOn, helper } from "./helper.js";

/** Builds a deferred argument. `spec` is this run's, where the argument is an inner spec. */
export type Fetch = (store: Store, id: number, spec?: Recipe) => unknown;

function refuseIfClosed(store: Store, id: number): void {
  // A disposer may still call it, so only a finished disposal refuses.
  if (phaseOf(store) === CLOSED) refuseDisposed(store, store.root.graph.node(id).field.address);
}

export const fetchNow: Fetch = (store, id, spec) => {
  refuseIfClosed(store, id);
  if (!spec) return buildNow(store, id);
  try {
    return build(store, id, spec).value;
  } catch (thrown) {
    throw toPublic(thrown);
  }
};

const itself = (value: unknown) => value;

export const fetchAwaited: Fetch = async (store, id, spec) => {
  refuseIfClosed(store, id);
  const caller = store.root.frame;
  if (caller?.node.isAsync) refuseDeadlock(caller, id);
  const isPlanned = !spec && id < store.root.graph.base.length;
  return await (isPlanned
    ? resolveNode(store, id, itself)
    : resolveInGeneral(store, id, spec, itself));
};

/** Makes the function to inject. It keeps only its arguments alive. */
type Injector = (store: Store, id: number, spec?: Recipe, frame?: Frame) => () => unknown;

/** A kind that injects a function, which builds its one argument when called. */
export const deferringKind = (name: string, inject: Injector, more?: Partial<Kind>): Kind => ({
  name,
  selector: "own",
  life: TRANSIENT,
  passes: "contents",
  deferredFrom: 0,
  isLazy: true,
  raises: REACHES_LAZY,
  stops: NEEDS_AWAIT,
  link({ sources }) {
    if (!sources.length) refuse(`${name}() takes a ref, such as c.report.`);
  },
  make(frame) {
    const { store, node, args } = frame;
    return inject(store, node.sources[0], recipeOf(args[0]), frame);
  },
  emit: ({ assembly, sources }, _, constant) =>
    assembly ? undefined : `${constant(inject)}(c,${sources[0]})`,
  ...more,
});

export const deferring =
  (kind: Kind) =>
  <T>(ref: unknown): Ref<T> =>
    helper(kind, () => [isPlain(ref) ? handOn(ref) : ref]);

/** An async factory that waits for its own dependent would wait for ever. */
function refuseDeadlock(receiver: Frame, id: number): void {
  const { root } = receiver.store;
  const route = shortestRoute(id, eagerEdges(root.graph), (at) => at === receiver.id);
  if (!route.length && id !== receiver.id) return;
  const fix =
    "An async factory asked for this before it had finished, and would wait for ever. Ask for it later.";
  refuseCycle(root, [receiver.id, ...route], fix);
}

const injectAwaited: Injector = (store, id, spec, frame) => {
  const { analysis, graph } = store.root;
  const isOnCycle = frame && flagsOf(analysis, graph, frame.id) & ON_LAZY_CYCLE;
  const receiver = isOnCycle && frame.parent?.node.isAsync ? frame.parent : undefined;
  if (!receiver) return () => fetchAwaited(store, id, spec);
  return async () => {
    if (!receiver.isDone) refuseDeadlock(receiver, id);
    return await fetchAwaited(store, id, spec);
  };
};

const lazySpecs = () =>
  Object.assign(
    deferring(deferringKind("lazy", (store, id, spec) => () => fetchNow(store, id, spec))),
    {
      async: deferring(deferringKind("lazy", injectAwaited)),
    },
  );

/**
 * Injects a function that gives the field when called: a factory, and the one way to close a cycle.
 * `lazy.async` injects one that gives a promise, and builds async specs on first use.
 *
 * @example @singleton(Scheduler, (c) => [lazy(c.report)]) scheduler!: Scheduler;
 */
export const lazy: LazyHelper = /* @__PURE__ */ lazySpecs();
