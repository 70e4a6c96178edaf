// Changes to Nest's records of its providers, and requests to its injector.
import { Scope, type FactoryProvider, type InjectionToken } from "@nestjs/common";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import type { Injector } from "@nestjs/core/injector/injector.js";
import type { Module } from "@nestjs/core/injector/module.js";
import type { Wrapper } from "./nest-graph.js";

export type Factory = Required<Pick<FactoryProvider, "useFactory" | "inject" | "scope">>;

/** In place, as controllers and the scanner already hold the wrapper. */
export function makeFactory(provider: Wrapper, { useFactory, inject, scope }: Factory): void {
  const transientMap = scope === Scope.TRANSIENT ? new Map() : undefined;
  Object.assign(provider, {
    metatype: useFactory,
    inject,
    scope,
    transientMap,
    durable: undefined,
  });
}

export function setInstance(provider: Wrapper, instance: unknown): void {
  provider.getInstanceByContextId(STATIC_CONTEXT).instance = instance;
}

/** As Nest gives a class provider before it is built. INQUIRER injects it, and discovery reads its methods. */
export function setPlaceholder(provider: Wrapper, type: object): void {
  // The cast: it is a class.
  setInstance(provider, Object.create(Reflect.get(type, "prototype") as object));
}

/** Nest 12 calls a module's hooks level by level. A provider's level is one more than those of its dependencies. */
export const levelOf = (provider: Wrapper): number =>
  Number(Reflect.get(provider, "hierarchyLevel") ?? 0);

export function fixLevel(provider: Wrapper, get: () => number): void {
  Object.defineProperty(provider, "hierarchyLevel", { get, set() {}, configurable: true });
}

/** Takes an entry out of a map's lists, but not out of `get`. Nest calls the hooks of all that it lists. */
export function unlist<Key>(map: Map<Key, Wrapper>, token: Key): void {
  const hidden = map.get(token);
  const get = map.get.bind(map);
  map.delete(token);
  map.get = (key) => (key === token ? hidden : get(key));
}

export interface Injection {
  readonly token: InjectionToken;
  readonly optional: boolean;
  /** The class that it is for. */
  readonly consumer?: object;
}

/** Has Nest inject a token as into a provider of the module. The value is boxed, as it may be a thenable. */
export async function injectInto(
  injector: Injector,
  module: Module,
  { token, optional, consumer }: Injection,
): Promise<[unknown]> {
  const provide = Symbol("specwire receiver");
  const box: [unknown] = [undefined];
  const useFactory = (value: unknown) => void (box[0] = value);
  module.addProvider({ provide, inject: [{ token, optional }], useFactory });
  const receiver = module.getProviderByKey<unknown>(provide);
  if (consumer) setPlaceholder(receiver, consumer);
  try {
    await injector.loadProvider(receiver, module);
  } finally {
    module.providers.delete(provide);
  }
  return box;
}
