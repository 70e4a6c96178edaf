import { warn, type Problem } from "../../core/src/internal.js";
import { dotenvParser } from "./parsers.js";
import { decodeFile, NOT_TEXT, readEach, withUnixLineEnds, type FileName } from "./text-file.js";

export const LIMIT_MIB = 1;

export type EnvFile = FileName;

/** What one line of an env file says about one variable. */
export interface Assignment {
  readonly name: string;
  /** The file and line. */
  readonly place: string;
  readonly text: string;
  /** It is in single quotes, which keep `${…}` as it is. */
  readonly isLiteral?: boolean;
  /** Why `text` might not be what its writer meant. It never quotes the value. */
  readonly doubt?: string;
}

const SKIPPED = /[^\S\n]*(#[^\n]*)?(\n|$)/y;
const NAME = /[^\S\n]*(?:export[^\S\n]+)?([\w.-]+)(?:[^\S\n]*=|:(?=[^\S\n]))/y;
const QUOTED = /[^\S\n]*(["'`])(?:\\\1|(?!\1)[^])*\1[^\S\n]*(#[^\n]*)?(\n|$)/y;
const REST_OF_LINE = /[^\n]*(\n|$)/y;
/** A YAML key with something nested under it. */
const NESTING = /[\w.-]+:[^\S\n]*(&\S+[^\S\n]*)?(#[^\n]*)?\n\s*[^\S\n][^\s#]/y;

/** Why dotenv's reading of an unquoted value might not be its writer's. */
function doubtAbout(value: string): string | undefined {
  if (/^\s*["'`]/.test(value)) return "its quote is not closed, or text follows the closing quote.";
  if (/^\s*[“”„‘’]/.test(value)) return "its value is in typographic quotes. Use straight ones.";
  if (/^(|[^#]*[^#\s])#/.test(value)) {
    return "a # touches its value. Quote the value, or put a space before the comment.";
  }
  return undefined;
}

/** Whether a line that is no assignment looks like the rest of the unquoted value above it. */
const continues = (value: string, line: string) =>
  /^-----BEGIN|[\\,[{]$/.test(value) || (!value && /^\s*["'`]/.test(line));

/** Where a quote that `value` opens, at `start` in the text, would end for a shell. */
function reachOfQuote(text: string, start: number, value: string): number {
  const opening = /^\s*(["'`])/.exec(value);
  if (!opening) return 0;
  const closing = new RegExp(`(?<!\\\\)${opening[1]}`, "g");
  closing.lastIndex = start + opening[0].length;
  return closing.exec(text)?.index ?? text.length;
}

/**
 * dotenv passes over what it does not understand, so this cuts the file into assignments and has
 * dotenv read each. Other programs share the file: a doubt is only noted, for whoever reads that variable.
 */
function readEnvFile(path: string): Assignment[] {
  const file = decodeFile(path, LIMIT_MIB);
  const text = withUnixLineEnds(file.text);
  const assignments: Assignment[] = [];
  let offset = 0;
  let line = 1;
  let openQuote = { line, reach: 0 };
  let unquotedAbove: Assignment | undefined;
  let isNested = /^\s*\{/.test(text);
  const take = (pattern: RegExp) => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) {
      offset = pattern.lastIndex;
      line += match[0].split("\n").length - 1;
    }
    return match;
  };
  const noteQuote = (firstLine: number, start: number, value: string) => {
    const reach = reachOfQuote(text, start, value);
    if (reach > openQuote.reach) openQuote = { line: firstLine, reach };
  };
  while (offset < text.length) {
    const [firstLine, place, above] = [line, `${path}:${line}`, unquotedAbove];
    unquotedAbove = undefined;
    const skipped = take(SKIPPED);
    // dotenv looks past blank lines for the quote that opens a value.
    if (skipped && !skipped[1] && !above?.text) unquotedAbove = above;
    if (skipped) continue;
    NESTING.lastIndex = offset;
    isNested ||= NESTING.test(text);
    const name = take(NAME)?.[1];
    const start = offset;
    const quoted = name && take(QUOTED)?.[0];
    const value = quoted ?? take(REST_OF_LINE)?.[0] ?? "";
    if (!name) {
      if (above && continues(above.text, value)) {
        const doubt = "its value seems to go on in the next line. Put all of it in quotes.";
        assignments.push({ ...above, doubt });
        noteQuote(firstLine, start, value);
      }
      const doubt = "the line is no assignment. Write NAME=value, or start a comment with #.";
      for (const word of new Set(value.split("=")[0].match(/\w+(?:[.-]\w+)*/g))) {
        assignments.push({ name: word, place, text: "", doubt });
      }
      continue;
    }
    const read = dotenvParser().parse(`VALUE=${value}`).VALUE;
    let doubt = quoted ? undefined : doubtAbout(value);
    if (file.isDamaged && read.includes("\uFFFD")) doubt = `its value ${NOT_TEXT}`;
    if (start <= openQuote.reach) {
      doubt = `the quote in line ${openQuote.line} is not closed, so this line may be part of that value.`;
    }
    const assignment = { name, place, text: read, isLiteral: /^\s*'/.test(value), doubt };
    assignments.push(assignment);
    if (quoted) continue;
    unquotedAbove = assignment;
    noteQuote(firstLine, start, value);
  }
  // A flat YAML file of variables, such as Cloud Run takes, is a good env file.
  const hasVariables = assignments.some(({ name, doubt }) => !doubt && !/[a-z]/.test(name));
  isNested ||= /\.toml$/i.test(String(path)) && /^\[/m.test(text);
  const isNamedSo = /\.(jsonc?|ya?ml|toml)$/i.test(String(path)) && !hasVariables;
  if (isNested || (isNamedSo && assignments.length)) {
    const message = `${path} looks like JSON, YAML or TOML, but an env file is read line by line, as NAME=value. Give it in the option "files", or with --file.`;
    warn("NOT_ENV_FILE", "", message);
  }
  return assignments;
}

/** By variable, all that the files say about it, the last word first. */
export function readEnvFiles(
  files: EnvFile | readonly EnvFile[] = [],
  problems: Problem[],
): Map<string, Assignment[]> {
  const variables = new Map<string, Assignment[]>();
  for (const assignment of readEach(files, "envFile", readEnvFile, problems).flat()) {
    const { name } = assignment;
    if (!variables.get(name)?.push(assignment)) variables.set(name, [assignment]);
  }
  variables.forEach((assignments) => assignments.reverse());
  return variables;
}
