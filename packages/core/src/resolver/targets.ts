import { describeThrown, fail } from "../errors.js";
import { isConfigClass } from "../specs/config-class.js";
import { isObject } from "../specs/wiring.js";

export type Factory = (...args: unknown[]) => unknown;
export type Constructor = new (...args: unknown[]) => unknown;
type Callee = Factory & Constructor;

export function refuseTarget(target: unknown, expected: string): never {
  fail(
    "WIRING",
    "",
    target === undefined
      ? "its target is undefined. The likely cause is an import cycle, often through an index " +
          "file: import the class from its own file, or break the cycle."
      : `its target must be ${expected}.`,
  );
}

/** Built-in constructors that their writer means to call. */
export const CONVERTERS: readonly unknown[] = [Number, String, Boolean, BigInt, Symbol];
const NEEDS_NEW = /^TypeError: .*constructor.*(without.*\bnew\b|requires 'new'|with 'new')/i;

/** A `function` may be an ES5 constructor or a factory. Calling it on a blank instance suits both. */
function callOrConstruct(target: Callee, prototype: object): Factory {
  const looksLikeClass =
    /^[A-Z]/.test(target.name) || Object.getOwnPropertyNames(prototype).length > 1;
  return (...args) => {
    const instance = Object.create(prototype) as object; // typed `any` by the library
    try {
      const made = target.apply(instance, args);
      return made === undefined && (looksLikeClass || Object.keys(instance).length)
        ? instance
        : made;
    } catch (thrown) {
      // A bound or mocked class shows itself only by refusing the call.
      if (NEEDS_NEW.test(describeThrown(thrown))) {
        return new target(...args);
      }
      throw thrown;
    }
  };
}

/** Decides once whether a target is constructed or called. */
export function classify(
  given: unknown,
): { op: "new"; target: Constructor } | { op: "call"; target: Factory } {
  if (typeof given !== "function") refuseTarget(given, "a class or a function");
  if (isConfigClass(given)) fail("WIRING", "", "its target is a config class. Use child().");
  const target = given as Callee; // which of the two is what this function finds out
  const prototype = Object.getOwnPropertyDescriptor(target, "prototype");
  // Classes and built-in constructors have a read-only prototype.
  if (prototype && !prototype.writable) {
    return CONVERTERS.includes(target) ? { op: "call", target } : { op: "new", target };
  }
  if (!prototype && !String(target.name).startsWith("bound ")) return { op: "call", target };
  if (
    /new\.target/.test(String(target)) ||
    (/^bound [A-Z]/.test(target.name) && isConstructor(target))
  ) {
    return { op: "new", target };
  }
  return { op: "call", target: callOrConstruct(target, Object(prototype?.value) as object) };
}

function isConstructor(target: Callee): boolean {
  try {
    return isObject(Reflect.construct(Object, [], target));
  } catch {
    return false;
  }
}
