import { fail } from "../../core/src/internal.js";
import { lineAt } from "../../node/src/text-file.js";

/** Whether a number would lose digits of this integer. What `JSON.stringify` writes always passes. */
export function isRounded(integer: bigint): boolean {
  const number = Number(integer);
  return !Number.isFinite(number) || (BigInt(number) !== integer && `${number}` !== `${integer}`);
}

/** It does not quote the integer, which may be a secret. */
export const refuseInteger = (path: string, text: string, offset: number): never =>
  fail(
    "INPUT",
    `${path}:${lineAt(text, offset)}`,
    "has an integer that is too long to hold exactly. Put it in quotes, to give it as text.",
  );

/** `JSON.parse` rounds without a word, so this reads the numbers in the text, which must be valid JSON. */
export function refuseRoundedJson(path: string, text: string): void {
  const withoutEscapes = text.replace(/\\./g, "__");
  for (const { 0: token, index } of withoutEscapes.matchAll(/"[^"]*"|[-\d][-+.\deE]*/g)) {
    if (/^-?\d{16,}$/.test(token) && isRounded(BigInt(token))) refuseInteger(path, text, index);
  }
}
