import { inspect } from "node:util";
import { ISOLATIONS, type Dialect } from "./dialects.js";
import { TransactionError } from "./errors.js";

export type Isolation = "read uncommitted" | "read committed" | "repeatable read" | "serializable";

export interface TransactionOptions {
  /** By default, the database's own. */
  readonly isolation?: Isolation | undefined;
  readonly readOnly?: boolean | undefined;
  /** How many times to run the work again after a conflict or deadlock. By default, none. */
  readonly retries?: number | undefined;
}

/** The defaults of `atomically`, and what to do when an `afterCommit` fails. */
export interface TransactionsOptions extends TransactionOptions {
  /** By default, `console.error`. */
  readonly onError?: ((error: unknown) => unknown) | undefined;
}

export const OPTIONS = ["isolation", "readOnly", "retries"];

function refuse(message: string): never {
  throw new TransactionError("BAD_OPTION", message);
}

export function checkOptions(options: TransactionsOptions, dialect: Dialect, known: string[]) {
  if (typeof options !== "object" || !options)
    refuse(`The options must be an object, not ${inspect(options)}.`);
  for (const key of Object.keys(options))
    if (!known.includes(key)) refuse(`There is no option "${key}". Use ${known.join(", ")}.`);
  const { isolation, readOnly, retries, onError } = options;
  if (isolation !== undefined && !dialect.isolations.includes(isolation))
    refuse(
      `${dialect.name} has no isolation level ${inspect(isolation)}. Use ${dialect.isolations.map((level) => `"${level}"`).join(", ")}.`,
    );
  if (readOnly !== undefined && typeof readOnly !== "boolean")
    refuse(`readOnly must be true or false, not ${inspect(readOnly)}.`);
  if (readOnly && !dialect.hasReadOnly)
    refuse(`${dialect.name} has no read-only transactions. Leave out readOnly.`);
  if (retries !== undefined && !(Number.isInteger(retries) && retries >= 0))
    refuse(`retries must be a whole number, 0 or more, not ${inspect(retries)}.`);
  if (onError !== undefined && typeof onError !== "function")
    refuse(`onError must be a function, not ${inspect(onError)}.`);
}

export function checkForSavepoint({ isolation, readOnly, retries }: TransactionOptions) {
  const option = isolation ? "isolation" : readOnly ? "readOnly" : retries ? "retries" : undefined;
  if (option)
    refuse(
      `A transaction is under way, so this is a savepoint, which cannot have its own ${option}. ` +
        "Give the option to the outermost atomically(), or use join().",
    );
}

/** Work may take part in a transaction that promises at least what it asks for. */
export function checkForJoining(asked: TransactionOptions, given: TransactionOptions) {
  const strength = ({ isolation }: TransactionOptions) =>
    isolation ? ISOLATIONS.indexOf(isolation) : -1;
  const lacks =
    strength(asked) > strength(given)
      ? `isolation: "${asked.isolation}"`
      : asked.readOnly && !given.readOnly && "readOnly: true";
  if (lacks)
    refuse(
      `This work asks for ${lacks}, which the transaction under way was not given. ` +
        "Give it to the outermost atomically().",
    );
}
