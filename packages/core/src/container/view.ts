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

/** Most configs are read once or twice, at the start. Defining a getter for each field pays only after this many reads. */
const READS_BEFORE_GETTERS = 8;

function gettersOf<Owner>(branch: Branch, getterOf: GetterOf<Owner>, anyName: object): object {
  // An object without a prototype is a hash table, to which adding getters takes linear time.
  const getters = Object.create(null) as object; // typed `any` by the library
  branch.fields.forEach((field, name) => {
    Object.defineProperty(getters, name, {
      get: getterOf(field),
      set: refuseWrite.bind(undefined, branch, name),
    });
  });
  Object.setPrototypeOf(getters, anyName);
  return getters;
}

function classFor<Owner>(branch: Branch, getterOf: GetterOf<Owner>): ViewClass<Owner> {
  const describe = () => describeBranch(branch);
  let reads = 0;
  // The end of the prototype chain. Once there are getters, only names that are no field get this far.
  const anyName: object = new Proxy(
    {},
    {
      get(target, key, view: View): unknown {
        if (key === INSPECT || key === Symbol.toPrimitive) return describe;
        if (typeof key === "symbol") return undefined;
        const field = branch.fields.get(key);
        if (!field) {
          if (isProbe(key)) return Reflect.get(target, key);
          throw report([noSuchField("UNKNOWN_FIELD", branch, key)]);
        }
        if (++reads === READS_BEFORE_GETTERS) {
          Object.setPrototypeOf(View.prototype, gettersOf(branch, getterOf, anyName));
        }
        return getterOf(field).call(view);
      },
      has: (target, key) => key in target || (typeof key === "string" && branch.fields.has(key)),
      set: (_, key) => refuseWrite(branch, key),
      // A spy looks for the getter that it replaces.
      getOwnPropertyDescriptor(_, key) {
        const field = typeof key === "string" && branch.fields.get(key);
        return field ? { get: getterOf(field), configurable: true } : undefined;
      },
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
  Object.setPrototypeOf(View.prototype, anyName);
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
