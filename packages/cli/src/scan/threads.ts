import { Piscina } from "piscina";
import { describeThrown } from "../../../core/src/internal.js";
import { GRACE_MS, MAX_TIMEOUT_MS, timeoutError, waitBriefly } from "../../../scan/src/attempt.js";
import type { Source } from "../load-class.js";
import type { Answer, Executor, Task } from "./task.js";
import type { Reply } from "./thread.js";
import { warn } from "./warn.js";

/** A thread that is not blocked ends a case or closes within its own time limits, and answers by then. */
const OVERDUE_MS = GRACE_MS + 1000;

/** One thread, in a pool of its own so that it can be told apart and ended alone. */
class Thread {
  readonly #pool: Piscina;
  /** The study whose shared fields it has built. */
  #studyKey: string | undefined;

  constructor(source: Source) {
    this.#pool = new Piscina({
      filename: new URL("thread.js", import.meta.url).href,
      workerData: source,
      minThreads: 1,
      maxThreads: 1,
      // An idle thread must still serve what it shares, such as a connection.
      atomics: "disabled",
    });
    this.#pool.on("error", console.error);
  }

  #call<Result>(name: "open" | "run" | "close", argument?: unknown): Promise<Result> {
    return this.#pool.run(argument, { name }) as Promise<Result>; // as thread.ts declares
  }

  /** `undefined`: the thread is blocked past the case's time limit. */
  async run(task: Task): Promise<Reply | undefined> {
    const key = JSON.stringify(task.study);
    if (this.#studyKey !== key) {
      this.#studyKey = undefined;
      const refusal = await this.#call<Answer | undefined>("open", task.study);
      if (refusal) return { answer: refusal, isSpent: false };
      this.#studyKey = key;
    }
    const reply = this.#call<Reply>("run", task);
    const limit = task.timeoutMs && Math.min(task.timeoutMs + OVERDUE_MS, MAX_TIMEOUT_MS);
    return !limit || (await waitBriefly(reply, limit)) ? reply : undefined;
  }

  /** Disposes the shared fields and ends the thread. */
  async close(isHurried: boolean): Promise<void> {
    const closing = this.#call("close");
    await (isHurried ? waitBriefly(closing, OVERDUE_MS) : closing).finally(() => this.kill());
  }

  async kill(): Promise<void> {
    // A thread in a blocking system call ends only when that returns.
    await waitBriefly(this.#pool.destroy());
  }
}

/** Runs cases on worker threads. Each thread loads the config and builds the shared fields once. */
export class ThreadExecutor implements Executor {
  readonly #idle: Thread[];
  readonly #busy = new Set<Thread>();

  constructor(
    readonly source: Source,
    readonly lanes: number,
  ) {
    this.#idle = Array.from({ length: lanes }, () => new Thread(source));
  }

  /** A thread on which a case was given up is replaced, so that the case cannot disturb a later one. */
  async run(task: Task): Promise<Answer> {
    const thread = this.#idle.shift() ?? new Thread(this.source);
    this.#busy.add(thread);
    try {
      const reply = await thread.run(task);
      if (!reply) await thread.kill();
      else if (!reply.isSpent) this.#idle.push(thread);
      else await thread.close(true).catch((thrown: unknown) => warn(describeThrown(thrown)));
      return reply?.answer ?? { error: describeThrown(timeoutError(task.timeoutMs ?? 0)) };
    } catch (thrown) {
      await thread.kill();
      return { error: `the case ended its thread: ${describeThrown(thrown)}` };
    } finally {
      this.#busy.delete(thread);
    }
  }

  /** A thread that is still busy, or any thread in a hurry, gets only a few seconds to close. */
  async close(isHurried = false): Promise<void> {
    const closings = [
      ...this.#idle.splice(0).map((thread) => thread.close(isHurried)),
      ...[...this.#busy].map((thread) => thread.close(true)),
    ];
    await Promise.allSettled(closings);
    await Promise.all(closings);
  }
}
