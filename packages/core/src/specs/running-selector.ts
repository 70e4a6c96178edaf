import type { Reference } from "../selectors/refs.js";

/** Answers the reads of the selector that is running. */
export interface Reader {
  read(from: Reference, key: string): unknown;
}

export const running: { reader: Reader | undefined } = { reader: undefined };
