// What happens round Nest's building of an application's modules, or of some that it loads lazily.
import type { ModulesContainer } from "@nestjs/core";
import type { Module } from "@nestjs/core/injector/module.js";
import { Config, fail, warn } from "../../../core/src/internal.js";
import { Application } from "./application.js";
import { Assembly, type Imported, type Root } from "./assembly.js";
import { DEFINITION, definitionIn, definitionOf, STOP_TIMEOUT_MS } from "./definition.js";
import { showClasses } from "./discovery.js";
import { logError } from "../errors.js";
import type { Member } from "./host.js";
import { injectedInto, nameOfToken } from "../nest/nest-graph.js";
import { refuseUnderAround } from "../request/provider-scopes.js";

export const usesSpecwire = (modules: ModulesContainer): boolean =>
  [...modules.values()].some((module) => module.hasProvider(DEFINITION));

function rootFor({ definition: { type, root } }: Imported, roots: readonly Root[]): Root {
  const found = roots.filter(({ definition }) => !root || definition.type === root);
  if (found.length === 1) return found[0];
  const names = (found.length ? found : roots).map(({ definition }) => definition.type.name);
  const why = !found.length
    ? `names the root ${root?.name}, which no forRoot was given${names.length ? ` (they have ${names.join(", ")})` : ""}.`
    : root
      ? `names the root ${root.name}, which several forRoot were given. Give each a subclass.`
      : `could join ${names.join(" or ")}. Say which with the option \`root\`.`;
  return fail("WIRING", type.name, `forFeature ${why}`);
}

/** The root of features that have none. Its providers stand in the module of the first. */
function emptyRoot({ module }: Imported): Root {
  const options = { useFactory: () => ({}), stopTimeoutMs: STOP_TIMEOUT_MS };
  return { module, options, definition: definitionOf(class Features extends Config {}, []) };
}

/** The providers of each module that has joined a container. */
const assembled = new WeakMap<Module, Module["providers"]>();

/** Gives each new module its container. */
function assemble(application: Application, modules: Iterable<Module>): Map<Member, Assembly> {
  const { assemblies } = application;
  const features: Imported[] = [];
  const newRoots: Root[] = [];
  for (const module of modules) {
    // Early versions of Nest scan a module again whenever a lazily loaded one imports it.
    const earlier = assembled.get(module);
    earlier?.forEach((provider, token) => module.providers.set(token, provider));
    const definition = earlier ? undefined : definitionIn(module);
    if (definition?.options) newRoots.push({ module, definition, options: definition.options });
    else if (definition) features.push({ module, definition });
  }
  if (features.length && !newRoots.length && !assemblies.length && !features[0].definition.root)
    newRoots.push(emptyRoot(features[0]));
  const roots = [...assemblies.map(({ root }) => root), ...newRoots];
  const featuresOf = (root: Root) => features.filter((each) => rootFor(each, roots) === root);
  for (const feature of features) rootFor(feature, roots);
  const added = new Map<Member, Assembly>();
  for (const assembly of assemblies)
    for (const feature of featuresOf(assembly.root)) added.set(assembly.addLate(feature), assembly);
  for (const root of newRoots) {
    const assembly = new Assembly(application, root, featuresOf(root));
    assemblies.push(assembly);
    for (const member of assembly.members) added.set(member, assembly);
  }
  for (const { module } of added.keys()) assembled.set(module, new Map(module.providers));
  return added;
}

function refuseRequestScopedInject({ module, definition }: Root): void {
  const injected = injectedInto(module.getProviderByKey(definition.hostToken));
  const culprit = injected.find((provider) => !provider.isDependencyTreeStatic());
  if (!culprit) return;
  fail(
    "LIFETIME",
    definition.type.name,
    `forRootAsync injects ${String(culprit.name)}, which is request-scoped or depends on a provider that is, so each request would build its own singletons. ` +
      "Take it out of `inject`, and pass what belongs to a request through `scopeInputs`.",
  );
}

function refuseScopedUnderAround({ members }: Assembly, modules: Iterable<Module>): void {
  for (const { providers, controllers, injectables } of modules)
    for (const consumer of [
      ...providers.values(),
      ...controllers.values(),
      ...injectables.values(),
    ])
      for (const provider of injectedInto(consumer))
        for (const { exposed, branch } of members) {
          const field = exposed.get(provider);
          if (field?.needsScope)
            refuseUnderAround(branch.prefix + field.address, nameOfToken(consumer.token));
        }
}

/** Handlers get their scopes only from when the module is there, and only if specwire saw their routes made. */
function checkLazyRoot({ application, root, host }: Assembly): void {
  const { around, hasContainerToken } = root.options;
  if (!around && !host?.usesCurrent) return;
  const { name } = root.definition.type;
  const fix = `Import forRoot(${name}) at the start, and load only a forFeature lazily.`;
  if (around || (!application.seesRoutes && !hasContainerToken))
    fail("LIFETIME", name, `is loaded lazily, too late to give handlers a scope. ${fix}`);
  const which = application.seesRoutes ? "handlers that are already running" : "handlers";
  warn("LAZY_ROOT", name, `is loaded lazily, so ${which} have no scope for current(). ${fix}`);
}

/** Nest does not close an application that failed to start, so this disposes what it built. */
export async function boot(
  all: ModulesContainer,
  loaded: ReadonlyMap<string, Module>,
  build: () => Promise<void>,
): Promise<void> {
  const application = Application.of(all);
  const modules = new Set(loaded.values());
  const running = [...application.assemblies];
  const isLazy = loaded !== all;
  application.seesRoutes ||= !isLazy;
  const started = () =>
    application.assemblies.filter(
      (each) => !running.includes(each) && modules.has(each.root.module),
    );
  try {
    const added = assemble(application, modules);
    await build();
    for (const assembly of started()) {
      refuseRequestScopedInject(assembly.root);
      if (isLazy) checkLazyRoot(assembly);
    }
    for (const assembly of application.assemblies)
      if (assembly.root.options.around) refuseScopedUnderAround(assembly, modules);
    await showClasses(all, added);
  } catch (error) {
    const failed = started().reverse();
    for (const assembly of failed) application.remove(assembly);
    for (const { host } of failed) await host?.abandon().catch(logError);
    throw error;
  }
}
