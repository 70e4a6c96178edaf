import { isObject } from "./objects.js";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

const PROBED = /^([$@_]|(then|toJSON|inspect|href|asymmetricMatch|nodeType|tagName|hasAttribute)$)/;

/** Whether `await`, a logger or a test matcher reads this key of any object that it meets. */
export const isProbe = (key: string): boolean => key in Object.prototype || PROBED.test(key);

/** What `fake` makes has this method, to be told its field. It passes for an instance of any class. */
export const FAKE = Symbol.for("specwire.fake");

export const isFake = (value: unknown): value is { [FAKE](address: string): void } =>
  isObject(value) && FAKE in value;
