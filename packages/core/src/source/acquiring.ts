// Breaks the tie in ownership: a function gave an object that one of its long-lived arguments holds.
// Did it find the object there, or put it there? Where its source is hidden, it found it.
import { cached } from "../objects.js";
import { codeOf, isHidden, textOf } from "./text.js";

/** What cannot be the result: a `throw`, and the keys that the function looks up. */
const ASIDE =
  /\bthrow\b[^;}]*|(?<=[\w$\])]|\?\.)(?<!\breturn)\[(?:[^[\]]|\[[^[\]]*\])*\]|\.(get|has)\((?:[^()]|\([^()]*\))*\)/g;

/** Reads each function once, as every request asks again. */
function remembered(test: (target: unknown) => boolean) {
  const answers = new WeakMap<object, boolean>();
  return (target: unknown) => cached(answers, target as object, () => test(target)); // a function
}

/** It uses `new`, or calls a method other than `get` or `has`. */
export const mayAcquire = /* @__PURE__ */ remembered(
  (target) =>
    !isHidden(textOf(target)) && /\bnew\b|\.\s*[\w$]*\s*\(/.test(codeOf(target).replace(ASIDE, "")),
);

/** It assigns to a property, or calls `set` or `push`. */
export const addsEntry = /* @__PURE__ */ remembered((target) =>
  /\.(set|push|unshift)\(|(\.[\w$]+|[\w$)]\[[^\]]*\])\s*(\?\?|\|\|)?=(?![=>])/.test(codeOf(target)),
);

/** A coverage tool's counter, or the start of an async function that was compiled to a generator. */
const ADDED_BY_TOOLS = /[\w$]+\(\)\.[bfs][[\]\d]+\+\+[;,]?|[\w$.]+\([^()]*function ?\* ?\(\)/g;

/** The code after the parameters, without what a build has added. */
const bodyOf = (target: unknown): string =>
  codeOf(target)
    .replace(/^[^(=]*\([^)]*\)/, "")
    .replace(ADDED_BY_TOOLS, "");

/** `new`, a call, or an object literal. */
const CALLS_OR_MAKES =
  /\bnew\b|[\w$)](?<!\b(?:if|return|async|function))\s*\(|(\(|\breturn|=(?!>))\s*\{/;

/** It calls nothing but `get` or `has`, and makes no object. It is asked only in order to warn. */
export const onlyReads = /* @__PURE__ */ remembered(
  (target) => !isHidden(textOf(target)) && !CALLS_OR_MAKES.test(bodyOf(target).replace(ASIDE, "")),
);

/** It makes an object, or calls something but `get`, `has`, `find` and `at`. It too serves only to warn. */
export const doesMoreThanRead = (target: unknown): boolean =>
  !isHidden(textOf(target)) &&
  CALLS_OR_MAKES.test(
    bodyOf(target)
      .replace(ASIDE, "")
      .replace(/\.(find|at)\(/g, ","),
  );

/** Its whole body is `new Type(a, b)`. */
export const onlyConstructs = /* @__PURE__ */ remembered((target) =>
  /^([\w$\s]*=>)?[\s{]*(return )?new [\w$.]+\([^()]*\)[\s;}]*$/.test(bodyOf(target)),
);
