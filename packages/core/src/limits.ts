import { fail } from "./errors.js";

export const MAX_FIELDS = 500_000;
export const MAX_CONFIGS = 10_000;
export const MAX_CHILD_DEPTH = 200;
export const MAX_ARGUMENT_DEPTH = 100;

export function enforceLimit(count: number, limit: number, what: string): void {
  if (count > limit) {
    fail("WIRING", "", `more than ${limit} ${what}. Look for a loop, or split it up.`);
  }
}
