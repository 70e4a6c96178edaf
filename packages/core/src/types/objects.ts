// The specs that run a class or function.
import type { Args, InnerSpecs, Miscounted, Picks } from "./arguments.js";
import type { Built, Refs } from "./refs.js";
import type { Spec } from "./spec.js";
import type { Call, Made, Params, Target } from "./targets.js";

export interface DisposeOption<T> {
  /**
   * `true`: this field disposes the object, by its `Symbol.asyncDispose` or `Symbol.dispose`.
   * `false`: it does not. A function is called in place of those methods.
   */
  dispose?: ((made: T) => unknown) | boolean;
}

export interface InitOption<T> {
  /** Awaited before any dependent gets the object. */
  init?: (made: T) => unknown;
}

export interface ScopeOption {
  /** The name of the scope that holds this field, as given to `createScope` or `withScope`. */
  scope?: string;
}

export interface ScopedOptions<T> extends DisposeOption<T>, ScopeOption {
  /** Awaited when the work of `withScope` has succeeded: dependents first, before any disposer. */
  commit?: (made: T) => unknown;
}

/**
 * An option that a form does not take: the compiler's message shows `Why`. No callback is a
 * constructor, but that is found only after the other arguments are typed, so they get no error.
 */
type Refused<T, Why> = ((made: T) => unknown) & (new (error: Why) => never);

interface NoInit<T> {
  init?: Refused<T, "init is awaited: use the spec's .async form">;
}
interface NoDispose<T> {
  dispose?: Refused<T, "a prototype is never disposed: use scoped or singleton">;
}
interface NoScope<T> {
  commit?: Refused<T, "commit is an option of scoped specs">;
  scope?: string & { error: "scope is an option of scoped specs" };
}

/** As a union, it refuses an option in a literal, and not a variable whose type merely has it. */
type Only<Taken, Others> = Taken | (Taken & Others);

/** The options of each form, for an object of type T. */
export interface Options<T> {
  singleton: Only<DisposeOption<T>, NoInit<T> & NoScope<T>>;
  singletonAsync: Only<DisposeOption<T> & InitOption<T>, NoScope<T>>;
  prototype: NoDispose<T> & NoInit<T> & NoScope<T>;
  prototypeAsync: Only<InitOption<T>, NoDispose<T> & NoScope<T>>;
  scoped: Only<ScopedOptions<T>, NoInit<T>>;
  scopedAsync: ScopedOptions<T> & InitOption<T>;
}
type Form = keyof Options<unknown>;

/** `Given` where F can do without arguments. */
type IfNoArgs<F, Given, Otherwise> = [] extends Params<F> ? Given : Otherwise;

export type WithoutArgs<F> = IfNoArgs<
  F,
  F,
  { error: "the target needs arguments: add a selector, as in (c) => [c.x]"; needs: Params<F> }
>;

/** `undefined` holds the selector's place before options. */
export type Selector<F, C, A, G> =
  | ((c: Refs<C>) => A | NoInfer<Uninferred<F, A>> | Otherwise<G, A, C>)
  | NoInfer<IfNoArgs<F, undefined, never>>;

/**
 * G is the list as it was given, which A is not once it is refused. The middle branch is never taken:
 * G is inferred from it, and it is the context of inner specs. For a list that fits, all is `never`.
 */
type Otherwise<G, A, C> = G extends A
  ? never
  : G extends never
    ? G | NoInfer<InnerSpecs<C>>
    : Miscounted<G, A>;

/** The compiler checks the options before it infers A. If they are wrong, the selector is not to blame. */
type Uninferred<F, A> = [A] extends [never] ? Args<Params<F>> : never;

/** A plain field's type is written to declaration files, so it leaves the target out. */
type CallNote<C, F, A> = unknown extends C
  ? never
  : { readonly target: F; readonly args: A; readonly isAsync: false }; // a `Call`, at less cost
