// What Nest's providers need, read from their declarations. Nest itself knows only once it has
// built them, and waits for ever where they form a cycle.
import { Scope, type InjectionToken } from "@nestjs/common";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import type { Module } from "@nestjs/core/injector/module.js";
import { cached } from "../cached.js";
import { isForwardRef } from "../provided.js";

export type Wrapper = InstanceWrapper<unknown>;

/** specwire's own providers, which mean nothing to a user. */
export const isPlumbing = ({ token }: Wrapper): boolean =>
  typeof token === "symbol" && !!token.description?.startsWith("specwire ");

/** The provider that Nest would inject in a module. */
export const providerFor = (module: Module, token: InjectionToken): Wrapper | undefined =>
  module.providers.get(token) ?? importedInto(module, token);

export function importedInto(start: Module, token: InjectionToken): Wrapper | undefined {
  const seen = new Set<Module>();
  function inImports(module: Module, isReExported: boolean): Wrapper | undefined {
    for (const imported of module.imports) {
      if (!imported || seen.has(imported)) continue;
      if (isReExported && !module.exports.has(imported.metatype)) continue;
      seen.add(imported);
      const exported = imported.exports.has(token) ? imported.providers.get(token) : undefined;
      const found = exported ?? inImports(imported, true);
      if (found) return found;
    }
    return undefined;
  }
  return inImports(start, false);
}

// The cast: Nest's decorators keep lists under these keys.
const listOn = <T>(key: string, type: object) => (Reflect.getMetadata(key, type) ?? []) as T[];

export const injectedProperties = (type: object) =>
  listOn<{ key: string; type: unknown }>("self:properties_metadata", type);

function tokensOf({ inject, metatype }: Wrapper): unknown[] {
  if (inject) return inject.map((each) => (typeof each === "object" && each?.token) || each);
  if (!metatype) return [];
  const tokens = [...listOn("design:paramtypes", metatype)];
  for (const { index, param } of listOn<{ index: number; param: unknown }>(
    "self:paramtypes",
    metatype,
  ))
    tokens[index] = param;
  return [...tokens, ...injectedProperties(metatype).map(({ type }) => type)];
}

function declaredNeeds(provider: Wrapper): Wrapper[] {
  const { host } = provider;
  const { isResolved } = provider.getInstanceByContextId(STATIC_CONTEXT);
  if (!host || (isResolved && provider.isDependencyTreeStatic())) return [];
  return tokensOf(provider).flatMap((token) => {
    const wanted = isForwardRef(token) ? token.forwardRef() : token;
    // The cast: anything else finds no provider.
    return providerFor(host, wanted as InjectionToken) ?? [];
  });
}

/** Each provider that `next` leads to, with the one before it on a shortest way there. */
function reach(start: Wrapper, next: (provider: Wrapper) => Wrapper[]): Map<Wrapper, Wrapper> {
  const before = new Map(next(start).map((provider) => [provider, start]));
  for (const from of before.keys())
    for (const provider of next(from)) if (!before.has(provider)) before.set(provider, from);
  return before;
}

/** It remembers what it has looked up, so make another once modules have changed. */
export class DeclaredGraph {
  readonly #needs = new Map<Wrapper, Wrapper[]>();
  readonly #requestScoped = new Map<Wrapper, boolean>();
  readonly #waits = new Map<Wrapper, Wrapper[]>();

  /** `alsoWaitsFor` gives what Nest does not know of. */
  constructor(readonly alsoWaitsFor: (provider: Wrapper) => Wrapper[] = () => []) {}

  readonly #needsOf = (provider: Wrapper) =>
    cached(this.#needs, provider, () => declaredNeeds(provider));

  readonly #waitsOf = (provider: Wrapper) =>
    cached(this.#waits, provider, () =>
      // Nest does not wait for a provider that has a forwardRef.
      tokensOf(provider).some(isForwardRef)
        ? []
        : [...this.#needsOf(provider), ...this.alsoWaitsFor(provider)],
    );

  isRequestScoped(start: Wrapper): boolean {
    return cached(this.#requestScoped, start, () =>
      [start, ...reach(start, this.#needsOf).keys()].some(({ scope }) => scope === Scope.REQUEST),
    );
  }

  /** A transient provider, or an alias of one. */
  isTransient(start: Wrapper): boolean {
    const aliased = reach(start, (provider) => (provider.isAlias ? this.#needsOf(provider) : []));
    return [start, ...aliased.keys()].some(({ isTransient }) => isTransient);
  }

  /** The providers round a cycle from `start`, if it is on one. */
  cycleThrough(start: Wrapper): Wrapper[] | undefined {
    const before = reach(start, this.#waitsOf);
    if (!before.has(start)) return undefined;
    const cycle: Wrapper[] = [];
    for (let at = before.get(start); at && at !== start; at = before.get(at)) cycle.unshift(at);
    return [start, ...cycle];
  }
}

/** What Nest has injected into a provider or controller. */
export const injectedInto = (provider: Wrapper): Wrapper[] =>
  [
    ...(provider.getCtorMetadata() ?? []),
    ...(provider.getPropertiesMetadata()?.map(({ wrapper }) => wrapper) ?? []),
  ].filter(Boolean);

/** All that it has been given, however indirectly. */
export const injectedBelow = (provider: Wrapper): ReadonlyMap<Wrapper, unknown> =>
  reach(provider, injectedInto);
