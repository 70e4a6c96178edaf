import type { Module } from "@nestjs/core/injector/module.js";
import {
  disposeError,
  disposeOwned,
  resolveSelection,
  storeOf,
  type Config,
  type Container,
  type DisposalFault,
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
    return resolveSelection(storeOf(this.#scope), selection);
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
    return resolveSelection(storeOf(this.container), selection);
  }

  open(inputs: InputValues | undefined): OpenScope {
    return new OpenScope(this, inputs);
  }

  /** Disposes what is built, without waiting for the builds that are under way. */
  async abandon(): Promise<void> {
    const store = storeOf(this.container);
    const faults: DisposalFault[] = [];
    store.root.isHalted = true;
    if (store.duties) await disposeOwned(store, store.duties, faults);
    // For what those builds may yet give.
    this.container.dispose().catch(console.error);
    if (faults.length) throw disposeError(store.root, faults);
  }
}
