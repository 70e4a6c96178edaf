import { fail, isObject } from "../../core/src/internal.js";

/** Keys by which `await`, matchers and printers would take a mock for something else. */
const TELLTALE =
  /^(then|toJSON|asymmetricMatch|\$\$typeof|nodeType|tagName|hasAttribute|_isMockFunction|@@.*)$/;

/**
 * A stand-in whose every method comes from `fn`. For a class it is an instance of that class.
 * For a factory, which may make a function, it is one of `fn`'s functions itself.
 */
export function createMock(address: string, fn: () => unknown, prototype?: object): object {
  const base: unknown = prototype ? Object.create(prototype) : fn();
  if (!isObject(base)) fail("WIRING", address, "`fn` must give a mock function, as jest.fn does.");
  // Kept apart from the base, so that comparing a mock does not depend on what was called.
  const members = new Map<string | symbol, unknown>();
  return new Proxy(base, {
    get(target, key): unknown {
      if (members.has(key)) return members.get(key);
      if (key === Symbol.toPrimitive) {
        return () =>
          fail("WIRING", address, "is mocked, but is used as text or a number. List it in `real`.");
      }
      if (typeof key === "symbol") return prototype ? undefined : Reflect.get(target, key);
      if (key in Object.prototype) return Reflect.get(target, key);
      const own: unknown = prototype ? undefined : Reflect.get(target, key);
      if (own !== undefined || TELLTALE.test(key)) return own;
      members.set(key, fn());
      return members.get(key);
    },
    set: (_, key, value) => !!members.set(key, value),
  });
}