type AsyncCallNote<C, F, A> = unknown extends C ? never : Call<F, A, true>;

// Overloads differ in arity, so that the compiler tries only one and reports its error alone.
// `const A` keeps "a" from widening to string.
interface SyncSpecs<Kind extends Form> {
  <F extends Target, C>(target: WithoutArgs<F>): Spec<Made<F>, C, CallNote<C, F, never>>;
  <F extends Target, C, const A extends Args<Params<F>>, const G = never>(
    target: F,
    // `Otherwise`, written out: in this, the commonest form, the alias costs the compiler more.
    args: (
      c: Refs<C>,
    ) =>
      A | (G extends A ? never : G extends never ? G | NoInfer<InnerSpecs<C>> : Miscounted<G, A>),
  ): Spec<Made<F, A>, C, CallNote<C, F, A>>;
  <F extends Target, C, const A extends Args<Params<F>> = never, const G = never>(
    target: F,
    args: Selector<F, C, A, G>,
    options: Options<Made<F, A>>[Kind] | undefined,
  ): Spec<Made<F, A>, C, CallNote<C, F, A>>;
  /**
   * Any code as the target. `make` gets the built values, and is called, never constructed.
   *
   * @example ```@scoped.from((c) => [c.log, c.id], (log, id) => log.child({ id })) requestLog!: Logger;```
   */
  readonly from: <C, const A extends readonly unknown[], T>(
    args: Picks<C, A>,
    make: (...values: Values<A>) => T,
    options?: Options<NoInfer<T>>[Kind],
  ) => Spec<T, C>;
}

interface AsyncSpecs<Kind extends Form> {
  /** An awaited spec. Build it with `container.resolve`; dependents get the settled value. */
  <F extends Target, C>(
    target: WithoutArgs<F>,
  ): Spec<Settled<Made<F>>, C, AsyncCallNote<C, F, never>>;
  <F extends Target, C, const A extends Args<Params<F>> = never, const G = never>(
    target: F,
    args: Selector<F, C, A, G>,
    options?: Options<Settled<Made<F, A>>>[Kind],
  ): Spec<Settled<Made<F, A>>, C, AsyncCallNote<C, F, A>>;
  /**
   * Any code as the target. `make` gets the built values, and what it gives is awaited.
   *
   * @example ```@singleton.async.from((c) => [c.url], (url) => Db.connect(url)) db!: Db;```
   */
  readonly from: <C, const A extends readonly unknown[], T>(
    args: Picks<C, A>,
    make: (...values: Values<A>) => T,
    options?: Options<NoInfer<Settled<T>>>[Kind],
  ) => Spec<Settled<T>, C>;
}

type Values<A extends readonly unknown[]> = { -readonly [K in keyof A]: Built<A[K]> };

type Settled<T> = Awaited<T>;

// Interfaces of their own are compared by their members, so `scoped` is a `typeof singleton`.
export interface SingletonSpecs extends SyncSpecs<"singleton"> {
  /** The same, awaited. Build it with `container.resolve`; dependents get the settled value. */
  readonly async: AsyncSpecs<"singletonAsync">;
}

export interface PrototypeSpecs extends SyncSpecs<"prototype"> {
  /** The same, awaited. Build it with `container.resolve`; dependents get the settled value. */
  readonly async: PrototypeAsyncSpecs;
}

export interface ScopedSpecs extends SyncSpecs<"scoped"> {
  /** The same, awaited. Build it with `container.resolve`; dependents get the settled value. */
  readonly async: ScopedAsyncSpecs;
}

// With no member of their own, these would be compared as their base.
interface PrototypeAsyncSpecs extends AsyncSpecs<"prototypeAsync"> {
  readonly from: AsyncSpecs<"prototypeAsync">["from"];
}

interface ScopedAsyncSpecs extends AsyncSpecs<"scopedAsync"> {
  readonly from: AsyncSpecs<"scopedAsync">["from"];
}
