import { NO_INPUTS } from "../config/state.js";
import { fail, report } from "../errors.js";
import { fieldAt, findField, type Branch, type Field } from "../resolver/fields.js";
import { memberAt } from "../resolver/link.js";
import { dispose } from "./dispose.js";
import { ASYNC_DISPOSE } from "./ownership.js";
import { read } from "./read.js";
import { resolveSelection } from "./resolve.js";
import { openScope } from "./scope.js";
import { selectionOf } from "./selection.js";
import { NO_SLOTS, refuseDisposed, type Store } from "./store.js";
import { pin, viewOf, type View } from "./view.js";

/** The object that users hold as a container or a scope. */
export class Facade {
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
    return await resolveSelection(this.#store, selectionOf(this.#store.root.config, wanted));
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

export const { storeOf } = Facade;
const { getterOf } = Facade;
