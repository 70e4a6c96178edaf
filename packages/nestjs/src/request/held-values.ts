import type { Subscriber } from "rxjs";

/** Keeps an Observable's last value from its subscriber, so that it can go out after the commit. */
export class HeldValues {
  hasSent = false;
  /** The source has ended, so what is held waits for `send`. */
  isFinal = false;
  readonly #values: unknown[] = [];

  constructor(private readonly subscriber: Subscriber<unknown>) {}

  get last(): unknown {
    return this.#values.at(-1);
  }

  /** A live stream cannot wait for its end. There, only a value that the end follows at once is kept. */
  add(value: unknown, isLive: boolean): void {
    if (isLive) this.send();
    this.#values.push(value);
    if (isLive) queueMicrotask(() => this.isFinal || this.send());
  }

  send(): void {
    if (!this.#values.length) return;
    this.hasSent = true;
    for (const value of this.#values.splice(0)) this.subscriber.next(value);
  }
}
