import { Scope, type FactoryProvider } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import type { Injector } from "@nestjs/core/injector/injector.js";
import type { Module } from "@nestjs/core/injector/module.js";
import {
  ConfigState,
  containerFor,
  fail,
  fieldAt,
  planOf,
  type Branch,
  type ConfigClass,
  type Plan,
} from "../../../core/src/internal.js";
import { throwForNest } from "../errors.js";
import { DeclaredGraph, providerFor } from "../nest/nest-graph.js";
import { makeFactory, setPlaceholder, type Factory } from "../nest/wrappers.js";
import { isProvided } from "../provided.js";
import { openForProviders, type ProviderScope } from "../request/provider-scopes.js";
import type { Application } from "./application.js";
import { configure } from "./configure.js";
import { refuseDeadlock } from "./cycles.js";
import { scopeOf, type Definition, type RootOptions } from "./definition.js";
import { scannedClass, scannedIn } from "./discovery.js";
import { isSingleton, type ExposedField } from "./exposures.js";
import { classesOf, findFeature, withFeatures } from "./features.js";
import { Host } from "./host.js";
import type { Exposed, Member } from "./members.js";
import { madeWith, Supplies } from "./supplies.js";
import { TestSettings } from "./test-settings.js";

export interface Imported {
  readonly module: Module;
  readonly definition: Definition;
}

export interface Root extends Imported {
  readonly options: RootOptions;
}

/** What all the containers of a start share. */
export interface Start {
  readonly application: Application;
  readonly links: Module;
  readonly injector: Injector;
}

const singletonsOf = (members: readonly Member[]): string[] =>
  members.flatMap(({ exposed }) =>
    [...exposed.values()].filter(isSingleton).map(({ field }) => field.address),
  );

/** Joins a root module and its features into one container, between Nest's scan and its first build. */
export class Assembly {
  readonly members: Member[] = [];
  readonly type: ConfigClass;
  host: Host | undefined;
  hasFailed = false;
  readonly #plan: Plan;
  /** In the links module: the container, and a request's scope in it. */
  readonly #hostToken: symbol;
  readonly #scopeToken: symbol;

