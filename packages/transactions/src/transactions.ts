import { DIALECTS } from "./dialects.js";
import type { Driver } from "./driver.js";
import { TransactionError } from "./errors.js";
import {
  checkForJoining,
  checkForSavepoint,
  checkOptions,
  OPTIONS,
  type TransactionOptions,
  type TransactionsOptions,
} from "./options.js";
import { Router } from "./router.js";

function checkWork(method: string, work: unknown): void {
  if (typeof work !== "function")
    throw new TypeError(`${method}() takes a function, as in ${method}(() => save(order)).`);
}

/**
 * Transactions on one database client, which follow async calls.
 *
 * @example
 * const transactions = pgTransactions(pool);
 * const accounts = new Accounts(transactions.db);
 * await transactions.atomically(() => accounts.transfer("ann", "bo", 500));
 */
export class Transactions<Db = unknown> {
  /** Stands in for the client: each statement goes to the transaction under way, or else to the pool. */
  readonly db: Db;
  readonly #router: Router<unknown>;

  constructor(driver: Driver<Db, unknown>, options: TransactionsOptions = {}) {
    if (!Object.hasOwn(DIALECTS, driver?.dialect))
      throw new TransactionError(
        "UNSUPPORTED",
        'Transactions takes a Driver, whose dialect is "postgres", "mysql" or "sqlite". ' +
          'For a client, use its entry point, such as pgTransactions from "specwire/transactions/pg".',
      );
    checkOptions(options, DIALECTS[driver.dialect], [...OPTIONS, "onError"]);
    this.#router = new Router(driver, { ...options });
    this.db = driver.standIn(this.#router.route());
  }

  /** Takes something from the client, such as a repository, that follows transactions as `db` does. */
  follow<T>(take: (db: Db) => T): T {
    return take(this.db);
  }

  /**
   * Runs `work` in a transaction, or in a savepoint if one is under way. It resolves only if the
   * work is stored, and otherwise rejects with what the work threw.
   */
  atomically<T>(work: () => T | PromiseLike<T>, options?: TransactionOptions): Promise<T> {
    const router = this.#router;
    try {
      checkWork("atomically", work);
      if (options !== undefined) {
        checkOptions(options, router.dialect, OPTIONS);
        if (router.level) checkForSavepoint(options);
      }
    } catch (error) {
      // An async method would do this at the price of two more promises.
      return Promise.reject(error as Error);
    }
    return router.atomically(router.place, () => work(), options);
  }

  /** Runs `work` in the transaction under way, or opens one. A failure undoes nothing by itself. */
  async join<T>(work: () => T | PromiseLike<T>, options: TransactionOptions = {}): Promise<T> {
    const { level, dialect } = this.#router;
    checkWork("join", work);
    if (!level) return this.atomically(work, options);
    checkOptions(options, dialect, OPTIONS);
    checkForJoining(options, level.attempt.options);
    return level.join(work);
  }

  /** Runs `work` as if no transaction were under way. */
  outside<T>(work: () => PromiseLike<T>): Promise<T>;
  outside<T>(work: () => T): T;
  outside(work: () => unknown): unknown {
    checkWork("outside", work);
    return this.#router.outside(work);
  }

  /**
   * Runs `send` once after the outermost commit, and never for work that was undone. With no
   * transaction, it runs now. Its error goes to `onError`.
   */
  async afterCommit(send: () => unknown): Promise<void> {
    checkWork("afterCommit", send);
    const { level } = this.#router;
    if (level) level.sends.push(send);
    else await this.#router.send(send);
  }

  /**
   * For tests. Until the result is disposed, all work from any async context uses one connection,
   * and transactions take turns as savepoints. Then all of it is rolled back.
   *
   * @example
   * await using _ = await transactions.sandbox();
   */
  sandbox(): Promise<AsyncDisposable> {
    return this.#router.sandbox();
  }
}
