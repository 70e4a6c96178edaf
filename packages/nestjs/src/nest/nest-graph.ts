// What Nest's providers need, read from their declarations. Nest itself knows only once it has
// built them, and waits for ever where they form a cycle.
import { Scope, type InjectionToken } from "@nestjs/common";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import type { Module } from "@nestjs/core/injector/module.js";
import { isObject } from "../../../core/src/internal.js";

export type Wrapper = InstanceWrapper<unknown>;

export const nameOfToken = (token: unknown): string =>
  typeof token === "function"
    ? token.name
    : typeof token === "string"
      ? `"${token}"`
      : String(token);

/** The provider that Nest would inject in a module. */
export function providerFor(start: Module, token: InjectionToken): Wrapper | undefined {
  const own = start.providers.get(token);
  if (own) return own;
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

function tokensOf({ inject, metatype }: Wrapper): unknown[] {
  if (inject) return inject.map((each) => (typeof each === "object" && each?.token) || each);
  if (!metatype) return [];
  const tokens = [...listOn("design:paramtypes", metatype)];
  for (const { index, param } of listOn<{ index: number; param: unknown }>(
    "self:paramtypes",
    metatype,
  ))
    tokens[index] = param;
  const properties = listOn<{ type: unknown }>("self:properties_metadata", metatype);
  return [...tokens, ...properties.map(({ type }) => type)];
}

const isForwardRef = (token: unknown): token is { forwardRef(): unknown } =>
  isObject(token) && "forwardRef" in token;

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

export const isRequestScoped = (provider: Wrapper): boolean =>
  [provider, ...reach(provider, declaredNeeds).keys()].some(({ scope }) => scope === Scope.REQUEST);

/** The providers round a cycle from `start`, if it is on one. `waits` gives what Nest does not know of. */
export function cycleThrough(
  start: Wrapper,
  waits: (provider: Wrapper) => Wrapper[] = () => [],
): Wrapper[] | undefined {
  const before = reach(start, (provider) =>
    // Nest does not wait for a provider that has a forwardRef.
    tokensOf(provider).some(isForwardRef) ? [] : [...declaredNeeds(provider), ...waits(provider)],
  );
  if (!before.has(start)) return undefined;
  const cycle: Wrapper[] = [];
  for (let at = before.get(start); at && at !== start; at = before.get(at)) cycle.unshift(at);
  return [start, ...cycle];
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
