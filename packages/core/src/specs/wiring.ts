import { fail } from "../errors.js";

/** Shared by every copy of the package, so that each can recognise the others' objects. */
export const BRAND = Symbol.for("specwire.brand");

/** What stands behind a spec, a ref or a config. */
export abstract class Wiring {
  get [BRAND](): unknown {
    return true;
  }
}

export const isObject = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

/** Asks with `in` first: strict mocks throw when an unknown property is read. */
export const brandOf = (value: unknown): unknown =>
  isObject(value) && BRAND in value ? value[BRAND] : undefined;

export function refuseOtherCopy(): never {
  fail(
    "WIRING",
    "",
    "this comes from another copy of specwire. Install only one (npm ls specwire); " +
      "after jest.resetModules(), import specwire and your configs again together.",
  );
}

export function wiringOf(value: unknown): Wiring | undefined {
  const brand = brandOf(value);
  if (brand instanceof Wiring) return brand;
  if (brandOf(brand) === true) refuseOtherCopy();
  return undefined;
}

export function refuseSetting(address: string, key: string | symbol): never {
  fail(
    "PERTURB_SPEC",
    address,
    `cannot set "${String(key)}" on a spec or ref: nothing is built yet. ` +
      "Promote the value to a field of the config, and perturb that.",
  );
}
