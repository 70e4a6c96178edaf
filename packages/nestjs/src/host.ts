import type { Module } from "@nestjs/core/injector/module.js";
import {
  Control,
  type Config,
  type Container,
  type InputValues,
  type Selection,
} from "../../core/src/internal.js";
import type { Definition } from "./definition.js";

/** One container's scope for a request. */
export class OpenScope {
  readonly #scope: Container<Config>;
  readonly hasCommits: boolean = false;

  constructor(
    readonly host: Host,
    inputs: InputValues | undefined,
  ) {
    this.#scope = host.container.createScope(inputs);
  }

  enter<T>(work: () => T): T {
    return work();
  }

  build(selection: Selection): Promise<unknown> {
    return new Control(this.#scope).resolve(selection);
  }

  commit(): Promise<void> {
    return Promise.resolve();
  }

  dispose(): Promise<void> {
    return this.#scope.dispose();
  }
}

/** The container of one module in one Nest application. */
export class Host {
  readonly usesCurrent: boolean = false;
  readonly hasRequestScoped: boolean;

  constructor(
    readonly container: Container<Config>,
    readonly definition: Definition,
    readonly module: Module,
  ) {
    this.hasRequestScoped = definition.fields.some(({ needsScope }) => needsScope);
  }

  build(selection: Selection): Promise<unknown> {
    return new Control(this.container).resolve(selection);
  }

  open(inputs: InputValues | undefined): OpenScope {
    return new OpenScope(this, inputs);
  }

  /** Disposes what is built, without waiting for the builds that are under way. */
  async abandon(): Promise<void> {
    const control = new Control(this.container);
    control.stopBuilding();
    const failure = await control.disposeUnblocked();
    // For what those builds may yet give.
    this.container.dispose().catch(console.error);
    if (failure) throw failure;
  }
}
