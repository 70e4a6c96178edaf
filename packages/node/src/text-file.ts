import { closeSync, openSync, readSync } from "node:fs";
import { describeThrown, fail } from "../../core/src/internal.js";

export const MIB = 1024 * 1024;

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

/** A user's text file, without its byte-order mark and with `\n` for every line end. */
export function readTextFile(path: string, limitMib: number): string {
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
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  let damage = text.indexOf("\0");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    damage = text.indexOf("\uFFFD");
  }
  if (damage >= 0) {
    fail(
      "INPUT",
      `${path}:${lineAt(text, damage)}`,
      "holds bytes that are not valid text. Save the file as UTF-8.",
    );
  }
  return text;
}
