import { describeThrown, type ConfigClass } from "../../../core/src/internal.js";
import { prepare, type Prepared } from "./study.js";
import type { Answer, Executor, Study, Task } from "./task.js";

/** Runs cases on this thread. Threads and queue workers use it too, so all three give the same rows. */
export class LocalExecutor implements Executor {
  /** The last study, whose shared fields serve its later cases. Overlapping cases must be of one study. */
  #current: { readonly key: string; readonly ready: Promise<Prepared> } | undefined;
  /** Whether a case was given up on, whose code may still be running. */
  hasAbandoned = false;

  constructor(
    readonly type: ConfigClass,
    readonly lanes = 1,
  ) {}

  async #replaceStudy(study: Study): Promise<Prepared> {
    await this.close();
    const prepared = prepare(this.type, study);
    try {
      await prepared.scanner.buildShared();
    } catch (thrown) {
      await prepared.scanner.dispose().catch(console.error);
      throw thrown;
    }
    return prepared;
  }

  /** Builds the study's shared fields, unless they are built. */
  async open(study: Study): Promise<Prepared> {
    const key = JSON.stringify(study);
    if (this.#current?.key !== key) this.#current = { key, ready: this.#replaceStudy(study) };
    try {
      return await this.#current.ready;
    } catch (thrown) {
      this.#current = undefined;
      throw thrown;
    }
  }

  async run(task: Task): Promise<Answer> {
    try {
      const { scanner, action, readParams } = await this.open(task.study);
      const outcome = await scanner.run(readParams(task.params), action, task);
      if (!("error" in outcome)) return outcome;
      if (outcome.isAbandoned) this.hasAbandoned = true;
      return { error: describeThrown(outcome.error) };
    } catch (thrown) {
      return { fatal: describeThrown(thrown) };
    }
  }

  async close(): Promise<void> {
    const ready = this.#current?.ready;
    this.#current = undefined;
    await ready?.then(
      ({ scanner }) => scanner.dispose(),
      () => {},
    );
  }
}
