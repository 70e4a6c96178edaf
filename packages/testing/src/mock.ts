import { fail, isObject } from "../../core/src/internal.js";
import { defaultOf, type Default } from "./mock-defaults.js";
import { hasMethod, isAskedByTools, isDisposal, isMocked, type Key } from "./mock-names.js";
import { refuseCalls } from "./strict.js";

interface Traits {
  /** Of the real object's class. Without one, the mock is a function. */
  readonly prototype?: object;
  /** What it is as text or a number. */
  readonly primitive?: () => unknown;
  /** Answers a call in which the mock function gave `undefined`. */
  readonly byDefault?: Default;
  /** A member that it lacks. */
  readonly without?: Key;
  /** Calling it, or a member at any depth, throws until that is stubbed. */
  readonly isStrict?: boolean;
}

function mockFunction(address: string, fn: () => unknown, isStrict?: boolean): object {
  const made = fn();
  if (!isObject(made)) fail("WIRING", address, "`fn` must give a mock function, as jest.fn does.");
  if (isStrict) refuseCalls(made, address);
  return made;
}

const isNameOrLength = (key: Key) => key === "name" || key === "length";

/** Whether the test runner needs this member of its mock function, as it does `mock` and `mockClear`. */
function isRunners(base: object, key: Key): boolean {
  if (isNameOrLength(key) || isDisposal(key)) return false;
  if (Object.hasOwn(base, key)) return true;
  // node:test serves `mock` from a proxy, so it is no own property.
  return !(key in Function.prototype) && Reflect.get(base, key) !== undefined;
}

function deepMock(address: string, fn: () => unknown, traits: Traits): object {
  const label = `[mock ${address}]`;
  const { prototype, primitive = () => label, byDefault, without, isStrict } = traits;
  const base = prototype
    ? (Object.create(prototype) as object)
    : mockFunction(address, fn, isStrict);
  // Both are kept apart from the base, so that comparing a mock does not depend on how it was used.
  const members = new Map<Key, object>();
  const assigned = new Map<Key, unknown>();
  // The keys that `Object.defineProperty` has put on the base, as a test does to stub a getter.
  const defined = new Set<Key>();

  const isOnBase = (key: Key) =>
    key === "constructor" ||
    key === "__proto__" ||
    defined.has(key) ||
    (!prototype && isRunners(base, key));

  function createMember(key: Key): object {
    const path = typeof key === "string" ? `${address}.${key}` : `${address}[${key.description}]`;
    const answer = defaultOf(key, { mock, prototype, label, primitive });
    if (answer) return deepMock(path, fn, { byDefault: answer });
    // Known to be a method, so it needs no members, and stays exactly what the runner made.
    if (prototype && hasMethod(prototype, key))
      return mockFunction(path, fn, isStrict && !isDisposal(key));
    const inherited = { isStrict: isStrict && !isAskedByTools(key) };
    if (prototype) return deepMock(path, fn, inherited);
    // Printers put a function's name in text, and libraries compare its length with a number.
    if (isNameOrLength(key))
      return deepMock(path, fn, { ...inherited, primitive: (): unknown => Reflect.get(base, key) });
    // jest takes a function that has `calls.all` and `calls.count` for a Jasmine spy.
    return deepMock(path, fn, { ...inherited, without: key === "calls" ? "all" : undefined });
  }

  const mock: object = new Proxy(base, {
    get(_, key): unknown {
      if (assigned.has(key)) return assigned.get(key);
      if (isOnBase(key)) return Reflect.get(base, key, defined.has(key) ? mock : base);
      if (key === without || !isMocked(key, prototype)) return undefined;
      if (!members.has(key)) members.set(key, createMember(key));
      return members.get(key);
    },
    set(_, key, value) {
      if (defined.has(key) || (!prototype && Object.hasOwn(base, key) && isRunners(base, key)))
        return Reflect.set(base, key, value, mock);
      assigned.set(key, value);
      return true;
    },
    has: (_, key) => assigned.has(key) || key in base,
    defineProperty(_, key, descriptor) {
      assigned.delete(key);
      defined.add(key);
      return Reflect.defineProperty(base, key, descriptor);
    },
    deleteProperty(_, key) {
      assigned.delete(key);
      defined.delete(key);
      return Reflect.deleteProperty(base, key);
    },
    apply(target, self, args: unknown[]): unknown {
      // The cast: this trap runs only where the base is a function.
      const result: unknown = Reflect.apply(target as Default, self, args);
      return result === undefined ? byDefault?.(...args) : result;
    },
  });
  return mock;
}

/**
 * A stand-in whose every member, at any depth, is a function from `fn`. For a class it is an instance
 * of that class. For a factory, which may make a function, it is one of `fn`'s functions itself.
 */
export const createMock = (
  address: string,
  fn: () => unknown,
  prototype?: object,
  isStrict?: boolean,
): object =>
  deepMock(address, fn, {
    prototype,
    isStrict,
    primitive: () =>
      fail("WIRING", address, "is mocked, but is used as text or a number. List it in `real`."),
  });
