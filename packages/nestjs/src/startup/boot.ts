// What happens round Nest's building of an application's modules, or of some that it loads lazily.
import type { ModulesContainer } from "@nestjs/core";
import type { Injector } from "@nestjs/core/injector/injector.js";
import type { Module } from "@nestjs/core/injector/module.js";
import { fail, warn } from "../../../core/src/internal.js";
import { cached } from "../cached.js";
import { logError } from "../errors.js";
import { startInOrder } from "../nest/module-order.js";
import { injectedInto } from "../nest/nest-graph.js";
import { nameOfToken } from "../provided.js";
import { refuseUnderAround } from "../request/provider-scopes.js";
import { Application } from "./application.js";
import { Assembly, type Imported, type Root, type Start } from "./assembly.js";
import { definitionsIn, emptyRoot } from "./definition.js";
import { warnOfDifferences } from "./differences.js";
import { showClasses } from "./discovery.js";
import { takeOverEnhancers } from "./enhancers.js";
import { rootFor } from "./features.js";
import { linksIn, SpecwireLinksModule } from "./links.js";
import type { Member } from "./members.js";

export const usesSpecwire = (modules: ModulesContainer): boolean =>
  [...modules.values()].some(({ metatype }) => metatype === SpecwireLinksModule);

const assembliesOf = new WeakMap<Application, Assembly[]>();

/** The providers of each module that has joined a container. */
const assembled = new WeakMap<Module, Module["providers"]>();

function rememberProviders(members: Iterable<Member>): void {
  for (const { module } of members) assembled.set(module, new Map(module.providers));
}

/** The containers that lazily loaded modules have to themselves. No later feature joins one. */
const apart = new WeakSet<Assembly>();

function importedIn(modules: Iterable<Module>): Imported[] {
  return [...modules].flatMap((module) => {
    // Early versions of Nest scan a module again whenever a lazily loaded one imports it.
    const earlier = assembled.get(module);
    if (earlier) module.providers.clear();
    earlier?.forEach((provider, token) => module.providers.set(token, provider));
    return earlier ? [] : definitionsIn(module).map((definition) => ({ module, definition }));
  });
}

/** Gives each new module its container. */
function assemble(start: Start, assemblies: Assembly[], modules: Iterable<Module>) {
  const imported = importedIn(modules);
  const features = imported.filter(({ definition }) => !definition.options);
  const newRoot = (root: Root) => ({
    type: root.definition.type,
    root,
    features: [] as Imported[],
  });
  // Errors name the application's own module, which comes after Nest's.
  const { name } = [...modules].find((module) => module.name !== "InternalCoreModule") ?? {};
  const newEmptyRoot = (definition = emptyRoot(name)) =>
    newRoot({ module: start.links, definition, options: definition.options });
  const newRoots = imported.flatMap(({ module, definition }) =>
    definition.options ? newRoot({ module, definition, options: definition.options }) : [],
  );
  const running = assemblies.filter((assembly) => !apart.has(assembly));
  if (features.length && !newRoots.length && !running.length && !features[0].definition.root)
    newRoots.push(newEmptyRoot());
  const joined = features.map(({ definition }) => rootFor(definition, [...running, ...newRoots]));
  const added = new Map<Member, Assembly>();
  const unheld = newEmptyRoot();
  features.forEach((feature, at) => {
    const root = joined[at];
    if (!(root instanceof Assembly)) root.features.push(feature);
    else if (feature.definition.isOwn && !root.holds(feature.definition))
      unheld.features.push(feature);
    else added.set(root.addLate(feature, start.injector), root);
  });
  for (const each of unheld.features.length ? [...newRoots, unheld] : newRoots) {
    const assembly = new Assembly(start, each.root, each.features);
    assemblies.push(assembly);
    if (each === unheld) apart.add(assembly);
    for (const member of assembly.members) added.set(member, assembly);
  }
  for (const [member, assembly] of added) assembly.listHanded(member);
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
  const scoped = new Map(
    members.flatMap(({ exposed }) => [...exposed].filter(([, { needsScope }]) => needsScope)),
  );
  for (const { providers, controllers, injectables } of modules)
    for (const consumer of [
      ...providers.values(),
      ...controllers.values(),
      ...injectables.values(),
    ])
      for (const provider of injectedInto(consumer)) {
        const exposed = scoped.get(provider);
        if (exposed) refuseUnderAround(exposed.field.address, nameOfToken(consumer.token));
      }
}

/** Handlers get their scopes only from when the module is there, and only if specwire saw their routes made. */
function checkLazyRoot({ seesRoutes }: Application, { root, host }: Assembly): void {
  const { around, hasContainerToken } = root.options;
  if (!around && !host?.usesCurrent) return;
  const { name } = root.definition.type;
  const fix = `Import forRoot(${name}) at the start, and load only a forFeature lazily.`;
  if (around || (!seesRoutes && !hasContainerToken))
    fail("LIFETIME", name, `is loaded lazily, too late to give handlers a scope. ${fix}`);
  const which = seesRoutes ? "handlers that are already running" : "handlers";
  warn("LAZY_ROOT", name, `is loaded lazily, so ${which} have no scope for current(). ${fix}`);
}

/** Nest does not close an application that failed to start, so this disposes what it built. */
export async function boot(
  all: ModulesContainer,
  loaded: ReadonlyMap<string, Module>,
  injector: Injector,
  build: () => Promise<void>,
): Promise<void> {
  const application = Application.of(all);
  const assemblies = cached(assembliesOf, application, () => []);
  const modules = new Set(loaded.values());
  const running = [...assemblies];
  const isLazy = loaded !== all;
  application.seesRoutes ||= !isLazy;
  const started = () =>
    assemblies.filter(
      (each) => !running.includes(each) && each.members.some(({ module }) => modules.has(module)),
    );
  try {
    const links = linksIn(all);
    const added = assemble({ application, links, injector }, assemblies, modules);
    const enhancers = takeOverEnhancers(modules, assemblies, links);
    rememberProviders(added.keys());
    await build();
    const hosts = [...new Set(added.values())].flatMap(({ host }) => host ?? []);
    for (const { supplies } of hosts) await supplies.arrived;
    for (const assembly of started()) {
      refuseRequestScopedInject(assembly.root);
      if (isLazy) checkLazyRoot(application, assembly);
    }
    for (const assembly of assemblies)
      if (assembly.root.options.around) refuseScopedUnderAround(assembly, modules);
    enhancers.hideRepeated();
    const known = await showClasses(all, added, enhancers.repeats);
    for (const host of hosts) {
      host.needs.orderDisposal();
      const members = host.members.filter((member) => added.has(member));
      for (const member of members) if (member.definition.isOwn) host.needs.orderWithin(member);
      warnOfDifferences(host, members, known);
    }
    // Again, as Nest 10 has replaced each class provider by a copy.
    rememberProviders(added.keys());
    if (isLazy) return;
    const ordered = [...modules].filter((module) => module !== links);
    startInOrder(
      ordered,
      hosts.flatMap(({ needs }) => needs.betweenModules()),
    );
  } catch (error) {
    const failed = started().reverse();
    for (const assembly of failed) {
      assembly.hasFailed = true;
      assemblies.splice(assemblies.indexOf(assembly), 1);
      application.remove(assembly.host);
      if (assembly.host) assembly.host.hasFailed = true;
    }
    for (const { host } of failed) await host?.abandon().catch(logError);
    throw error;
  }
}
