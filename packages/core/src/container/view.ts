import { describeBranch } from "../config/draft.js";
import { fail, report } from "../errors.js";
import { INSPECT, isProbe } from "../probes.js";
import { noSuchField, type Branch } from "../resolver/fields.js";
import { read } from "./read.js";
import { NO_SLOTS, type Store } from "./store.js";

export type ViewClass = new (store: Store) => View;

/** `container.config`: one getter a field, on a prototype that all containers of a plan share. */
export class View {
  // Private, so that no way of inspecting it reaches what was built.
  readonly #store: Store;
  #slots: unknown[];

  constructor(store: Store) {
    this.#store = store;
    this.#slots = store.root.slots;
  }

  /** Makes every read miss, and so meet the check for disposal. */
  static detach(this: void, view: View): void {
    view.#slots = NO_SLOTS;
  }

  static classFor(branch: Branch): ViewClass {
    // An object without a prototype is a hash table, to which adding getters takes linear time.
    const prototype = Object.create(null) as object; // typed `any` by the library
    const refuseWrite = (key: string | symbol): never =>
      fail(
        "FROZEN",
        branch.prefix + String(key),
        "container.config is read-only. Perturb the config before getContainer.",
      );
    branch.fields.forEach((field, name) => {
      const { id, child } = field;
      Object.defineProperty(prototype, name, {
        get: child
          ? function (this: View) {
              const store = this.#store;
              const view = ((store.childViews ??= [])[child.index] ??= viewOf(store, child));
              if (store.phase) View.detach(view);
              return view;
            }
          : function (this: View) {
              const cached = this.#slots[id];
              return cached !== undefined ? cached : read(this.#store, id);
            },
        set: () => refuseWrite(name),
      });
    });
    const describe = { value: () => describeBranch(branch) };
    Object.defineProperties(prototype, { [INSPECT]: describe, [Symbol.toPrimitive]: describe });
    // Only names that are no field get this far along the prototype chain.
    const unknownNames = new Proxy(
      {},
      {
        get(target, key): unknown {
          if (typeof key === "symbol" || isProbe(key)) return Reflect.get(target, key);
          throw report([noSuchField("UNKNOWN_FIELD", branch, key)]);
        },
        set: (_, key) => refuseWrite(key),
      },
    );
    const type = class extends View {};
    Object.setPrototypeOf(prototype, unknownNames);
    Object.setPrototypeOf(type.prototype, prototype);
    return type;
  }
}

export const viewOf = (store: Store, branch: Branch): View =>
  // The cast: only this line sets it.
  new ((branch.viewClass ??= View.classFor(branch)) as ViewClass)(store);

export function detachViews({ view, childViews }: Store): void {
  if (view) View.detach(view);
  childViews?.forEach(View.detach);
}
