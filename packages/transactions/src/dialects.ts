import type { Isolation } from "./options.js";

/** Weakest first. */
export const ISOLATIONS: readonly Isolation[] = [
  "read uncommitted",
  "read committed",
  "repeatable read",
  "serializable",
];

export interface Dialect {
  readonly name: string;
  readonly isolations: readonly Isolation[];
  readonly hasReadOnly: boolean;
  /**
   * Whether the database itself refuses to go on after a failed statement. The others go on, and
   * after some failures do so outside any transaction.
   */
  readonly abortsOnFailure: boolean;
  /** The codes of a conflict or deadlock. */
  readonly conflict: RegExp;
  /** Statements that begin or end a transaction. */
  readonly control: RegExp;
}

const startingWith = (words: string) =>
  new RegExp(String.raw`^(?:\s|--[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/)*(?:${words})\b`, "i");

const TO_SAVEPOINT = String.raw`\s+(?:work\s+|transaction\s+)?to\b`;
const CONTROL = String.raw`begin|start\s+transaction|commit|end|abort|rollback(?!${TO_SAVEPOINT})`;
const IMPLICIT_COMMIT = String.raw`(?:create|drop)(?!\s+(?:or\s+replace\s+)?temporary)|alter|rename|truncate|lock|grant|revoke|flush|optimize|repair|(?:analyze|check)\s+table`;

export const ROLLBACK_TO_SAVEPOINT = startingWith(`rollback${TO_SAVEPOINT}`);

export const DIALECTS = {
  postgres: {
    name: "PostgreSQL",
    isolations: ISOLATIONS,
    hasReadOnly: true,
    abortsOnFailure: true,
    conflict: /^(40001|40P01|P2034)$/, // the last is Prisma's name for both
    control: startingWith(String.raw`${CONTROL}|prepare\s+transaction`),
  },
  mysql: {
    name: "MySQL",
    isolations: ISOLATIONS,
    hasReadOnly: true,
    abortsOnFailure: false,
    conflict: /^(ER_LOCK_DEADLOCK|ER_CHECKREAD)$/,
    control: startingWith(`${CONTROL}|${IMPLICIT_COMMIT}`),
  },
  sqlite: {
    name: "SQLite",
    isolations: ["serializable"],
    hasReadOnly: false,
    abortsOnFailure: false,
    conflict: /^SQLITE_BUSY/,
    control: startingWith(CONTROL),
  },
} satisfies Record<string, Dialect>;

const WRAPPED_IN = ["cause", "driverError", "originalError", "meta", "driverAdapterError"];

/** Whether a database's error has such a code, however its library has wrapped it. */
export function hasCode(error: unknown, codes: RegExp, depth = 5): boolean {
  if (typeof error !== "object" || !error || !depth) return false;
  const parts = error as Record<string, unknown>; // any object can be read so
  return (
    [parts.code, parts.originalCode].some((code) => typeof code === "string" && codes.test(code)) ||
    WRAPPED_IN.some((key) => hasCode(parts[key], codes, depth - 1))
  );
}
