import { describeThrown, refuse } from "../errors.js";
import { isObject, textOf } from "../objects.js";
import { isConfigClass } from "./config-class.js";

export type Factory = (...args: unknown[]) => unknown;
export type Constructor = new (...args: unknown[]) => unknown;
type Callee = Factory & Constructor;

export function refuseTarget(target: unknown, expected: string): never {
  refuse(
    target === undefined
      ? "its target is undefined. The likely cause is an import cycle, often through an index " +
          "file: import the class from its own file, or break the cycle."
      : `its target must be ${expected}.`,
  );
}

/** Built-in constructors that their writer means to call. */
export const CONVERTERS: readonly unknown[] = [Number, String, Boolean, BigInt, Symbol];
const NEEDS_NEW = /^TypeError: .*constructor.*(without.*\bnew\b|requires 'new'|with 'new')/i;
const SETS_ON_NO_THIS = /^TypeError: Cannot set propert.* of (null|undefined)/;

export const mentionsThis = (target: unknown): boolean => /\bthis\b/.test(textOf(target));

/** Whether instances would inherit anything from a `function`'s prototype. */
export const hasMethods = (prototype: object): boolean =>
  Reflect.ownKeys(prototype).some((key) => key !== "constructor") ||
  !!Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? prototype);

/** Classes and built-in constructors have a read-only prototype. */
export const isClass = (target: object): boolean =>
  Object.getOwnPropertyDescriptor(target, "prototype")?.writable === false;

/** A `function` may be an ES5 constructor or a factory. Calling it on a blank instance suits both. */
function callOrConstruct(target: Callee): Factory {
  const prototype = Object(target.prototype) as object; // typed `any` by the library
  const isBound = !target.prototype;
  return (...args) => {
    const instance = Object.create(prototype) as object; // likewise
    try {
      const made = target.apply(instance, args);
      return made === undefined && (hasMethods(prototype) || Reflect.ownKeys(instance).length)
        ? instance
        : made;
    } catch (thrown) {
      // A bound or mocked class shows itself only by refusing the call.
      const text = describeThrown(thrown);
      if (NEEDS_NEW.test(text) || (isBound && SETS_ON_NO_THIS.test(text))) {
        return new target(...args);
      }
      throw thrown;
    }
  };
}

/** A function that makes what the target makes; or nothing, for a target that takes `new`. */
export function factoryOf(given: unknown, isCalled: boolean): Factory | undefined {
  if (typeof given !== "function") refuseTarget(given, "a class or a function");
  if (isConfigClass(given)) refuse("its target is a config class. Use child().");
  const target = given as Callee; // which of the two is what this function finds out
  if (isCalled) return target;
  if (isClass(target)) return CONVERTERS.includes(target) ? target : undefined;
  if ("_isMockFunction" in target) return callOrConstruct(target);
  if (target.prototype) {
    return /new\.target/.test(textOf(target)) ? undefined : callOrConstruct(target);
  }
  if (!String(target.name).startsWith("bound ") || !isConstructor(target)) return target;
  // Binding hides all but the name. One or two letters are a minifier's, and say nothing.
  return /^bound [A-Z]../.test(target.name) ? undefined : callOrConstruct(target);
}

function isConstructor(target: Callee): boolean {
  try {
    return isObject(Reflect.construct(Object, [], target));
  } catch {
    return false;
  }
}

/** Constructs or calls a target. The casts: `isConstructed` says which it is. */
export function invoke(target: unknown, isConstructed: boolean, args: unknown[]): unknown {
  if (!isConstructed) return (target as Factory)(...args);
  const Type = target as Constructor;
  // Unrolled, as a spread call costs more than most constructors do.
  const count = args.length;
  if (count < 2) return count ? new Type(args[0]) : new Type();
  return count > 2 ? new Type(...args) : new Type(args[0], args[1]);
}
