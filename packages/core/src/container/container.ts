import { rootStateOf } from "../config/draft.js";
import type { ConfigState } from "../config/state.js";
import type { At, Built, Draft, Inputs, Refs, Values } from "../types.js";
import { Facade } from "./facade.js";
import { programFor } from "./program.js";
import { RootStore } from "./store.js";
import { pin } from "./view.js";

/** Builds the objects of one frozen config, each when it is first asked for. A scope is one too. */
export interface Container<C> extends AsyncDisposable {
  /** The objects: typed, synchronous and read-only. */
  readonly config: Values<C>;
  /** Reads by dotted address. With a fallback, an address that names no field gives that. */
  get<Address extends string>(address: Address): At<C, Address>;
  get<Address extends string, Fallback>(
    address: Address,
    fallback: Fallback,
  ): At<C, Address, string extends Address ? unknown : Fallback>;
  has(address: string): boolean;
  /**
   * Builds fields and awaits their async specs, independent ones concurrently.
   *
   * @example const [db, cache] = await container.resolve((c) => [c.db, c.cache]);
   */
  resolve<Address extends string>(address: Address): Promise<Awaited<At<C, Address>>>;
  resolve<const Wanted>(select: (c: Refs<C>) => Wanted): Promise<Awaited<Built<Wanted>>>;
  /** A container for one request. It shares the singletons and has scoped objects of its own. */
  createScope(inputs?: Inputs<C>): Container<C>;
  /** Forgets the cached objects. They are still disposed at the end. */
  clear(): void;
  /** Disposes what this container or scope built, dependents first. */
  dispose(): Promise<void>;
}

export interface ContainerOptions {
  /** `false`: never try to generate code for the fields that are read often. */
  jit?: boolean;
}

export function containerFor<C>(state: ConfigState, options?: ContainerOptions): Container<C> {
  if (!state.analysis) {
    const { analysis, problems } = state.check();
    state.throwIfAny(problems);
    state.analysis = analysis;
    state.isFrozen = true;
  }
  const program = options?.jit === false ? undefined : programFor(state.analysis, state.graph);
  const container = new Facade(new RootStore(state, state.analysis, program));
  pin(container.config, state.plan.root);
  // The cast: the plan gives it the fields of C.
  return container as unknown as Container<C>;
}

/**
 * Checks the graph, freezes the config with all its children, and builds nothing.
 *
 * @example const car = getContainer(getConfig(CarConfig)).config.car;
 */
export const getContainer = <C>(config: Draft<C>, options?: ContainerOptions): Container<C> =>
  containerFor(rootStateOf(config), options);
