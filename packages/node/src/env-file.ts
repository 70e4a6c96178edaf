import dotenv from "dotenv";
import { problem, report, type Problem } from "../../core/src/internal.js";
import { readTextFile } from "./text-file.js";

const LIMIT_MIB = 1;

const SKIPPED = /[^\S\n]*(#[^\n]*)?(\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)[^\S\n]*=/y;
const QUOTED = /[^\S\n]*(["'`])(?:\\\1|(?!\1)[^])*\1[^\S\n]*(#[^\n]*)?(\n|$)/y;
const REST_OF_LINE = /[^\n]*(\n|$)/y;

/** Why dotenv's reading of an unquoted value might not be its writer's. */
function doubtAbout(value: string): string | undefined {
  if (/^\s*["'`]/.test(value)) return "its quote is not closed, or text follows the closing quote.";
  if (/^\s*[“”„‘’]/.test(value)) return "its value is in typographic quotes. Use straight ones.";
  if (/^(|[^#]*[^#\s])#/.test(value)) {
    return "a # touches its value. Quote the value, or put a space before the comment.";
  }
  return undefined;
}

/**
 * The variables of an env file. dotenv passes over what it does not understand, so this cuts the
 * file into assignments, refuses the rest, and has dotenv read each. No message quotes a value.
 */
export function readEnvFile(path: string): Map<string, string> {
  const text = readTextFile(path, LIMIT_MIB);
  const variables = new Map<string, string>();
  const problems: Problem[] = [];
  let offset = 0;
  let line = 1;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) {
      offset = pattern.lastIndex;
      line += match[0].split("\n").length - 1;
    }
    return match;
  };
  while (offset < text.length) {
    const place = `${path}:${line}`;
    if (take(SKIPPED)) continue;
    const name = take(NAME)?.[1];
    const quoted = name && take(QUOTED)?.[0];
    const value = quoted ?? take(REST_OF_LINE)?.[0] ?? "";
    const doubt = quoted ? undefined : doubtAbout(value);
    if (!name) {
      problems.push(
        problem("INPUT", place, "is no assignment. Write NAME=value, or start a comment with #."),
      );
    } else if (doubt) {
      problems.push(problem("INPUT", place, `${name}: ${doubt}`));
    } else {
      variables.set(name, dotenv.parse(`VALUE=${value}`).VALUE);
    }
  }
  if (problems.length) throw report(problems, path);
  return variables;
}
