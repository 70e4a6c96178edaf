import { fail, refuse } from "../errors.js";
import { NEEDS_ANY_SCOPE, NEEDS_AWAIT, REACHES_CURRENT, REACHES_LAZY } from "../graph/analysis.js";
import { CONSTANT } from "../graph/basic-kinds.js";
import { forwardChain } from "../graph/origins.js";
import { refuseCommitted } from "../lifecycle/commit.js";
import { context, findStorage, relativesScope } from "../lifecycle/context.js";
import { isSameInForks } from "../lifecycle/stand-ins.js";
import { CLOSED, phaseOf, scopeFor, type RootStore, type Store } from "../lifecycle/store.js";
import { isObject } from "../objects.js";
import { SCOPED } from "../specs/kind.js";
import type { CurrentHelper } from "../types/index.js";
import { deferring, deferringKind, fetchAwaited, fetchNow, type Fetch } from "./lazy.js";

/** Has a container track which scope is under way. */
export function trackScopes(root: RootStore): void {
  if (!findStorage()) {
    refuse(
      "current() needs AsyncLocalStorage, and process.getBuiltinModule does not give it in this runtime. " +
        "Make the receiver scoped, or pass the object to its methods.",
    );
  }
  root.context = context;
}

/**
 * While a fork takes over, a request of one container may call a service of the other. Its writes must
 * stay in the request's transaction, so it reads that scope, provided the field is the same in both.
 */
function scopeAmongForks(root: RootStore, id: number): Store | undefined {
  const own = context.scopeUnderWay(root);
  const other = relativesScope(root);
  if (!other) return own;
  if (isSameInForks(other.root, root, id)) return other;
  return (
    own ??
    fail(
      "LIFETIME",
      root.graph.node(id).field.address,
      "is read by current() in a scope of another fork, where it is not the same. Take services from the scope that withScope() gives.",
    )
  );
}

function findScope({ root }: Store, id: number): Store | undefined {
  const scope = scopeAmongForks(root, id) ?? root.tasks?.scopeOfCaller(id);
  if (scope?.phase) refuseCommitted(scope, id);
  return scope ?? root.defaultScope;
}

const requireScope = (store: Store, id: number): Store =>
  findScope(store, id) ??
  fail(
    "LIFETIME",
    store.root.graph.node(id).field.address,
    "is read by current() outside a scope. Call it during withScope(), and not while a singleton is being built. " +
      "Where there may be no scope, inject current.optional(…).",
  );

const fetchCurrentAwaited: Fetch = (store, id, buildContext) => {
  try {
    return fetchAwaited(requireScope(store, id), id, buildContext);
  } catch (thrown) {
    return Promise.reject(thrown as Error); // the LifetimeError
  }
};

const fetchOptional: Fetch = (store, id, buildContext) => {
  const scope = findScope(store, id);
  if (!scope) return undefined;
  const { graph } = store.root;
  // Following forwards is left until it is needed, as a logger may ask for each line.
  const first = graph.node(id);
  const node = (first.kind.passes === "value" && forwardChain(graph, id).pop()) || first;
  const holder = node.life === SCOPED ? scopeFor(scope, node.scope) : scope;
  if (!holder) return undefined;
  if (phaseOf(scope) === CLOSED && node.recipe) {
    const isInput = node.field.declaration.rules;
    const given = node.kind === CONSTANT ? node.target : holder.scopedSlots[node.slot];
    if (isInput && (node.kind === CONSTANT || node.kind.input) && !isObject(given)) return given;
  }
  return fetchNow(scope, id, buildContext);
};

const form = (fetch: Fetch) =>
  deferring(
    deferringKind(
      "current",
      ({ root }, id, buildContext) =>
        () =>
          fetch(root, id, buildContext),
      {
        raises: REACHES_LAZY | REACHES_CURRENT,
        stops: NEEDS_AWAIT | NEEDS_ANY_SCOPE,
        prepare: trackScopes,
      },
    ),
  );

const currentSpecs = () =>
  Object.assign(
    form((store, id, buildContext) => fetchNow(requireScope(store, id), id, buildContext)),
    { async: form(fetchCurrentAwaited), optional: form(fetchOptional) },
  );

/**
 * Injects a function that reads the field from the `withScope` that is under way. It is the one way
 * for a singleton to reach a scoped field. `current.async` injects one that gives a promise.
 *
 * @example ```@singleton(Orders, (c) => [current.async(c.tx)]) orders!: Orders;```
 */
export const current: CurrentHelper = /* @__PURE__ */ currentSpecs();
