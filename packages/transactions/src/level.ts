import { hasCode, ROLLBACK_TO_SAVEPOINT, type Dialect } from "./dialects.js";
import type { Statement } from "./driver.js";
import { ended, rolledBack, TransactionError } from "./errors.js";
import type { TransactionOptions } from "./options.js";
import type { Failure, Session } from "./session.js";
import { Turns } from "./turns.js";

/** One try at an outermost `atomically`. */
export interface Attempt {
  readonly options: TransactionOptions;
  conflict?: Failure;
}

/** PostgreSQL's answer to any statement after one has failed. */
const ALREADY_FAILED = /^25P02$/;

const wouldEnd = ({ name }: Dialect, sql: string) =>
  new TransactionError(
    "UNSUPPORTED",
    `On ${name}, "${sql}" would end the transaction under way. ` +
      "Use atomically() for a transaction, and outside() for a statement that cannot be in one.",
  );

/**
 * A transaction, or a savepoint in one. Its statements and savepoints take turns, so that a failure
 * is known before the next statement goes out, and a rollback undoes nobody else's write.
 */
export class Level<Tx> {
  /** Whether it takes new work. */
  isOpen = true;
  readonly sends: (() => unknown)[] = [];
  readonly #turns: Turns;
  #isUndone = false;
  #failure: Failure | undefined;
  #stopStream: (() => void) | undefined;
  /**
   * An open savepoint that its user ends by hand. That user's other work has no async context of
   * its own, and would wait for ever for a turn here. So it runs in the savepoint, as a guest.
   */
  #manual: Level<Tx> | undefined;
  #hasGuests = false;
  #joined = 0;
  /** Set while `close` waits for joined work. */
  #closing: { turns: Turns; failure?: Failure } | undefined;

  constructor(
    readonly session: Session<Tx>,
    readonly attempt: Attempt,
    readonly parent?: Level<Tx>,
  ) {
    this.#turns = new Turns(session.activity);
  }

  isWithin(other: Level<Tx>): boolean {
    return this === other || !!this.parent?.isWithin(other);
  }

