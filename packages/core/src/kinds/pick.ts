import { running } from "../specs/running-selector.js";

/**
 * Some refs of a config as one object: `pick(c.infra, "db", "log")` is `{ db: c.infra.db, log: c.infra.log }`.
 *
 * @example @singleton(Invoices, (c) => [pick(c.infra, "db", "log")]) invoices!: Invoices;
 */
export function pick<From, const Key extends keyof From>(
  from: From,
  ...keys: Key[]
): Pick<From, Key> {
  running.picks++;
  const picked: Partial<Pick<From, Key>> = {};
  for (const key of keys) picked[key] = from[key];
  return picked as Pick<From, Key>; // each key has been set
}
