// What tools do to any object that they meet, and so which names a mock or a fake answers to.

export type Key = string | symbol;

/** With these, matchers and printers would take a mock for something else. */
const TOOL_NAME = /^(asymmetricMatch|\$\$typeof|_isMockFunction|@@.*)$/;
/** Printers, matchers and Nest read these too, but come to no harm if they find a mock function. */
const PRINTER_NAME = /^(toJSON|inspect|href|nodeType|tagName|hasAttribute|__\w+)$/;
const NEST_HOOK =
  /^(onModule(Init|Destroy)|onApplicationBootstrap|(before|on)ApplicationShutdown)$/;
const TOOL_SYMBOL = /^(Symbol\.|nodejs\.|specwire\.|customPromisifyArgs$|chai|jest|vitest)/;

// By description, as the disposal symbols have other origins in Node 20 and in polyfills.
const DISPOSAL = /^(Symbol|nodejs)\.(dispose|asyncDispose)$/;

export const isDisposal = (key: Key): boolean =>
  typeof key === "symbol" && DISPOSAL.test(key.description ?? "");

/** Whether a read of this key may be a tool's question, and so is no mistake of the code under test. */
export const isAskedByTools = (key: Key): boolean =>
  typeof key === "symbol" ||
  key === "then" ||
  [TOOL_NAME, PRINTER_NAME, NEST_HOOK].some((names) => names.test(key));

/** Whether the class has a method, and not a getter, of this name. None of its code runs. */
export function hasMethod(prototype: object | null, key: Key): boolean {
  for (let owner = prototype; owner; owner = Reflect.getPrototypeOf(owner)) {
    const found = Reflect.getOwnPropertyDescriptor(owner, key);
    if (found) return typeof found.value === "function";
  }
  return false;
}

/** A mock has every name but those that would mislead a tool. Without a `prototype`, the class of the real object is unknown. */
export function isMocked(key: Key, prototype: object | undefined): boolean {
  // A mock `then` never calls back, so `await` would hang.
  if (key === "then") return false;
  if (key === Symbol.toPrimitive || (prototype && hasMethod(prototype, key))) return true;
  if (typeof key === "string") return !TOOL_NAME.test(key);
  if (key === Symbol.iterator || key === Symbol.asyncIterator || isDisposal(key)) return !prototype;
  return !TOOL_SYMBOL.test(key.description ?? "");
}
