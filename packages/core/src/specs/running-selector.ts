import type { Wiring } from "./wiring.js";

/** Answers the reads of the selector that is running. */
export interface Reader {
  read(from: Wiring, key: string): unknown;
}

export const running: {
  reader: Reader | undefined;
  /** Counts the calls of `pick`, which tells it from a function of the user's with that name. */
  picks: number;
} = { reader: undefined, picks: 0 };