  get #isCutOff(): boolean {
    return this.#isUndone || (!!this.parent && this.parent.#isCutOff);
  }

  get hasEnded(): boolean {
    return !this.isOpen || this.#isCutOff;
  }

  #host(): Level<Tx> {
    const manual = this.#manual;
    if (!manual?.isOpen) return this;
    manual.#hasGuests = true;
    return manual.#host();
  }

  /** Not an async method, which would cost each statement two more promises. */
  run<T>(send: (tx: Tx) => PromiseLike<T>, statement: Statement = {}): Promise<T> {
    if (this.hasEnded) return Promise.reject(ended());
    const { dialect } = this.session;
    const control = statement.sql && dialect.control.exec(statement.sql);
    if (control) return Promise.reject(wouldEnd(dialect, control[0].trim()));
    const level = this.#host();
    const turn = level.#turns.take();
    return turn
      ? turn.then(() => level.#runInTurn(send, statement))
      : level.#runInTurn(send, statement);
  }

  #runInTurn<T>(send: (tx: Tx) => PromiseLike<T>, { sql, stop }: Statement): Promise<T> {
    const endTurn = () => {
      this.#stopStream = undefined;
      this.#turns.pass();
    };
    try {
      if (stop && !this.isOpen) throw ended();
      if (this.#failure && sql && ROLLBACK_TO_SAVEPOINT.test(sql)) this.#failure = undefined;
      this.#stopStream = stop;
      return this.#send(send, stop, endTurn);
    } catch (error) {
      endTurn();
      return Promise.reject(error as Error); // passed on as it was thrown
    }
  }

  #checkUsable(): void {
    const { session, attempt } = this;
    if (this.#isCutOff) throw ended();
    if (attempt.conflict) throw attempt.conflict.error;
    const failure = session.broken ?? (session.dialect.abortsOnFailure ? undefined : this.#failure);
    if (failure) throw rolledBack(failure.error);
  }

  #send<T>(send: (tx: Tx) => PromiseLike<T>, stop?: () => void, onEnd?: () => void): Promise<T> {
    this.#checkUsable();
    const { session } = this;
    const { activity } = session;
    const finish = () => {
      session.running = undefined;
      activity.isBusy = false;
      onEnd?.();
    };
    const done = Promise.resolve(send(session.tx)).then(
      (result) => (finish(), result),
      (error: unknown) => {
        if (hasCode(error, session.dialect.conflict)) this.attempt.conflict ??= { error };
        else if (!this.#failure || !hasCode(error, ALREADY_FAILED)) this.#failure = { error };
        finish();
        throw error;
      },
    );
    session.running = { done, stop };
    activity.begun++;
    activity.isBusy = !stop; // a stream goes at its reader's pace
    return done;
  }

  #execute(sql: string): Promise<unknown> {
    return this.#send((tx) => this.session.driver.execute(tx, sql));
  }

  /** Runs work of several statements, which `close` must not cut in two. */
  async join<T>(work: () => T | PromiseLike<T>): Promise<T> {
    this.#joined++;
    try {
      return await work();
    } catch (error) {
      if (this.#closing) this.#closing.failure ??= { error };
      throw error;
    } finally {
      if (!--this.#joined) this.#closing?.turns.pass();
    }
  }

  async #waitForJoined(): Promise<void> {
    const { turns } = (this.#closing = { turns: new Turns(this.session.activity) });
    void turns.take(); // for the joined work, so that a wait with no end is refused
    await turns.take();
    if (this.#closing.failure) throw this.#closing.failure.error;
  }

  /** Waits for work that nobody awaited, and throws unless all of this level can be stored. */
  close(): Promise<unknown> | undefined {
    if (this.#joined) return this.#waitForJoined().then(() => this.close());
    this.isOpen = false;
    this.#stopStream?.();
    const turn = this.#turns.take();
    return turn ? turn.then(() => this.#confirm()) : this.#confirm();
  }

  #confirm(): Promise<unknown> | undefined {
    this.#checkUsable();
    const failure = this.#failure;
    if (!failure) return undefined;
    // Some errors, such as "no row found", are the library's own. Only the database knows whether it
    // has given up, and if so it would answer COMMIT by silently rolling back.
    return this.#execute("select 1").catch(() => {
      throw rolledBack(failure.error);
    });
  }

  /** Refuses all further work at this level and below, and waits until the connection is free. */
  async cutOff(): Promise<void> {
    if (this.#isCutOff) return;
    this.isOpen = false;
    this.#isUndone = true;
    this.#turns.refuseWaiting(ended);
    const { running } = this.session;
    running?.stop?.();
    await running?.done.catch(() => {});
  }

  /** Runs `work` in a savepoint. In a sandbox, that may be an attempt of its own. */
  async savepoint<T>(
    work: (level: Level<Tx>) => Promise<T>,
    { attempt = this.attempt, isManual = false } = {},
  ): Promise<T> {
    if (this.hasEnded) throw ended();
    const host = isManual ? this : this.#host();
    await host.#turns.take();
    try {
      const name = `specwire_${++this.session.savepoints}`;
      await host.#execute(`savepoint ${name}`);
      const level = new Level(this.session, attempt, host);
      if (isManual) host.#manual = level;
      try {
        const result = await work(level);
        await level.close();
        await level.#execute(`release savepoint ${name}`);
        if (attempt === this.attempt) host.sends.push(...level.sends);
        return result;
      } catch (error) {
        await level.cutOff();
        await host.#rollBackTo(name, level);
        throw error;
      }
    } finally {
      host.#manual = undefined;
      host.#turns.pass();
    }
  }

  async #rollBackTo(name: string, level: Level<Tx>): Promise<void> {
    // A rollback further out is on its way.
    if (this.#isCutOff || this.attempt.conflict) return;
    try {
      await this.#execute(`rollback to savepoint ${name}`);
    } catch (error) {
      this.session.broken ??= { error };
    }
    if (level.#hasGuests && level.attempt === this.attempt)
      this.session.broken ??= {
        error: new Error(
          "A savepoint was rolled back by hand, with other work that ran beside it.",
        ),
      };
  }
}
