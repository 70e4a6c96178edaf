// Answers that take time, under `around`. The scope stays open while they go out, and their last
// part waits until `around` has ended, so that no client gets the whole of a failed request's answer.
import { once } from "node:events";
import { addAbortSignal, PassThrough, type Readable } from "node:stream";
import type { Observable, Subscriber } from "rxjs";
import { sendsEvents, whenListenerLeaves, type Call } from "./call.js";
import { logError } from "../errors.js";
import { HeldValues } from "./held-values.js";
import { observableLike } from "./observables.js";
import { whenClosed, type Response } from "../transports/responses.js";
import { responseIn } from "../transports/transports.js";

type HandOver = (answer: unknown) => void;

/** Passes on the values of a handler's Observable. It serves each attempt until a value has gone out. */
export class ValueRelay {
  readonly #answer: Observable<unknown>;
  /** Nest sends only the last value of a route or a resolver, so there they all can wait. */
  readonly #isLive: boolean;
  /** Gives nothing if Nest does not subscribe in this turn, which means that the client has left. */
  readonly #subscriber: Promise<Subscriber<unknown> | undefined>;
  #held: HeldValues | undefined;
  #isCutShort = false;

  constructor(call: Call, first: Observable<unknown>, handOver: HandOver) {
    let subscribed: (subscriber?: Subscriber<unknown>) => void;
    this.#subscriber = new Promise((resolve) => (subscribed = resolve));
    this.#isLive = call.type === "rpc" || call.type === "ws" || sendsEvents(call);
    this.#answer = observableLike(first, (subscriber) => {
      whenListenerLeaves(call, () => subscriber.unsubscribe());
      subscribed(subscriber);
    });
    setImmediate(() => subscribed());
    handOver(this.#answer);
  }

  get hasBegun(): boolean {
    return this.#isCutShort || !!this.#held?.hasSent;
  }

  /** Settles when the source ends, and rejects if nobody listens to the end. */
  async pump(source: Observable<unknown>): Promise<unknown> {
    const subscriber = await this.#subscriber;
    await new Promise<void>((resolve, reject) => {
      const cutShort = () => {
        this.#isCutShort = true;
        reject(new Error("The answer was cut short, as nobody is listening to it."));
      };
      if (!subscriber || subscriber.closed) return cutShort();
      const held = (this.#held = new HeldValues(subscriber));
      const subscription = source.subscribe({
        next: (value) => held.add(value, this.#isLive),
        error: (error: Error) => ((held.isFinal = true), reject(error)),
        complete: () => ((held.isFinal = true), resolve()),
      });
      subscriber.add(() => (subscription.unsubscribe(), cutShort()));
    });
    return this.#answer;
  }

  /** `around` may have given an answer of its own in place of the handler's. */
  end(result: unknown): void {
    void this.#subscriber.then((subscriber) => {
      if (result === this.#answer) this.#held?.send();
      else subscriber?.next(result);
      subscriber?.complete();
    });
  }

  fail(error: unknown): void {
    void this.#subscriber.then((subscriber) => subscriber?.error(error));
  }
}

/** Passes on a file, one chunk behind. So a file of one chunk is sent as any other answer is. */
export class FileRelay {
  hasBegun = false;
  readonly #answer: unknown;
  readonly #out: PassThrough;
  readonly #response: Response | undefined;
  readonly #closing = new AbortController();
  readonly #heldBack: unknown[] = [];

  constructor(
    call: Call,
    file: object,
    private readonly source: Readable,
    private readonly handOver: HandOver,
  ) {
    const out = (this.#out = new PassThrough({ objectMode: source.readableObjectMode }));
    // A StreamableFile keeps its headers and its error handler.
    this.#answer = file === source ? out : Object.create(file, { getStream: { value: () => out } });
    this.#response = responseIn(call.type, call.args);
    if (this.#response) whenClosed(this.#response, () => this.#closing.abort());
  }

  async pump(): Promise<unknown> {
    const { signal } = this.#closing;
    for await (const chunk of addAbortSignal(signal, this.source)) {
      if (this.#heldBack.push(chunk) === 1) continue;
      this.hasBegun = true;
      this.handOver(this.#answer);
      if (!this.#out.write(this.#heldBack.shift())) await once(this.#out, "drain", { signal });
    }
    return this.#answer;
  }

  end(result: unknown): void {
    if (result === this.#answer) this.#out.end(this.#heldBack.pop());
    else this.#breakOff();
  }

  fail(error: unknown): void {
    // No filter will hear of it now.
    if (this.hasBegun && !this.#closing.signal.aborted) logError(error);
    this.#breakOff();
  }

  /** Nest would end the response in good order, and the client would take half a file for all of it. */
  #breakOff(): void {
    if (this.hasBegun) this.#response?.destroy();
    this.#out.destroy();
  }
}
