import { closeSync, openSync, readSync, statSync } from "node:fs";
// The global one is missing under Jest's jsdom.
import { TextDecoder } from "node:util";
import {
  ConfigError,
  describeThrown,
  fail,
  warnOfUnknownOptions,
  type Problem,
} from "../../core/src/internal.js";

export const MIB = 1024 * 1024;

/** The path of a file. An `optional` one need not exist. */
export type FileName = string | { readonly path: string; readonly optional?: boolean };

/** A file that is there but cannot be read is not absent. */
function isAbsent(path: string): boolean {
  try {
    return !statSync(path, { throwIfNoEntry: false });
  } catch {
    return false;
  }
}

/** Reads each file that an option names. One that cannot be read goes to `problems`. */
export function readEach<T>(
  files: FileName | readonly FileName[],
  option: string,
  read: (path: string) => T,
  problems: Problem[],
): T[] {
  const results: T[] = [];
  for (const file of [files].flat()) {
    if (typeof file === "object") warnOfUnknownOptions(option, file, ["path", "optional"]);
    const { path, optional } =
      typeof file === "object" && file && "path" in file ? file : { path: file, optional: false };
    try {
      if (!path) fail("INPUT", option, "a path is missing. Give a path, or { path, optional }.");
      if (!optional || !isAbsent(path)) results.push(read(path));
    } catch (thrown) {
      if (!(thrown instanceof ConfigError)) throw thrown;
      problems.push(...thrown.problems);
    }
  }
  return results;
}

/** Reads one byte past the limit at most: a pipe or device has no size to ask for. */
function readUpTo(path: string, limit: number): Buffer {
  const buffer = Buffer.allocUnsafe(limit + 1);
  const file = openSync(path, "r");
  try {
    let size = 0;
    for (let got = -1; got !== 0 && size <= limit; size += got) {
      got = readSync(file, buffer, size, buffer.length - size, null);
    }
    return buffer.subarray(0, size);
  } finally {
    closeSync(file);
  }
}

/** Without a byte-order mark, UTF-16 shows by the zero byte of its first, ASCII, character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length;

/** Names what copying from a page or a chat leaves in a file, which the parsers' own errors do not. */
export function pastingFault(text: string, offset = 0): string | undefined {
  const line = text.split("\n")[lineAt(text, offset) - 1];
  if (line.startsWith("```") || text.startsWith("```")) {
    return "Remove the ``` lines, which are Markdown.";
  }
  return line.includes("\u00a0")
    ? "This line has a no-break space. Type an ordinary one in its place."
    : undefined;
}

export const NOT_TEXT = "holds bytes that are not valid text. Save the file as UTF-8.";

export interface DecodedFile {
  /** Without its byte-order mark. */
  readonly text: string;
  /** Some bytes were not valid, and stand in the text as U+FFFD. */
  readonly isDamaged: boolean;
}

export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, "\n");

function refuseAt(path: string, text: string, character: string): never {
  const lines = withUnixLineEnds(text);
  fail("INPUT", `${path}:${lineAt(lines, lines.indexOf(character))}`, NOT_TEXT);
}

/** Reads UTF-8 or UTF-16, for a caller that can do without the damaged parts. */
export function decodeFile(path: string, limitMib: number): DecodedFile {
  let bytes: Buffer;
  try {
    bytes = readUpTo(path, limitMib * MIB);
  } catch (thrown) {
    fail("INPUT", path, `cannot be read (${describeThrown(thrown)}). Check the path.`);
  }
  if (bytes.length > limitMib * MIB) {
    fail("INPUT", path, `is larger than ${limitMib} MiB. Is it the right file?`);
  }
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) refuseAt(path, text, "\0");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text, isDamaged: false };
  } catch {
    return { text, isDamaged: true };
  }
}

/** A user's text file, without its byte-order mark and with its own line ends. */
export function readExactText(path: string, limitMib: number): string {
  const { text, isDamaged } = decodeFile(path, limitMib);
  return isDamaged ? refuseAt(path, text, "\uFFFD") : text;
}

/** A user's text file, without its byte-order mark and with `\n` for every line end. */
export const readTextFile = (path: string, limitMib: number): string =>
  withUnixLineEnds(readExactText(path, limitMib));
