// Stopping an application within its time limits.
import { problem, report, type ConfigError, type Control } from "../../core/src/internal.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** After `stopTimeoutMs`, the time for disposing all that is not held up. */
const FURTHER_MS = 3000;
/** After a failed start with no `stopTimeoutMs`, the time that builds under way get. */
const BUILD_GRACE_MS = 1000;
/** Once a disposal is late, a disposer that takes this long no longer holds up unrelated ones. */
const PATIENCE_MS = 100;

/** Whether `work` ends in time; its failure is passed on. The timer keeps the process alive meanwhile. */
export async function endsWithin(work: Promise<unknown>, ms = Infinity): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS), false);
  });
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

export function stuckError(control: Control, when: string): ConfigError {
  const addresses = control.busyFields().map(({ address }) => address);
  const message = `shutdown was still waiting for this ${when}. Make it finish, or allow it longer.`;
  return report(
    (addresses.length ? addresses : ["drain"]).map((address) =>
      problem("DISPOSE", address, message),
    ),
  );
}

/** For a failure beside the one that is thrown. */
const log = (failure: unknown): void => console.error(failure);

/** The one shutdown of a container, by whichever way it is asked for. */
export class Shutdown {
  /** A time limit has passed, so something may be running that will never end. */
  isLate = false;
  readonly #control: Control;
  readonly #dispose: () => Promise<void>;
  readonly #timeoutMs: number | undefined;
  #disposal: Promise<void> | undefined;

  constructor(control: Control, dispose: () => Promise<void>, timeoutMs: number | undefined) {
    this.#control = control;
    this.#dispose = dispose;
    this.#timeoutMs = timeoutMs;
  }

  /** Drains, then disposes. A failure or a time-out is thrown once all that can be disposed has been. */
  async afterDrain(drain: () => unknown): Promise<void> {
    const draining = (async () => await drain())();
    const work = draining.catch(() => {}).then(() => this.#beginDisposal());
    try {
      if (!(await endsWithin(work, this.#timeoutMs))) throw await this.#finishLate();
    } catch (error) {
      draining.catch(log);
      throw error;
    }
    await draining;
  }

  /**
   * Ends a start that failed or was interrupted. With no time limit, disposers run to their end,
   * but builds get only a short time once `starting` has settled.
   */
  async duringStart(starting: Promise<unknown>): Promise<void> {
    const control = this.#control;
    control.stopBuilding();
    const disposal = this.#beginDisposal();
    if (this.#timeoutMs !== undefined) {
      if (await endsWithin(disposal, this.#timeoutMs)) return;
      throw await this.#finishLate();
    }
    const cause = await Promise.race([
      disposal,
      starting.then(
        () => "A signal stopped it.",
        (error: unknown) => error,
      ),
    ]);
    if (await endsWithin(disposal, BUILD_GRACE_MS)) return;
    if (!(await this.#disposeUnblocked(FURTHER_MS))) {
      // A disposer that never ends would hide why the start failed.
      const waitedFor = control.busyFields().map(({ address }) => address);
      console.error(`The start failed. Waiting for ${waitedFor.join(", ")} to end.`, cause);
      await this.#disposeUnblocked(Infinity);
    }
    if (await endsWithin(disposal, 0)) return;
    this.#giveUp();
    throw stuckError(control, "after the start had failed");
  }

  #beginDisposal(): Promise<void> {
    return (this.#disposal ??= this.#dispose());
  }

  /** Nobody waits for the disposal any longer. It still disposes what becomes free, if the process lives. */
  #giveUp(): void {
    this.isLate = true;
    this.#control.stopBuilding();
    this.#beginDisposal().catch(log);
  }

  /** Disposes what it can in the further time, and gives the error that names what was late. */
  async #finishLate(): Promise<ConfigError> {
    const error = stuckError(this.#control, `after stopTimeoutMs (${this.#timeoutMs} ms)`);
    this.#giveUp();
    if (!(await this.#disposeUnblocked(FURTHER_MS))) {
      const unfinished = stuckError(this.#control, `${FURTHER_MS} ms later`);
      const isNew = ({ address }: { address: string }) =>
        !error.problems.some((late) => late.address === address);
      return report([...error.problems, ...unfinished.problems.filter(isNew)]);
    }
    return error;
  }

  /** Disposes past builds and disposers that hang. Says whether every disposer ended in time. */
  async #disposeUnblocked(withinMs: number): Promise<boolean> {
    const control = this.#control;
    const deadline = performance.now() + withinMs;
    for (;;) {
      const round = control.disposeUnblocked().then((failure) => failure && log(failure));
      if (await endsWithin(round, PATIENCE_MS)) {
        if (!control.isDisposerRunning) return true;
        await endsWithin(
          this.#beginDisposal().catch(() => {}),
          PATIENCE_MS,
        );
      }
      if (performance.now() >= deadline && control.isDisposerRunning) return false;
    }
  }
}
