import { DIALECTS, type Dialect } from "./dialects.js";
import type { BeginOptions, Driver } from "./driver.js";
import { TransactionError } from "./errors.js";
import { Activity, type Turns } from "./turns.js";

export type Failure = { readonly error: unknown };

/** Drivers get this in place of the work's error, which a library might wrap, change or retry. */
const ROLL_BACK = new Error("The work failed, so its transaction is rolled back.");

const misbehaved = () =>
  new TransactionError("UNSUPPORTED", "A driver's transaction() must call its work exactly once.");

/**
 * A database transaction, held open in the driver's callback. The user's work runs outside that
 * callback, so it keeps its own async context, and the library never sees its result or error.
 */
export class Session<Tx> {
  readonly dialect: Dialect;
  readonly activity: Activity;
  /** Set by `begin`. */
  tx!: Tx;
  /** Set once nothing more can be stored. */
  broken: Failure | undefined;
  savepoints = 0;
  isSandbox = false;
  /** The statement on the connection, and for a stream the way to close it. */
  running: { done: Promise<unknown>; stop: (() => void) | undefined } | undefined;
  #decide: { commit: () => void; rollBack: (reason: Error) => void } | undefined;
  #over: Promise<unknown> | undefined;

  constructor(
    readonly driver: Driver<unknown, Tx>,
    singleConnection: Turns | undefined,
  ) {
    this.dialect = DIALECTS[driver.dialect];
    this.activity = singleConnection?.activity ?? new Activity();
  }

  begin(options: BeginOptions): Promise<void> {
    this.activity.isBusy = true;
    return new Promise((begun, failed) => {
      const hold = (tx: Tx) =>
        new Promise<void>((commit, rollBack) => {
          if (this.#decide) throw misbehaved();
          this.tx = tx;
          this.activity.isBusy = false;
          this.#decide = { commit, rollBack };
          begun();
        });
      const lose = (error: unknown) => {
        this.broken ??= { error };
        // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- passed on as it was thrown
        failed(error as Error);
      };
      this.#over = Promise.resolve(this.driver.transaction(hold, options));
      this.#over.then(() => this.#decide ?? lose(misbehaved()), lose);
    });
  }

  commit(): Promise<unknown> | undefined {
    this.activity.isBusy = true;
    this.#decide?.commit();
    return this.#over;
  }

  /** Never rejects: the caller has a better error to report. */
  async rollBack(): Promise<void> {
    this.activity.isBusy = true;
    this.#decide?.rollBack(ROLL_BACK);
    await this.#over?.catch(() => {});
  }
}
