import type { ModulesContainer } from "@nestjs/core";
import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import type { Module } from "@nestjs/core/injector/module.js";
import { fail } from "../../core/src/internal.js";
import { Application } from "./application.js";
import { DEFINITION, type Definition, type HeldDefinition } from "./definition.js";
import { logError } from "./errors.js";
import { hasHooks, setHidden } from "./hooks.js";

const failedModules = new WeakSet<Module>();

/** Nest goes on running the other factories of an application that has failed to start. */
export const hasFailed = (module: Module): boolean => failedModules.has(module);

const definitionIn = (module: Module): Definition | undefined =>
  module.hasProvider(DEFINITION)
    ? module.getProviderByKey<HeldDefinition>(DEFINITION).instance.read()
    : undefined;

export const usesSpecwire = (modules: ModulesContainer): boolean =>
  [...modules.values()].some((module) => module.hasProvider(DEFINITION));

function refuseRequestScoped(module: Module, { configName, hostToken }: Definition): void {
  const injected = module.getProviderByKey(hostToken).getCtorMetadata() ?? [];
  const culprit = injected.find((provider) => provider && !provider.isDependencyTreeStatic());
  if (!culprit) return;
  fail(
    "LIFETIME",
    configName,
    `forRootAsync injects ${String(culprit.name)}, which is request-scoped or depends on a provider that is, so each request would build its own singletons. ` +
      "Take it out of `inject`, and pass what belongs to a request through `scopeInputs`.",
  );
}

/** Nest calls an object's lifecycle hooks once for each token that is not an alias. */
function hideRepeatedObjects(modules: ModulesContainer): void {
  const exposed: InstanceWrapper<unknown>[] = [];
  const seen = new Set<unknown>();
  for (const module of modules.values()) {
    const tokens = new Set<unknown>(definitionIn(module)?.fields.map(({ token }) => token));
    for (const [token, provider] of module.getNonAliasProviders()) {
      if (provider.isTransient || !provider.isDependencyTreeStatic()) continue;
      if (tokens.has(token)) exposed.push(provider);
      else seen.add(provider.instance);
    }
  }
  for (const provider of exposed) {
    if (seen.has(provider.instance) && hasHooks(provider.instance)) setHidden(provider, true);
    seen.add(provider.instance);
  }
}

/** Nest does not close an application that failed to start, so this disposes what it built. */
export async function finishBoot(
  all: ModulesContainer,
  loaded: ReadonlyMap<string, Module>,
  loading: Promise<void>,
): Promise<void> {
  try {
    await loading;
    for (const module of loaded.values()) {
      const definition = definitionIn(module);
      if (definition) refuseRequestScoped(module, definition);
    }
  } catch (error) {
    for (const module of loaded.values()) failedModules.add(module);
    const hosts = Application.find(all)?.hosts.filter(({ module }) => hasFailed(module));
    for (const host of hosts ?? []) await host.abandon().catch(logError);
    throw error;
  }
  if (Application.find(all)) hideRepeatedObjects(all);
}
