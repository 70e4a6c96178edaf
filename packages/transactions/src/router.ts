import { setTimeout as sleep } from "node:timers/promises";
import { Context } from "./context.js";
import { DIALECTS, hasCode, type Dialect } from "./dialects.js";
import type { BeginOptions, Driver, ManualTransaction, Route, Statement } from "./driver.js";
import { ended, TransactionError } from "./errors.js";
import { Level, type Attempt } from "./level.js";
import {
  checkForJoining,
  checkOptions,
  OPTIONS,
  type TransactionOptions,
  type TransactionsOptions,
} from "./options.js";
import { Session } from "./session.js";
import { turnsOf, type Turns } from "./turns.js";

/** Where work runs. With no place, it goes to the pool. */
export interface Place<Tx> {
  readonly level: Level<Tx>;
  /** In a sandbox, work that is in no transaction of its own still uses this level's connection. */
  readonly isOutside?: boolean;
}

type Options = TransactionOptions & BeginOptions;
type Work<Tx, T> = (level: Level<Tx>) => T | PromiseLike<T>;

async function withRetries<T>(
  once: (attempt: Attempt) => Promise<T>,
  options: Options,
  retries: number,
): Promise<T> {
  for (let failures = 0; ; failures++) {
    const attempt: Attempt = { options };
    try {
      return await once(attempt);
    } catch (error) {
      if (!attempt.conflict || failures >= retries) throw error;
    }
    await sleep(Math.min(25 * 2 ** failures, 2000) * (0.25 + 0.75 * Math.random()));
  }
}

/** The inside of `Transactions`: finds the place of each piece of work, and opens new ones. */
export class Router<Tx> {
  readonly dialect: Dialect;
  readonly #context = new Context<Place<Tx>>();
  readonly #singleConnection: Turns | undefined;
  #sandbox: Place<Tx> | undefined;
  #hasSandbox = false;

  constructor(
    private readonly driver: Driver<unknown, Tx>,
    private readonly defaults: TransactionsOptions,
  ) {
    this.dialect = DIALECTS[driver.dialect];
    this.#singleConnection = driver.singleConnection && turnsOf(driver.singleConnection);
  }

  get place(): Place<Tx> | undefined {
    const place = this.#context.value;
    if (!place?.isOutside) return place ?? this.#sandbox;
    let { level } = place;
    while (level.hasEnded && level.parent) level = level.parent;
    return { level, isOutside: true };
  }

  /** The transaction or savepoint under way. It throws if that has ended. */
  get level(): Level<Tx> | undefined {
    const { place } = this;
    if (place?.level.hasEnded) throw ended();
    return place?.isOutside ? undefined : place?.level;
  }