  constructor(
    private readonly start: Start,
    readonly root: Root,
    features: readonly Imported[],
  ) {
    const { module, definition } = root;
    const { type } = definition;
    const classes = classesOf(features.map((feature) => feature.definition));
    const plan = (this.#plan = planOf(withFeatures(type, classes)));
    new ConfigState(plan).throwIfAny(plan.problems);
    this.type = type;
    this.#hostToken = Symbol(`specwire link to ${type.name}`);
    this.#scopeToken = Symbol(`specwire scope of ${type.name}`);
    this.#admit(root, plan.root, this.#hostToken);
    features.forEach((each, at) => this.#admit(each, this.#branchOf(classes[at]), this.#hostToken));
    module.addProvider(this.#hostProvider([...this.members]));
    module.exports.add(definition.hostToken);
    if (module !== start.links) start.links.imports.add(module);
    const useFactory = (host: Host) => host;
    this.#link({ provide: this.#hostToken, inject: [definition.hostToken], useFactory });
    this.#link({
      provide: this.#scopeToken,
      scope: Scope.REQUEST,
      inject: [this.#hostToken, REQUEST],
      useFactory: openForProviders,
    });
    refuseDeadlock(type, module.getProviderByKey(definition.hostToken));
  }

  /** Whether a feature that is loaded lazily finds its config here. No two modules with `withConfig` share one. */
  holds({ type, isOwn }: Definition): boolean {
    const branch = findFeature(this.#plan.root, type);
    const isTaken = this.members.some((each) => each.branch === branch && each.definition.isOwn);
    return !!branch && !(isOwn && isTaken);
  }

  /** For a feature that `LazyModuleLoader` brings, when the config is frozen. */
  addLate(feature: Imported, injector: Injector): Member {
    const provide = Symbol(`specwire link to ${feature.definition.type.name}`);
    const member = this.#admit(feature, this.#branchOf(feature.definition.type), provide);
    const useFactory = async (host: Host) => {
      host.refuseLateCurrent(member);
      host.supplies.connect([member], injector);
      await host.join([member]);
      this.start.application.update();
      return host;
    };
    // In its own module, so that it joins even if it exposes no singleton.
    feature.module.addProvider({ provide, inject: [this.#hostToken], useFactory });
    return member;
  }

  /** How Nest gets an exposed field's object, in any module that imports the links module. */
  factoryOf(exposed: Exposed, hostToken = this.#hostToken): Factory {
    const scope = scopeOf(exposed);
    const handed = exposed.handed.map(({ token }) => ({ token, optional: true }));
    if (!exposed.needsScope) {
      const useFactory = (host: Host, ...values: unknown[]) =>
        host.build(exposed, values).catch(throwForNest);
      return { scope, inject: [hostToken, ...handed], useFactory };
    }
    const useFactory = ({ scopes, scope }: ProviderScope<Host>, ...values: unknown[]) =>
      scopes.holdDuring(scope.host.buildIn(scope, exposed, values)).catch(throwForNest);
    return { scope, inject: [this.#scopeToken, ...handed], useFactory };
  }

  #branchOf(type: ConfigClass): Branch {
    return (
      findFeature(this.#plan.root, type) ??
      fail(
        "WIRING",
        type.name,
        `a feature that is loaded lazily cannot be added to a container that is running. Make it a child of the config that forRoot is given.`,
      )
    );
  }

  #admit({ module, definition }: Imported, branch: Branch, hostToken: symbol): Member {
    const member: Member = {
      module,
      definition,
      branch,
      exposed: new Map(),
      overridden: new Map(),
    };
    const { found, overridden } = scannedIn(module, definition);
    if (!definition.options) module.providers.delete(definition.hostToken);
    for (const [provider, field] of overridden)
      member.overridden.set(provider, this.#place(member, field));
    for (const [provider, field] of found) {
      const exposed = this.#place(member, field);
      const type = scannedClass(field, definition);
      member.exposed.set(provider, exposed);
      makeFactory(provider, this.factoryOf(exposed, hostToken));
      if (type && !isSingleton(field)) setPlaceholder(provider, type);
    }
    this.members.push(member);
    return member;
  }

  #place({ branch }: Member, exposed: ExposedField): Exposed {
    const field = fieldAt(branch, exposed.address);
    if ("code" in field) fail(field.code, field.address, field.message);
    return { ...exposed, field, handed: [] };
  }

  /** Nest makes a transient or request-scoped provider anew only for one that lists it. All must have their scopes by now. */
  listHanded(member: Member): void {
    const { graph } = new ConfigState(this.#plan);
    const declared = new DeclaredGraph();
    for (const [provider, exposed] of member.exposed) {
      if (isSingleton(exposed)) continue;
      for (const id of madeWith(graph, exposed.field.id)) {
        const site = graph.node(id);
        // The cast: anything else finds no provider.
        const source = isProvided(site) && providerFor(member.module, site.target as symbol);
        if (!source || !(declared.isTransient(source) || declared.isRequestScoped(source)))
          continue;
        exposed.handed.push({ site, token: source.token });
        provider.inject?.push(source.token);
      }
    }
  }

  #link(provider: FactoryProvider): void {
    const { links } = this.start;
    links.addProvider(provider);
    links.exports.add(provider.provide);
  }

  #hostProvider(members: readonly Member[]): FactoryProvider {
    const { module, definition, options } = this.root;
    const types = new Set(members.map((member) => member.definition.type));
    // Only those that are there, or a test's `useMocker` would be asked for the others.
    const tests = [...types]
      .map((type) => TestSettings.tokenOf(type))
      .filter((token) => providerFor(module, token));
    const isReading = members.some((member) => member.definition.isOwn);
    return {
      provide: definition.hostToken,
      inject: [...tests, ...(options.inject ?? [])],
      useFactory: async (...injected: never[]): Promise<Host> => {
        const given = await options.useFactory(...injected.slice(tests.length));
        const used = TestSettings.use(injected.slice(0, tests.length));
        const layers = [options, given, ...used.map((test) => test.settings)].flatMap(
          ({ settings }) => settings ?? [],
        );
        const state = await configure({
          plan: this.#plan,
          given,
          settings:
            isReading || layers.length
              ? layers.reduce((all, each) => ({ ...all, ...each }), {})
              : undefined,
          tests: used,
          isLenient: !!tests.length || members.some(({ overridden }) => overridden.size),
          built: singletonsOf(members),
          branchesOf: (type) => [
            ...new Set(
              members.flatMap((each) => (each.definition.type === type ? each.branch : [])),
            ),
          ],
        });
        if (this.hasFailed)
          fail("DISPOSED", state.title, "not built, as the application has failed to start.");
        const supplies = new Supplies(state, members, this.start.injector);
        const provider = module.getProviderByKey<unknown>(definition.hostToken);
        const host = (this.host = new Host(containerFor(state), options, supplies, provider));
        await host.join(members);
        if (!this.hasFailed) this.start.application.add(host);
        return host;
      },
    };
  }
}
