import {
  InputConfigError,
  isObject,
  type Config,
  type Container,
  type InputValues,
} from "../../../core/src/internal.js";
import { logError } from "../errors.js";

/**
 * What `current` reads in the rest of `around`, as in an `afterCommit` callback, which runs when the
 * handler's own scope has closed. Most requests never read it, so it is opened on first use.
 */
export class ScopeAfterRun {
  #scope: Container<Config> | undefined;
  #isClosed = false;

  constructor(
    readonly parent: Container<Config>,
    private readonly ofRequest: InputValues | undefined,
    private readonly ofRun: InputValues | undefined,
  ) {}

  open(): Container<Config> | undefined {
    return (this.#scope ??= this.#isClosed ? undefined : this.#create());
  }

  #create(): Container<Config> | undefined {
    // An object that `run` was given may be a transaction, which has ended by now.
    const lasting = Object.entries(this.ofRun ?? {}).filter(([, value]) => !isObject(value));
    try {
      return this.parent.createScope({ ...this.ofRequest, ...Object.fromEntries(lasting) });
    } catch (error) {
      // Such an object is a required input, so there can be no scope without it.
      if (error instanceof InputConfigError) return undefined;
      throw error;
    }
  }

  /** The request has its outcome by now, so a failure can only be logged. */
  close(): void {
    this.#isClosed = true;
    this.#scope?.dispose().catch(logError);
  }
}