  outside<T>(work: () => T): T | Promise<Awaited<T>> {
    const level = this.place?.level;
    return this.#context.run(
      level?.session.isSandbox ? { level, isOutside: true } : undefined,
      work,
    );
  }

  /** Never rejects, because the transaction is stored whatever becomes of this. */
  async send(send: () => unknown): Promise<void> {
    try {
      await this.outside(async () => await send());
    } catch (error) {
      try {
        if (this.defaults.onError) await this.defaults.onError(error);
        else console.error(error);
      } catch (another) {
        console.error(error, another);
      }
    }
  }

  atomically<T>(
    place: Place<Tx> | undefined,
    work: Work<Tx, T>,
    given: Options = {},
    isManual = false,
  ): Promise<T> {
    const enter = (level: Level<Tx>) =>
      Promise.resolve(this.#context.run({ level }, () => work(level)));
    if (place && !place.isOutside) return place.level.savepoint(enter, { isManual });

    const { defaults } = this;
    const options = {
      ...given,
      isolation: given.isolation ?? defaults.isolation,
      readOnly: given.readOnly ?? defaults.readOnly,
    };
    const once = (attempt: Attempt) =>
      place
        ? this.#inSandbox(place.level, attempt, enter, isManual)
        : this.#inTransaction(attempt, enter);
    const retries = isManual ? 0 : (given.retries ?? defaults.retries);
    return retries ? withRetries(once, options, retries) : once({ options });
  }

  async #inTransaction<T>(attempt: Attempt, work: (level: Level<Tx>) => Promise<T>): Promise<T> {
    const turns = this.#singleConnection;
    if (turns) await turns.take();
    const session = new Session(this.driver, turns);
    const level = new Level(session, attempt);
    let result: T;
    try {
      await session.begin(attempt.options);
      try {
        result = await work(level);
        // Before Node 24, each promise is costly where an AsyncLocalStorage is in use.
        const closing = level.close();
        if (closing) await closing;
      } catch (error) {
        await level.cutOff();
        await session.rollBack();
        throw error;
      }
      try {
        await session.commit();
      } catch (error) {
        if (hasCode(error, this.dialect.conflict)) attempt.conflict = { error };
        throw error;
      }
    } finally {
      turns?.pass();
    }
    for (const send of level.sends) await this.send(send);
    return result;
  }

  async #inSandbox<T>(
    host: Level<Tx>,
    attempt: Attempt,
    work: (level: Level<Tx>) => Promise<T>,
    isManual = false,
  ): Promise<T> {
    const { driver } = this;
    let sends: Level<Tx>["sends"] = [];
    const start = async (level: Level<Tx>) => {
      ({ sends } = level);
      // PostgreSQL alone can do this in a savepoint, and undoes it at the savepoint's end.
      if (attempt.options.readOnly && driver.dialect === "postgres")
        await level.run((tx) => driver.execute(tx, "set transaction read only"));
      return work(level);
    };
    const result = await host.savepoint(start, { attempt, isManual });
    for (const send of sends) await this.send(send);
    return result;
  }

  async sandbox(): Promise<AsyncDisposable> {
    if (this.#hasSandbox || this.level)
      throw new TransactionError(
        "UNSUPPORTED",
        `sandbox() cannot begin inside ${this.#hasSandbox ? "another. Dispose that first, and run such tests one at a time" : "a transaction"}.`,
      );
    this.#hasSandbox = true;
    const attempt = { options: { isolation: this.defaults.isolation, timeout: Infinity } };
    const { started, end } = heldOpen<Level<Tx>>((hold) =>
      this.#inTransaction(attempt, hold).finally(() => {
        this.#sandbox = undefined;
        this.#hasSandbox = false;
      }),
    );
    const level = await started;
    level.session.isSandbox = true;
    this.#sandbox = { level, isOutside: true };
    return { [Symbol.asyncDispose]: () => end(false) };
  }

  #run<T>(
    place: Place<Tx> | undefined,
    send: (tx: Tx | undefined) => PromiseLike<T>,
    statement?: Statement,
  ): Promise<T> {
    if (!place) return this.#runOnPool(send);
    if (!place.isOutside) return place.level.run(send, statement);
    // On the pool, a failed statement would not spoil the next.
    return this.#inSandbox(place.level, { options: {} }, (level) => level.run(send, statement));
  }

  async #runOnPool<T>(send: (tx: undefined) => PromiseLike<T>): Promise<T> {
    const turns = this.#singleConnection;
    if (!turns) return send(undefined);
    await turns.take();
    turns.activity.isBusy = true;
    try {
      return await send(undefined);
    } finally {
      turns.pass();
    }
  }

  /** A route that is tied to a level leads there from any async context, and never to the pool. */
  route(tiedTo?: Level<Tx>): Route<Tx> {
    const locate = () => {
      const { place } = this;
      if (!tiedTo) return place;
      return place && !place.isOutside && place.level.isWithin(tiedTo) ? place : { level: tiedTo };
    };
    const open = async <T>(work: Work<Tx, T>, options: Options = {}, isManual = false) => {
      const place = locate();
      checkOptions(options, this.dialect, [...OPTIONS, "timeout", "maxWait"]);
      if (place && !place.isOutside) checkForJoining(options, place.level.attempt.options);
      return this.atomically(place, work, options, isManual);
    };
    return {
      get current() {
        return locate()?.level.session.tx;
      },
      run: (send, statement) => this.#run(locate(), send, statement),
      atomically: (work, options) => open((level) => work(this.route(level)), options),
      join: (work) => {
        const place = locate();
        if (!place) return work();
        if (!place.isOutside) return place.level.join(work);
        return this.atomically(place, work, { readOnly: false, retries: 0 });
      },
      begin: async (options): Promise<ManualTransaction<Tx>> => {
        const { started, end } = heldOpen<Level<Tx>>((hold) => open(hold, options, true));
        const route = this.route(await started);
        return { route, commit: () => end(true), rollback: () => end(false) };
      },
    };
  }
}

/** Turns a function that takes its work as a callback into a start and an end. */
function heldOpen<Value>(run: (hold: (value: Value) => Promise<void>) => Promise<void>) {
  let decide: (isSuccess: boolean) => void;
  let over: Promise<void>;
  const started = new Promise<Value>((start, fail) => {
    over = run(
      (value) =>
        new Promise((succeed, giveUp) => {
          decide = (isSuccess) => (isSuccess ? succeed() : giveUp(ended()));
          start(value);
        }),
    );
    over.catch(fail);
  });
  const end = (isSuccess: boolean) => {
    decide(isSuccess);
    return isSuccess ? over : over.catch(() => {});
  };
  return { started, end };
}
