// Nest and its libraries find gateways, handlers and enhancers only on class providers, and Nest
// constructs those itself. So an exposed singleton is a class provider while Nest scans the modules,
// a factory while Nest builds them, and a class provider again from then on.
import { Scope, type Provider, type Type } from "@nestjs/common";
import {
  APP_FILTER,
  APP_GUARD,
  APP_INTERCEPTOR,
  APP_PIPE,
  type ModulesContainer,
} from "@nestjs/core";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import type { Module } from "@nestjs/core/injector/module.js";
import { isObject, isPlain } from "../../../core/src/internal.js";
import type { Definition } from "./definition.js";
import type { ExposedField } from "./exposures.js";
import { setHidden } from "../nest/hooks.js";
import type { Host, Member } from "./host.js";
import type { Wrapper } from "../nest/nest-graph.js";

const GLOBAL_ENHANCERS: unknown[] = [APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE];

/** Nest gives each of these a token of its own, which cannot be exported. */
export const isGlobalEnhancer = (token: unknown): boolean => GLOBAL_ENHANCERS.includes(token);

const isSingleton = ({ isTransient, needsScope }: ExposedField) => !isTransient && !needsScope;

/** The class that Nest scans for a field. One that has several tokens shows it under only one. */
function scannedClass(field: ExposedField, { exposures }: Definition): Type | undefined {
  const { token, type, address } = field;
  if (!isSingleton(field) || isGlobalEnhancer(token)) return undefined;
  // The cast: it is never constructed, so it may be abstract.
  if (!type) return typeof token === "function" ? (token as Type) : undefined;
  const same = [...exposures.keys()].filter((other) => other.address === address);
  return field === (same.find((other) => other.token === type) ?? same[0]) ? type : undefined;
}

export const providersToScan = (definition: Definition): Provider[] =>
  [...definition.exposures].map(([field, factory]) => {
    const useClass = scannedClass(field, definition);
    if (!useClass) return factory;
    return useClass === field.token ? useClass : { provide: field.token, useClass };
  });

/** Makes factories of the scanned classes. Gives the providers that no test has overridden. */
export function takeOverBuilding(
  module: Module,
  definition: Definition,
): Map<Wrapper, ExposedField> {
  const fields = new Map<unknown, ExposedField>();
  // Backwards, as Nest keeps the last of two providers with one token.
  for (const [field, { useFactory, inject }] of [...definition.exposures].reverse()) {
    const provider = module.providers.get(field.token);
    if (provider?.metatype && provider.metatype === scannedClass(field, definition))
      Object.assign(provider, { metatype: useFactory, inject, scope: Scope.DEFAULT });
    fields.set(useFactory, field);
  }
  const exposed = new Map<Wrapper, ExposedField>();
  for (const provider of module.providers.values()) {
    const field = fields.get(provider.metatype);
    if (field) exposed.set(provider, field);
  }
  return exposed;
}

/** Past the `get` of any proxy, as strict ones throw. */
function classOf(instance: unknown): unknown {
  if (typeof instance !== "object" || !instance || isPlain(instance)) return undefined;
  return Reflect.getPrototypeOf(instance)?.constructor;
}

/**
 * Shows each built singleton as a provider of its class. An object that Nest already has under
 * another token becomes an alias, so that its hooks and listeners run once.
 */
export async function showClasses(
  modules: ModulesContainer,
  members: ReadonlyMap<Member, { readonly host: Host | undefined }>,
): Promise<void> {
  const singletons = new Set<Wrapper>();
  for (const [{ exposed }, { host }] of members)
    for (const [provider, field] of exposed) {
      if (!isSingleton(field)) continue;
      if (provider.isDependencyTreeStatic()) singletons.add(provider);
      // A request-scoped guard has Nest call the factory for each request, and never at the start.
      else provider.getInstanceByContextId(STATIC_CONTEXT).instance = await host?.build(field);
    }
  const seen = new Set<unknown>();
  for (const module of modules.values())
    for (const [, provider] of module.getNonAliasProviders())
      if (!singletons.has(provider) && !provider.isTransient) seen.add(provider.instance);
  const isUnderOwnClass = ({ token, instance }: Wrapper) => Number(token === classOf(instance));
  for (const provider of [...singletons].sort((a, b) => isUnderOwnClass(b) - isUnderOwnClass(a))) {
    const { instance } = provider;
    if (!isObject(instance)) continue;
    const isRepeated = seen.has(instance);
    const metatype = classOf(instance);
    seen.add(instance);
    if (typeof metatype === "function") Object.assign(provider, { metatype, inject: undefined });
    if (!isRepeated) continue;
    // Nest would take the first in the list for what the alias stands for.
    provider.inject = [];
    setHidden(provider, true);
  }
}
