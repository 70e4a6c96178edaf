import type { Module } from "@nestjs/core/injector/module.js";
import {
  Control,
  type Config,
  type Container,
  type InputValues,
  type Selection,
} from "../../core/src/internal.js";
import type { Definition } from "./definition.js";
import { logError, logger } from "./errors.js";
import { endsWithin } from "./timing.js";

/** One container's scope for a request. */
export class OpenScope {
  readonly #scope: Container<Config>;
  readonly #control: Control;

  constructor(
    readonly host: Host,
    inputs: InputValues | undefined,
  ) {
    this.#scope = host.container.createScope(inputs);
    this.#control = new Control(this.#scope);
  }

  get hasCommits(): boolean {
    return this.#control.hasCommits;
  }

  enter<T>(work: () => T): T {
    return this.#control.enter(work);
  }

  build(selection: Selection): Promise<unknown> {
    return this.enter(() => this.#control.resolve(selection));
  }

  commit(): Promise<void> {
    return this.enter(() => this.#control.commit());
  }

  /** The answer has gone out by now, so a failure can only be logged. */
  dispose(): void {
    this.enter(() => this.#scope.dispose()).catch(logError);
  }
}

/** The container of one module in one Nest application. */
export class Host {
  readonly usesCurrent: boolean;
  readonly hasRequestScoped: boolean;

  constructor(
    readonly container: Container<Config>,
    readonly definition: Definition,
    readonly module: Module,
  ) {
    const control = new Control(container);
    this.usesCurrent = definition.fields.some(({ field }) => control.usesCurrent(field));
    this.hasRequestScoped = definition.fields.some(({ needsScope }) => needsScope);
  }

  build(selection: Selection): Promise<unknown> {
    return new Control(this.container).resolve(selection);
  }

  open(inputs: InputValues | undefined): OpenScope {
    return new OpenScope(this, inputs);
  }

  /**
   * Disposes what is built, without waiting for the builds that are under way. A disposer gets
   * `stopTimeoutMs`, since it may be waiting for one of them, as a pool does for its connections.
   */
  async abandon(): Promise<void> {
    const control = new Control(this.container);
    const { stopTimeoutMs } = this.definition;
    control.stopBuilding();
    const round = () => control.disposeUnblocked().then((failure) => failure && logError(failure));
    while (!(await endsWithin(round(), stopTimeoutMs)));
    if (control.isDisposerRunning) {
      const addresses = control.busyFields().map(({ address }) => address);
      logger.warn(
        `The start failed. No longer waiting for ${addresses.join(", ")} after stopTimeoutMs (${stopTimeoutMs} ms).`,
      );
    }
    // For what those builds may yet give.
    this.container.dispose().catch(logError);
  }
}
