/** A refusal by `Transactions`. Errors of your work and of the database are never wrapped in one. */
export class TransactionError extends Error {
  override readonly name = "TransactionError";

  constructor(
    readonly code: "BAD_OPTION" | "UNSUPPORTED" | "ENDED" | "ROLLED_BACK" | "STALLED",
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

export const ended = () =>
  new TransactionError(
    "ENDED",
    "This work began in a transaction that has ended. Await it there, or start it with outside() or afterCommit().",
  );

export const rolledBack = (cause: unknown) =>
  new TransactionError(
    "ROLLED_BACK",
    `The transaction cannot go on after this failure: ${cause instanceof Object && "message" in cause ? String(cause.message) : String(cause)}\n` +
      "To recover from a failed statement, run it in a savepoint: atomically(work).catch(…).",
    { cause },
  );
