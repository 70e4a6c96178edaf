// What a function's text says about its variables. Each of these says no where it cannot tell.
import { codeOf } from "./text.js";

const PARAMETERS = /(?<!\b(?:if|while|switch)\s*)\(((?:[^()]|\([^()]*\))*)\)\s*(?:=>|\{)/g;
const DECLARED =
  /\b(?:const|let|var|function|class(?! *\{))\b\s*([\w$]+|[{[][^=;]*)|([\w$]+)\s*=(?!=)/g;

const wordOf = (name: string) => `(?<![\\w$]|[^.]\\.)${name.replaceAll("$", "\\$")}(?![\\w$])`;

/** How many declarations, parameters and assignments have this name. */
function countBindings(code: string, name: string): number {
  const bound = new RegExp(`(^|[,{[:]|\\.\\.\\.)\\s*${wordOf(name)}\\s*($|[,=}\\]])`);
  // One parameter with no brackets stands before a `=>`, so DECLARED has it.
  return [...code.matchAll(PARAMETERS), ...code.matchAll(DECLARED)].filter(([, names, assigned]) =>
    bound.test(names ?? assigned),
  ).length;
}

/** What stands after the name of a key, a method or a class's field. */
const MEMBER = /(?<=[{,]\s*[\w$]+)\s*:|\([^()]*\)\s*\{|(?<=[{};]\s*[\w$]+);/.source;

/** What follows each mention of a variable. */
function mentionsOf(code: string, name: string): string[] {
  const mention = new RegExp(`${wordOf(name)}(?!${MEMBER})(?=([\\w$.?]*\\(?))`, "g");
  return Array.from(code.matchAll(mention), ([, after]) => after);
}

/** What follows each use of a variable from outside, up to the bracket of a call: "", ".url" or ".query(". */
export function outerUses(text: string, name: string): string[] {
  const code = codeOf(text);
  return /^[\w$]+$/.test(name) && !countBindings(code, name) ? mentionsOf(code, name) : [];
}

const TESTED =
  /(?:\b(?:if|switch)\s*\(|!)\s*([\w$]+)(?!\s*(?:[\w$.([]|\?\.))|(?<![\w$.])([\w$]+)\s*(?=\?[^.]|&&|\|\||[!=]=)/g;

/** Whether a function branches on a variable from outside. */
export const testsOuterVariable = (text: string): boolean =>
  [...codeOf(text).matchAll(TESTED)].some(([, first, second]) => {
    const name = first ?? second;
    return (
      !/^(\d|(this|null|true|false)$)/.test(name) &&
      !(name in globalThis) &&
      outerUses(text, name).length
    );
  });

/** How often a selector names the variable that holds its ref to a dotted path, past the declaration. */
export function countVariableUses(text: string, path: string): number {
  const key = path.slice(path.lastIndexOf(".") + 1);
  if (!/^\w+$/.test(key)) return 0;
  const code = codeOf(text);
  const find = (pattern: string) => [...code.matchAll(new RegExp(pattern, "g"))];
  const directReads = find(`[(,:[]\\s*[\\w$]+((?:\\.[\\w$]+)*\\.${key})(?=\\s*[,)\\]}])`);
  if (directReads.some(([, end]) => `.${path}`.endsWith(end))) return 0;
  const declarations = find(
    `([\\w$]+)\\s*=\\s*[\\w$.]+\\.${key}\\s*[,;\\n]|[{,]\\s*${key}(?:\\s*:\\s*([\\w$]+))?(?=\\s*[,}][\\w$\\s,:{}]*(?:=[^=>]|\\)\\s*=>))`,
  );
  if (declarations.length !== 1) return 0;
  const name = declarations[0][1] ?? declarations[0][2] ?? key;
  // A callback's own variable of the same name hides it.
  if (countBindings(code, name) > 1) return 0;
  return mentionsOf(code, name).filter((after) => after !== "(").length - 1;
}
