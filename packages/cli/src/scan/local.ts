import { describeThrown, type ConfigClass } from "../../../core/src/internal.js";
import { toData } from "../data.js";
import { prepare, type Prepared } from "./study.js";
import type { Answer, Executor, Study, Task } from "./task.js";

/** Runs cases on this thread. Threads and queue workers use it too, so all three give the same rows. */
export class LocalExecutor implements Executor {
  /** The last study, whose shared fields serve its later cases. Overlapping cases must be of one study. */
  #current: { readonly key: string; readonly ready: Promise<Prepared> } | undefined;

  constructor(
    readonly type: ConfigClass,
    readonly lanes = 1,
  ) {}

  async #open(study: Study): Promise<Prepared> {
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

  async run({ study, params }: Task, index = 0): Promise<Answer> {
    const key = JSON.stringify(study);
    if (this.#current?.key !== key) this.#current = { key, ready: this.#open(study) };
    try {
      const { scanner, action, readParams } = await this.#current.ready;
      const outcome = await scanner.run(
        readParams(params),
        async (container: Parameters<typeof action>[0]) => toData(await action(container)),
        { index },
      );
      return "error" in outcome ? { error: describeThrown(outcome.error) } : outcome;
    } catch (thrown) {
      this.#current = undefined;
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
