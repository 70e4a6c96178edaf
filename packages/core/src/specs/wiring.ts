import { fail, refuse } from "../errors.js";
import { dataAt, isObject, isPlain } from "../objects.js";

/** Shared by every copy of the package, so that each can recognise the others' objects. */
export const BRAND = Symbol.for("specwire.brand");

/**
 * The base of the objects behind the proxies that users hold: a spec's Recipe, and a ref's or draft's
 * Reference.
 */
export abstract class Wiring {
  get [BRAND](): unknown {
    return true;
  }
}

/** Asks with `in` first: strict mocks throw when an unknown property is read. */
export const brandOf = (value: unknown): unknown =>
  isObject(value) && BRAND in value ? value[BRAND] : undefined;

export function refuseOtherCopy(): never {
  refuse(
    "this comes from another copy of specwire. Install only one (npm ls specwire); " +
      "after jest.resetModules(), import specwire and your configs again together.",
  );
}

export function wiringOf(value: unknown): Wiring | undefined {
  const brand = brandOf(value);
  if (brand === undefined || brand instanceof Wiring) return brand;
  return brandOf(brand) === true ? refuseOtherCopy() : undefined;
}

/** How many entries are looked at in an object that may be the user's data, and of any size. */
export const SCAN_BUDGET = 1000;

/** Whether an object has no other object in it, which is quicker to find than what `wiringWithin` gives. */
export function isFlat(object: object): boolean {
  let budget = SCAN_BUDGET;
  try {
    for (const key in object) if (--budget < 0 || isObject(dataAt(object, key))) return false;
  } catch {
    // As in `wiringWithin`.
  }
  return true;
}

/**
 * The specs and refs a short way inside an object. It runs no getter, and enters class instances
 * only if asked to.
 */
export function wiringWithin(outer: unknown, entersInstances?: boolean): Wiring[] {
  const found: Wiring[] = [];
  const values = new Set([outer]);
  let budget = SCAN_BUDGET;
  for (const value of values) {
    const wiring = wiringOf(value);
    if (wiring) found.push(wiring);
    else if (isObject(value) && !ArrayBuffer.isView(value) && (entersInstances || isPlain(value))) {
      try {
        const isCollection = value instanceof Map || value instanceof Set;
        const keys = Array.isArray(value) ? value.keys() : Object.keys(value);
        for (const item of isCollection ? value.values() : keys) {
          if (--budget < 0) break;
          values.add(isCollection ? item : dataAt(value, item as PropertyKey)); // one of `keys`
        }
      } catch {
        // A strict mock refuses to be listed.
      }
    }
  }
  return found;
}

export function refuseSetting(address: string, key: string | symbol): never {
  fail(
    "PERTURB_SPEC",
    address,
    `cannot set "${String(key)}" on a spec or ref: nothing is built yet. ` +
      "Promote the value to a field of the config, and perturb that.",
  );
}
