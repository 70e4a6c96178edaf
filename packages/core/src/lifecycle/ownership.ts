// Who disposes an object: the field that made it, once. A field that only hands an object on, by
// whatever route, or puts a proxy round it, has made nothing. Interpreted and generated code both
// come here.
import type { Node } from "../graph/node.js";
import { appended, cached, dataAt, isObject, isPlain, NONE } from "../objects.js";
import { sampleArguments } from "../selectors/trace.js";
import type { Recipe } from "../specs/recipe.js";
import { wiringOf } from "../specs/wiring.js";
import { wasLookedUp } from "./look-ups.js";
import { isProxyOfAny, mayBeProxy } from "./proxies.js";
import { workOf, type Owned, type RootStore, type Store } from "./store.js";

// Where an engine lacks these, compilers of `using` fall back to the same registered symbols.
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Asks with `in` first: strict proxies throw when an unknown property is read. */
export const disposerOf = (made: unknown): unknown =>
  isObject(made) &&
  ((ASYNC_DISPOSE in made && made[ASYNC_DISPOSE]) || (DISPOSE in made && made[DISPOSE]));

const isDisposable = (made: unknown): made is object =>
  isObject(made) && (ASYNC_DISPOSE in made || DISPOSE in made);

/**
 * The disposal method as it is declared. A proxy's `get` trap may give a new function each time, so
 * that is bypassed.
 */
function declaredDisposer(made: object): unknown {
  const key = ASYNC_DISPOSE in made ? ASYNC_DISPOSE : DISPOSE;
  let at: object | null = made;
  while (at && !Object.hasOwn(at, key)) at = Reflect.getPrototypeOf(at);
  return at && dataAt(at, key);
}

const MAX_ARGUMENT_LEVELS = 4;

/**
 * Adds to `found` each value in a selector's arrays and object literals, mapped to what the trace saw
 * at the same place.
 */
function addWritten(found: Map<unknown, unknown>, written: unknown, traced: unknown, level = 0) {
  if (found.has(written)) return found;
  found.set(written, traced);
  if (level > MAX_ARGUMENT_LEVELS || !isPlain(written)) return found;
  for (const key of Object.keys(written)) {
    const before = isObject(traced) && !wiringOf(traced) && dataAt(traced, key);
    addWritten(found, dataAt(written, key), before, level + 1);
  }
  return found;
}

const makesArgument = new WeakMap<Node, boolean>();

/** Whether a selector made one of its arguments, and did not take it from a ref or an outer variable. */
function isMadeBySelector(node: Node, recipe: Recipe, argument: object, traced: unknown): boolean {
  if (argument === traced || !isObject(traced) || wiringOf(traced)) return false;
  // It differs from what the trace saw, but it may come from an outer variable that was assigned since.
  // Then one more run gives this same object, whereas a `new` in the selector gives another.
  return cached(
    makesArgument,
    node,
    () => !addWritten(new Map(), sampleArguments(recipe), undefined).has(argument),
  );
}

function isBorrowed(
  holder: Store,
  id: number,
  recipe: Recipe,
  made: object,
  values: readonly unknown[],
  args: readonly unknown[],
): boolean {
  let given = values;
  if (args !== values) {
    const node = holder.root.graph.node(id);
    const found = new Map(values.map((value) => [value, value]));
    addWritten(found, args, node.assembler?.call.args);
    if (found.has(made) && isMadeBySelector(node, recipe, made, found.get(made))) return false;
    given = [...found.keys()];
  }
  if (given.includes(made)) return true;

  // It may have come through a lazy argument, or out of another object.
  const scopes: Store[] = [];
  for (let at: Store | undefined = holder; at?.parent; at = at.parent) {
    const scope = at.standsFor ?? at;
    if (scope.scopedSlots.includes(made)) return true;
    scopes.push(scope);
  }
  const disposer = declaredDisposer(made);
  const peers = [holder.root, ...(holder.root.sharing?.lenders ?? NONE)].map(({ disposables }) =>
    disposables?.get(disposer),
  );
  if (peers.some((held) => held?.has(made))) return true;
  if (wasLookedUp(holder, id, recipe, made, values, given)) return true;

  const isAlike = (each: unknown): each is object =>
    isDisposable(each) && declaredDisposer(each) === disposer;
  // A wrapper's copy of the disposer would close the same thing, and so would one that is inherited.
  if (recipe.kind.passes === "wrapped" && isAlike(values[0])) return true;
  const parent = Reflect.getPrototypeOf(made);
  if (given.includes(parent) && isAlike(parent)) return true;

  if (!mayBeProxy(made)) return false;
  // A proxy round an empty target has no disposer of its own to compare, so any disposable argument counts.
  if (!disposer && given.some(isDisposable)) return true;
  const alike = [given, ...scopes.map(({ scopedSlots }) => scopedSlots), ...peers]
    .flatMap((held) => [...(held ?? NONE)])
    .filter(isAlike);
  return alike.length > 0 && isProxyOfAny(made, alike);
}

/** Whether an entry is disposed by the object's own method, and not by a function of its spec. */
export const usesOwnDisposer = ({ recipe }: Owned): boolean =>
  typeof recipe.options.dispose !== "function";

/** Notes an object that the container holds, so that no field that hands it on takes it for its own. */
export function noteHeld(root: RootStore, held: unknown): void {
  if (!isDisposable(held)) return;
  const disposables = (root.disposables ??= new Map<unknown, Set<unknown>>());
  const disposer = declaredDisposer(held);
  disposables.set(disposer, (disposables.get(disposer) ?? new Set()).add(held));
}

/**
 * Takes on the disposal of what a class or function gave, if it needs any and is this node's own.
 * `values` are the dependencies that went into `args`.
 */
export function own(
  holder: Store,
  id: number,
  recipe: Recipe,
  made: unknown,
  values: readonly unknown[],
  args = values,
): void {
  const { dispose } = recipe.options;
  if (!dispose && !isDisposable(made)) return;
  // As with `using`, `dispose: true` passes over null and undefined.
  let isOwned = dispose === true ? made != null : !!dispose;
  if (dispose == null && isObject(made) && typeof disposerOf(made) === "function") {
    if (isBorrowed(holder, id, recipe, made, values, args)) {
      // A second entry does not dispose it again, but keeps it open for this field's dependents.
      isOwned = !!holder.work?.owned.some((entry) => entry.made === made);
    } else {
      isOwned = true;
      if (holder.parent) holder.root.scopeRules?.warnIfTakenBefore(holder, id, recipe, made);
    }
  }
  if (isOwned) {
    const work = workOf(holder);
    work.owned = appended(work.owned, { id, made, recipe });
  }
  if (!holder.parent) noteHeld(holder.root, made);
}
