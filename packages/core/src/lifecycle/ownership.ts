// Who disposes an object: the field that made it, once. A field that only hands an object on, by
// whatever route, or puts a proxy round it, has made nothing. Interpreted and generated code both
// come here.
import { dataAt, isObject, isPlain, NONE } from "../objects.js";
import type { Recipe } from "../specs/recipe.js";
import { workOf, type RootStore, type Store } from "./store.js";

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

/** The disposer as the object or its class has it, past the `get` of any proxy. */
function declaredDisposer(made: object): unknown {
  const key = ASYNC_DISPOSE in made ? ASYNC_DISPOSE : DISPOSE;
  let at: object | null = made;
  while (at && !Object.hasOwn(at, key)) at = Reflect.getPrototypeOf(at);
  return at && dataAt(at, key);
}

const PROBE = Symbol();

/** Whether `made` is a proxy round one of these objects: a mark that is put on it shows on that one. */
function isProxyOfAny(made: object, candidates: readonly object[]): boolean {
  try {
    Object.defineProperty(made, PROBE, { configurable: true });
    const isProxy = candidates.some(
      (each) => PROBE in each || Object.prototype.isPrototypeOf.call(each, made),
    );
    Reflect.deleteProperty(made, PROBE);
    return isProxy;
  } catch {
    // Only a proxy refuses a new property while it says that it takes them.
    return Object.isExtensible(made);
  }
}

/** Of many singletons of one class, so many are tried as a proxy's target. */
const MAX_CANDIDATES = 32;
const MAX_ARGUMENT_LEVELS = 4;

/** Whether it stands in the arrays and object literals that a selector wrote. */
function isWrittenIn(
  written: unknown,
  made: object,
  values: readonly unknown[],
  level = 0,
): boolean {
  if (written === made) return true;
  if (level > MAX_ARGUMENT_LEVELS || !isPlain(written) || values.includes(written)) return false;
  return Object.keys(written).some((key) =>
    isWrittenIn(dataAt(written, key), made, values, level + 1),
  );
}

function isBorrowed(
  holder: Store,
  made: object,
  values: readonly unknown[],
  args: readonly unknown[],
  isWrapper: boolean,
): boolean {
  if (values.includes(made) || (args !== values && isWrittenIn(args, made, values))) return true;
  const candidates = values.filter(isDisposable);
  const isGivenAny = candidates.length > 0;
  // It may have come through a lazy argument, or out of another object.
  for (let at: Store | undefined = holder; at?.parent; at = at.parent) {
    for (const held of at.scopedSlots) {
      if (held === made) return true;
      if (isDisposable(held)) candidates.push(held);
    }
  }
  const { disposables } = holder.root;
  if (!disposables && !candidates.length) return false;
  const disposer = declaredDisposer(made);
  const peers = disposables?.get(disposer);
  if (peers?.has(made)) return true;
  // A proxy whose traps do all the work declares nothing.
  if (!disposer && isGivenAny) return true;
  const alike = candidates.filter((each) => declaredDisposer(each) === disposer);
  // A wrapper's copy of the disposer would close the same thing.
  if (isWrapper && alike.includes(values[0] as object)) return true; // as only objects are in it
  for (const peer of peers ?? NONE) {
    if (alike.push(peer as object) > MAX_CANDIDATES) break; // only objects are noted
  }
  return alike.length > 0 && isProxyOfAny(made, alike);
}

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
  const isOwned =
    dispose ??
    (isDisposable(made) &&
      typeof disposerOf(made) === "function" &&
      (!isBorrowed(holder, made, values, args, recipe.kind.passes === "wrapped") ||
        // A second entry does not dispose it again, but keeps it open for this field's dependents.
        !!holder.work?.owned.some((entry) => entry.made === made)));
  if (isOwned) workOf(holder).owned.push({ id, made, recipe });
  if (!holder.parent) noteHeld(holder.root, made);
}

/** Notes a scoped object that has been built in full, if it has a `commit`. */
export function noteCommit(holder: Store, id: number, recipe: Recipe, made: unknown): void {
  if (recipe.options.commit) (holder.uncommitted ??= []).push({ id, made, recipe });
}
