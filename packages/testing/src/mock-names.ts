// Which names a mock answers to. It has every name but those by which tools ask what an object is.

export type Key = string | symbol;

/** With these, matchers and printers would take a mock for something else. */
const TOOL_NAME = /^(asymmetricMatch|\$\$typeof|_isMockFunction|@@.*)$/;
const TOOL_SYMBOL = /^(Symbol\.|nodejs\.|specwire\.|customPromisifyArgs$|chai|jest|vitest)/;

// By description, as the disposal symbols have other origins in Node 20 and in polyfills.
const DISPOSAL = /^(Symbol|nodejs)\.(dispose|asyncDispose)$/;

export const isDisposal = (key: Key): boolean =>
  typeof key === "symbol" && DISPOSAL.test(key.description ?? "");

/** Whether the class has a method, and not a getter, of this name. None of its code runs. */
export function hasMethod(prototype: object | null, key: Key): boolean {
  for (let owner = prototype; owner; owner = Reflect.getPrototypeOf(owner)) {
    const found = Reflect.getOwnPropertyDescriptor(owner, key);
    if (found) return typeof found.value === "function";
  }
  return false;
}

/** Without a `prototype`, the class of the real object is unknown. */
export function isMocked(key: Key, prototype: object | undefined): boolean {
  // A mock `then` never calls back, so `await` would hang.
  if (key === "then") return false;
  if (key === Symbol.toPrimitive || (prototype && hasMethod(prototype, key))) return true;
  if (typeof key === "string") return !TOOL_NAME.test(key);
  if (key === Symbol.iterator || key === Symbol.asyncIterator || isDisposal(key)) return !prototype;
  return !TOOL_SYMBOL.test(key.description ?? "");
}
