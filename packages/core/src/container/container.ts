import { rootStateOf } from "../config/draft.js";
import { NO_INPUTS, type ConfigState } from "../config/state.js";
import { fail, report } from "../errors.js";
import { fieldAt, findField, type Branch, type Field } from "../resolver/fields.js";
import { memberAt } from "../resolver/link.js";
import type { At, Built, Draft, Inputs, Refs, Values } from "../types.js";
import { buildAsync } from "./build-async.js";
import { dispose } from "./dispose.js";
import { toPublic } from "./failure.js";
import { programFor } from "./program.js";
import { ASYNC_DISPOSE } from "./ownership.js";
import { read } from "./read.js";
import { openScope } from "./scope.js";
import { selectionOf, type Selection } from "./selection.js";
import { NO_SLOTS, refuseDisposed, RootStore, type Store } from "./store.js";
import { pin, viewOf, type View } from "./view.js";

/** Builds the objects of one frozen config, each when it is first asked for. A scope is one too. */
export interface Container<C> extends AsyncDisposable {
  /** The objects: typed, synchronous and read-only. */
  readonly config: Values<C>;
  /** Reads by dotted address. With a fallback, an address that names no field gives that. */
  get<Address extends string>(address: Address): At<C, Address>;
  get<Address extends string, Fallback>(
    address: Address,
    fallback: Fallback,
  ): At<C, Address, string extends Address ? unknown : Fallback>;
  has(address: string): boolean;
  /**
   * Builds fields and awaits their async specs, independent ones concurrently.
   *
   * @example const [db, cache] = await container.resolve((c) => [c.db, c.cache]);
   */
  resolve<Address extends string>(address: Address): Promise<Awaited<At<C, Address>>>;
  resolve<const Wanted>(select: (c: Refs<C>) => Wanted): Promise<Awaited<Built<Wanted>>>;
  /** A container for one request. It shares the singletons and has scoped objects of its own. */
  createScope(inputs?: Inputs<C>): Container<C>;
  /** Forgets the cached objects. They are still disposed at the end. */
  clear(): void;
  /** Disposes what this container or scope built, dependents first. */
  dispose(): Promise<void>;
}

export interface ContainerOptions {
  /** `false`: never try to generate code for the fields that are read often. */
  jit?: boolean;
}

export async function resolveSelection(store: Store, selection: Selection): Promise<unknown> {
  if (store.phase || store.root.phase)
    refuseDisposed(store, selection.picks[0]?.field.address ?? "");
  try {
    const frames = await Promise.all(
      selection.picks.map(({ field }) => buildAsync(store, field.id)),
    );
    return selection.assemble(frames.map(({ value }) => value));
  } catch (thrown) {
    throw toPublic(thrown);
  }
}

class Facade {
  // Private, so that no way of inspecting a container reaches its inputs.
  readonly #store: Store;
  #slots: unknown[];
  readonly #view: View<Facade>;
  #childViews: View<Facade>[] | undefined;

  constructor(store: Store) {
    const { root } = store;
    this.#store = store;
    this.#slots = root.slots;
    this.#view = viewOf(this, root.config.plan.root, getterOf);
  }

  static getterOf(this: void, { id, child }: Field): (this: View<Facade>) => unknown {
    return child
      ? function () {
          const owner = this[".owner"];
          return owner.#childViews?.[child.index] ?? Facade.#openChild(owner, child);
        }
      : function () {
          const owner = this[".owner"];
          const cached = owner.#slots[id];
          if (cached !== undefined) return cached;
          const store = owner.#store;
          return (store.root.code[id] ?? read)(store, id);
        };
  }

  // Static, as a private method would add a field to each scope.
  static #openChild(owner: Facade, child: Branch): View<Facade> {
    const view = ((owner.#childViews ??= [])[child.index] = viewOf(owner, child, getterOf));
    if (owner.#store === owner.#store.root) pin(view, child);
    return view;
  }

  static storeOf(this: void, container: object): Store {
    return #store in container
      ? container.#store
      : fail("WIRING", "", "expected a container from this copy of specwire.");
  }

  get config(): View<Facade> {
    return this.#view;
  }

  get(address: string, ...fallback: unknown[]): unknown {
    const store = this.#store;
    const { root } = store.root.config.plan;
    const field = fallback.length ? findField(root, address) : fieldAt(root, address);
    if (!field) return fallback[0];
    if ("code" in field) throw report([field]);
    return field.child ? memberAt(this.#view, address.split(".")) : read(store, field.id);
  }

  has(address: string): boolean {
    return !!findField(this.#store.root.config.plan.root, address);
  }

  async resolve(wanted: unknown): Promise<unknown> {
    return resolveSelection(this.#store, selectionOf(this.#store.root.config, wanted));
  }

  createScope(inputs = NO_INPUTS): Facade {
    const store = this.#store;
    if (store.phase || store.root.phase) refuseDisposed(store, "");
    return new Facade(openScope(store.root, inputs));
  }

  clear(): void {
    const store = this.#store;
    const { root } = store;
    if (store === root) root.slots.fill(undefined);
    else store.scopedSlots.fill(undefined, root.config.plan.scopeInputs.length);
    store.duties?.builtUndefined.clear();
  }

  dispose(): Promise<void> {
    // Every read now misses, and so meets the check for disposal.
    this.#slots = NO_SLOTS;
    return dispose(this.#store);
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose();
  }
}

export const { storeOf, getterOf } = Facade;

export function containerFor<C>(state: ConfigState, options?: ContainerOptions): Container<C> {
  if (!state.analysis) {
    const { analysis, problems } = state.check();
    state.throwIfAny(problems);
    state.analysis = analysis;
    state.isFrozen = true;
  }
  const program = options?.jit === false ? undefined : programFor(state.analysis, state.graph);
  const container = new Facade(new RootStore(state, state.analysis, program));
  pin(container.config, state.plan.root);
  // The cast: the plan gives it the fields of C.
  return container as unknown as Container<C>;
}

/**
 * Checks the graph, freezes the config with all its children, and builds nothing.
 *
 * @example const car = getContainer(getConfig(CarConfig)).config.car;
 */
export const getContainer = <C>(config: Draft<C>, options?: ContainerOptions): Container<C> =>
  containerFor(rootStateOf(config), options);
