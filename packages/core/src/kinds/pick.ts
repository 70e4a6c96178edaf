import { running } from "../specs/running-selector.js";
import type { PickHelper } from "../types/index.js";

/**
 * Some refs of a config as one object: `pick(c.infra, "db", "log")` is `{ db: c.infra.db, log: c.infra.log }`.
 *
 * @example ```@singleton(Invoices, (c) => [pick(c.infra, "db", "log")]) invoices!: Invoices;```
 */
export const pick = ((from: Record<string, unknown>, ...keys: string[]) => {
  running.picks++;
  const picked: typeof from = {};
  for (const key of keys) picked[key] = from[key];
  return picked;
}) as PickHelper; // the compiler cannot follow the keys into the result
