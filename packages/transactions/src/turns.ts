import { clearInterval, setInterval } from "node:timers";
import { TransactionError } from "./errors.js";

const PATIENCE_IN_SECONDS = 5;

/** What a connection is doing, to tell a slow wait from one that will never end. */
export class Activity {
  begun = 0;
  isBusy = false;
}

const stalled = () =>
  new TransactionError(
    "STALLED",
    `This work waited ${PATIENCE_IN_SECONDS} seconds for a connection that sits idle in a savepoint, stream or transaction, ` +
      "which may in turn be waiting for this work. Finish the one before you await the other.",
  );

/** Gives out the use of one connection, first come first served. */
export class Turns {
  #isTaken = false;
  readonly #waiting: { resolve: () => void; reject: (error: Error) => void }[] = [];
  #watch: NodeJS.Timeout | undefined;

  constructor(readonly activity: Activity) {}

  /** Gives a promise only if there is a wait. */
  take(): Promise<void> | undefined {
    if (!this.#isTaken) return void (this.#isTaken = true);
    this.#watch ??= this.#watchForStall();
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  pass(): void {
    this.activity.isBusy = false;
    const next = this.#waiting.shift();
    if (!next) return void (this.#isTaken = false);
    this.activity.begun++;
    if (!this.#waiting.length) this.#stopWatching();
    next.resolve();
  }

  refuseWaiting(reason: () => Error): void {
    this.#stopWatching();
    for (const { reject } of this.#waiting.splice(0)) reject(reason());
  }

  #watchForStall(): NodeJS.Timeout {
    const { activity } = this;
    let seen = activity.begun;
    let idleSeconds = 0;
    return setInterval(() => {
      idleSeconds = activity.isBusy || activity.begun !== seen ? 0 : idleSeconds + 1;
      seen = activity.begun;
      if (idleSeconds >= PATIENCE_IN_SECONDS) this.refuseWaiting(stalled);
    }, 1000);
  }

  #stopWatching(): void {
    clearInterval(this.#watch);
    this.#watch = undefined;
  }
}

const turnsByClient = new WeakMap<object, Turns>();

/** The queue of a client with one connection, which every `Transactions` on it shares. */
export function turnsOf(client: object): Turns {
  let turns = turnsByClient.get(client);
  if (!turns) turnsByClient.set(client, (turns = new Turns(new Activity())));
  return turns;
}
