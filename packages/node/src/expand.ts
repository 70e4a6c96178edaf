import { LIMIT_MIB } from "./env-file.js";
import { MIB } from "./text-file.js";

export const MAX_NESTING = 100;

const LITERALLY = "To keep the text as it is, put the value in single quotes.";

export interface Expansion {
  /** A variable's text, or `undefined` if it is unset. */
  readonly lookUp: (name: string) => string | undefined;
  /** Says what is wrong with a name that is unset and has no fallback. */
  readonly describeUnset: (name: string) => string;
  readonly refuse: (reason: string) => never;
}

/**
 * Replaces `${NAME}` and `${NAME:-fallback}`; `\${` stands for `${`. dotenv-expand is not used, as
 * it gives empty text for an unset name and runs the commands in `$(…)`.
 */
export function expand(text: string, { lookUp, describeUnset, refuse }: Expansion): string {
  const tokens = text.split(/(\\\$\{|\$\{(?:[A-Za-z_][\w.]*(?:\}|:-))?|\})/).values();

  /** Reads to the end, or to the brace that closes a fallback. An unused fallback looks nothing up. */
  function read(depth: number, isUsed: boolean): string {
    if (depth > MAX_NESTING) refuse(`its fallbacks are nested past ${MAX_NESTING} levels.`);
    let result = "";
    for (const token of tokens) {
      if (token === "}" && depth) return result;
      if (token === "${") refuse(`only \${NAME} and \${NAME:-fallback} are expanded. ${LITERALLY}`);
      if (!token.startsWith("${")) {
        result += token === "\\${" ? "${" : token;
        continue;
      }
      const name = token.replace(/^\$\{|\}$|:-$/g, "");
      const found = isUsed ? lookUp(name) : "";
      if (token.endsWith("}")) {
        result += found ?? refuse(`${describeUnset(name)} ${LITERALLY}`);
      } else {
        const fallback = read(depth + 1, isUsed && !found);
        result += found || fallback;
      }
      if (result.length > LIMIT_MIB * MIB) refuse(`it expands to more than ${LIMIT_MIB} MiB.`);
    }
    return depth ? refuse(`a \${ is not closed. ${LITERALLY}`) : result;
  }
  return read(0, true);
}
