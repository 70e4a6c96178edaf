import { describeBranch } from "../config/draft.js";
import { fail, report } from "../errors.js";
import { noSuchField, type Branch, type Field } from "../graph/fields.js";
import { INSPECT, isProbe } from "../probes.js";

/** `container.config`: one getter a field, on a prototype that all containers of a plan share. */
export interface View<Owner> {
  /** No field can have this name. */
  readonly ".owner": Owner;
}

type ViewClass<Owner> = new (owner: Owner) => View<Owner>;
export type GetterOf<Owner> = (field: Field) => (this: View<Owner>) => unknown;

function refuseWrite({ prefix }: Branch, key: string | symbol): never {
  const message = "container.config is read-only. Perturb the config before getContainer.";
  fail("FROZEN", prefix + String(key), message);
}

function classFor<Owner>(branch: Branch, getterOf: GetterOf<Owner>): ViewClass<Owner> {
  // An object without a prototype is a hash table, to which adding getters takes linear time.
  const getters = Object.create(null) as object; // typed `any` by the library
  branch.fields.forEach((field, name) => {
    Object.defineProperty(getters, name, {
      get: getterOf(field),
      set: refuseWrite.bind(undefined, branch, name),
    });
  });
  const describe = { value: () => describeBranch(branch) };
  Object.defineProperties(getters, { [INSPECT]: describe, [Symbol.toPrimitive]: describe });
  // Only names that are no field get this far along the prototype chain.
  const unknownNames = new Proxy(
    {},
    {
      get(target, key): unknown {
        if (typeof key === "symbol" || isProbe(key)) return Reflect.get(target, key);
        throw report([noSuchField("UNKNOWN_FIELD", branch, key)]);
      },
      set: (_, key) => refuseWrite(branch, key),
    },
  );
  class View {
    // Private, so that a view has no keys to copy or print.
    readonly #owner: Owner;

    constructor(owner: Owner) {
      this.#owner = owner;
    }

    get ".owner"(): Owner {
      return this.#owner;
    }
  }
  Object.setPrototypeOf(getters, unknownNames);
  Object.setPrototypeOf(View.prototype, getters);
  return View;
}

export const viewOf = <Owner>(owner: Owner, branch: Branch, getterOf: GetterOf<Owner>) =>
  // The cast: only this line sets it.
  new ((branch.viewClass ??= classFor(branch, getterOf)) as ViewClass<Owner>)(owner);

const MAX_QUICK_VIEWS = 16;

/**
 * Makes a view quicker to read. All getters share what the engine learns, so with more than four
 * config classes it looks a private field up at each read; a named property it finds from the class
 * that the caller has seen. This costs as much as a hundred reads, so it is for an application's
 * few containers, and not for scopes or the thousands that tests and scans make.
 */
export function quicken(view: View<unknown>, branch: Branch): void {
  if (branch.quickViews === MAX_QUICK_VIEWS) return;
  branch.quickViews++;
  Object.defineProperty(view, ".owner", { value: view[".owner"] });
}

/** Stores a child's view as a plain property, on a view that `quicken` has changed. */
export function keepChild(view: View<unknown>, field: Field, child: View<unknown>): void {
  if (!Object.hasOwn(view, ".owner")) return;
  const { name } = field.declaration;
  Object.defineProperty(view, name, {
    get: () => child,
    set: () => refuseWrite(field.owner, name),
  });
}
