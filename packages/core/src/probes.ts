export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

const PROBED = /^([$@_]|(then|toJSON|inspect|href|asymmetricMatch|nodeType|tagName|hasAttribute)$)/;

/** Whether `await`, a logger or a test matcher reads this key of any object that it meets. */
export const isProbe = (key: string): boolean => key in Object.prototype || PROBED.test(key);
