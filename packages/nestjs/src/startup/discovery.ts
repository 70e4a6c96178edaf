// Nest and its libraries find gateways, handlers and enhancers only on class providers, and Nest
// constructs those itself. So an exposed field is a class provider while Nest scans the modules,
// a factory while Nest builds them, and, if it is a singleton, a class provider again from then on.
import type { Provider, Type } from "@nestjs/common";
import type { ModulesContainer } from "@nestjs/core";
import type { Module } from "@nestjs/core/injector/module.js";
import { isObject, isPlain } from "../../../core/src/internal.js";
import { isGlobalEnhancer, setHidden } from "../nest/hooks.js";
import type { Wrapper } from "../nest/nest-graph.js";
import { setInstance } from "../nest/wrappers.js";
import type { Definition } from "./definition.js";
import { isSingleton, type ExposedField } from "./exposures.js";
import type { Host } from "./host.js";
import type { Member } from "./members.js";

/** The class that Nest scans for a field. One that has several tokens shows it under only one. */
export function scannedClass(field: ExposedField, definition: Definition): Type | undefined {
  const { token, type, address } = field;
  if (isGlobalEnhancer(token) || !(isSingleton(field) || (definition.isOwn && type))) return;
  // The cast: it is never constructed, so it may be abstract.
  if (!type) return typeof token === "function" ? (token as Type) : undefined;
  const same = [...definition.exposures.keys()].filter(
    (other) => other.address === address && !isGlobalEnhancer(other.token),
  );
  return field === (same.find((other) => other.token === type) ?? same[0]) ? type : undefined;
}

export const providersToScan = (definition: Definition): Provider[] =>
  [...definition.exposures].map(([field, factory]) => {
    const useClass = scannedClass(field, definition);
    if (!useClass) return factory;
    return useClass === field.token ? useClass : { provide: field.token, useClass };
  });

/** What Nest has made of those providers: the ones that are as they were given, and the ones that a test has overridden. */
export function scannedIn(module: Module, definition: Definition) {
  const found = new Map<Wrapper, ExposedField>();
  const overridden = new Map<Wrapper, ExposedField>();
  const byFactory = new Map<unknown, ExposedField>();
  // Nest keeps the last of two providers with one token.
  const byToken = new Map([...definition.exposures.keys()].map((field) => [field.token, field]));
  for (const [field, { useFactory }] of definition.exposures) byFactory.set(useFactory, field);
  // A global enhancer that is not a singleton is among the injectables.
  for (const provider of [...module.providers.values(), ...module.injectables.values()]) {
    const field = byFactory.get(provider.metatype);
    if (field) found.set(provider, field);
  }
  for (const [token, field] of byToken) {
    const provider = module.providers.get(token);
    if (!provider || found.has(provider)) continue;
    const isAsGiven = provider.metatype && provider.metatype === scannedClass(field, definition);
    (isAsGiven ? found : overridden).set(provider, field);
  }
  return { found, overridden };
}

/** Past the `get` of any proxy, as strict ones throw. */
export function classOfInstance(instance: unknown): unknown {
  if (typeof instance !== "object" || !instance || isPlain(instance)) return undefined;
  return Reflect.getPrototypeOf(instance)?.constructor;
}

/**
 * Shows each built singleton as a provider of its class. An object that Nest already has under
 * another token becomes an alias, so that its hooks and listeners run once. Gives all the objects
 * that Nest has. `repeats` are other providers that give a field's object.
 */
export async function showClasses(
  modules: ModulesContainer,
  members: ReadonlyMap<Member, { readonly host: Host | undefined }>,
  repeats: readonly Wrapper[],
): Promise<Set<unknown>> {
  const singletons = new Set<Wrapper>();
  for (const [{ exposed }, { host }] of members)
    for (const [provider, field] of exposed) {
      if (!isSingleton(field)) continue;
      if (provider.isDependencyTreeStatic()) singletons.add(provider);
      // A request-scoped guard has Nest call the factory for each request, and never at the start.
      else setInstance(provider, await host?.build(field));
    }
  for (const provider of repeats) singletons.add(provider);
  const seen = new Set<unknown>();
  for (const module of modules.values())
    for (const [, provider] of module.getNonAliasProviders())
      if (!singletons.has(provider) && !provider.isTransient) seen.add(provider.instance);
  const isUnderOwnClass = ({ token, instance }: Wrapper) =>
    Number(token === classOfInstance(instance));
  for (const provider of [...singletons].sort((a, b) => isUnderOwnClass(b) - isUnderOwnClass(a))) {
    const { instance } = provider;
    if (!isObject(instance)) continue;
    const isRepeated = seen.has(instance);
    const metatype = classOfInstance(instance);
    seen.add(instance);
    if (typeof metatype === "function") Object.assign(provider, { metatype, inject: undefined });
    if (!isRepeated) continue;
    // Nest would take the first in the list for what the alias stands for.
    provider.inject = [];
    setHidden(provider, true);
  }
  return seen;
}
