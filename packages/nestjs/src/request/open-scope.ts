import {
  Control,
  type Config,
  type Container,
  type Selection,
} from "../../../core/src/internal.js";
import { logError } from "../errors.js";
import type { Host } from "../startup/host.js";

/** One container's scope for a request. */
export class OpenScope {
  readonly #scope: Container<Config>;
  readonly control: Control;

  constructor(
    readonly host: Host,
    scope: Container<Config>,
  ) {
    this.#scope = scope;
    this.control = new Control(scope);
  }

  build(selection: Selection): Promise<unknown> {
    return this.control.enter(() => this.control.resolve(selection));
  }

  commit(): Promise<void> {
    return this.control.enter(() => this.control.commit());
  }

  /** The request has an error of its own to report, so a failure is logged. */
  async rollBack(what: Parameters<Control["rollBack"]>[0]): Promise<void> {
    const failure = await this.control.enter(() => this.control.rollBack(what));
    if (failure) logError(failure);
  }

  /** The answer has gone out by now, so a failure can only be logged. */
  dispose(): void {
    this.control.enter(() => this.#scope.dispose()).catch(logError);
  }
}
