// A selector whose whole text only names refs can do nothing else, so reading it gives what running
// it would, at a fraction of the cost.
const LIST = /^\(?([A-Za-z_]\w*)\)?\s*=>\s*\[\s*(?:\1(?:\.(?!then\b)\w+)+\s*(?:,\s*|(?=\])))+\]$/;
const ONE = /^\(?([A-Za-z_]\w*)\)?\s*=>\s*\1(?:\.(?!then\b)\w+)+$/;
const PATHS = /(?<=\.)[\w.]+/g;

/** A function's source; empty for anything else. */
export const textOf = (selector: unknown): string =>
  typeof selector === "function" ? Function.prototype.toString.call(selector) : "";

/** The dotted paths in a text of the form `(c) => [c.a, c.b.c]`. */
export const listedPaths = (text: string): string[] | null =>
  LIST.test(text) ? text.match(PATHS) : null;

export const isPlainSelector = (text: string): boolean => ONE.test(text) || LIST.test(text);
