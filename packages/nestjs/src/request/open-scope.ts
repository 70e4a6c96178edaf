import {
  Control,
  type Config,
  type Container,
  type InputValues,
  type Selection,
} from "../../../core/src/internal.js";
import { logError } from "../errors.js";
import type { ServedContainer } from "./served.js";

/** One container's scope for a request. */
export class OpenScope<Host extends ServedContainer = ServedContainer> {
  readonly #scope: Container<Config>;
  readonly control: Control;

  constructor(
    readonly host: Host,
    inputs: InputValues | undefined,
  ) {
    this.#scope = host.container.createScope(inputs);
    this.control = new Control(this.#scope);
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
