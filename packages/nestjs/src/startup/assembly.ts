import { Scope, type FactoryProvider } from "@nestjs/common";
import { REQUEST } from "@nestjs/core";
import type { Module } from "@nestjs/core/injector/module.js";
import {
  ConfigError,
  ConfigState,
  containerFor,
  createState,
  draftOf,
  fail,
  planOf,
  report,
  type Branch,
  type Config,
  type ConfigClass,
  type Plan,
} from "../../../core/src/internal.js";
import type { Application } from "./application.js";
import { refuseDeadlock } from "./cycles.js";
import type { Definition, RootOptions } from "./definition.js";
import { takeOverBuilding } from "./discovery.js";
import { findFeature, levelsFrom, withFeatures } from "./features.js";
import { Host, type Member } from "./host.js";
import type { Settings } from "../options.js";
import { isProvided } from "../provided.js";
import { openForProviders } from "../request/provider-scopes.js";
import { Supply } from "./supply.js";
import { TestSettings } from "./test-settings.js";

const WHERE_INPUTS_GO =
  "In Nest, give inputs to forRoot, as in { inputs: readInputs(AppConfig) }. A feature that has inputs must be a child of that root.";

/** The core's message for an input speaks of `getConfig`, which a Nest application never calls. */
const stateFor: typeof createState = (type, inputs, isLenient) => {
  try {
    return createState(type, inputs, isLenient);
  } catch (thrown) {
    if (!(thrown instanceof ConfigError) || thrown.code !== "INPUT") throw thrown;
    throw report(thrown.problems, type.name, [WHERE_INPUTS_GO]);
  }
};

export interface Imported {
  readonly module: Module;
  readonly definition: Definition;
}

export interface Root extends Imported {
  readonly options: RootOptions;
}

/** Joins a root module and its features into one container, between Nest's scan and its first build. */
export class Assembly {
  readonly members: Member[] = [];
  readonly supplies: readonly Supply[];
  host: Host | undefined;
  hasFailed = false;
  readonly #plan: Plan;

  constructor(
    readonly application: Application,
    readonly root: Root,
    features: readonly Imported[],
  ) {
    const { module, definition } = root;
    const types = features.map((feature) => feature.definition.type);
    const plan = (this.#plan = planOf(withFeatures(definition.type, types)));
    new ConfigState(plan).throwIfAny(plan.problems);
    this.supplies = plan.fields.filter(isProvided).map((field) => new Supply(field));
    const members = [root, ...features].map((imported) => this.#admit(imported));
    // The root comes last, as a feature's `imports` are nearer to its fields.
    this.#connect([...members.slice(1), members[0]]);
    this.#offer(this.#hostProvider(types));
    this.#offer({
      provide: definition.scopeToken,
      scope: Scope.REQUEST,
      inject: [definition.hostToken, REQUEST],
      useFactory: openForProviders,
    });
    for (const member of members.slice(1)) this.#link(member, (host) => host);
    refuseDeadlock(definition.type, module.getProviderByKey(definition.hostToken));
  }

  /** For a feature that `LazyModuleLoader` brings, when the config is frozen. */
  addLate(feature: Imported): Member {
    const member = this.#admit(feature);
    this.#connect([member]);
    this.#link(member, (host) => host.joinLate(member).then(() => host));
    return member;
  }

  #branchOf(type: ConfigClass): Branch {
    const { root } = this.#plan;
    return (
      findFeature(root, type) ??
      fail(
        "WIRING",
        type.name,
        `a feature that is loaded lazily cannot be added to a container that is running. Make it a child of the config that forRoot is given.`,
      )
    );
  }

  #admit({ module, definition }: Imported): Member {
    const branch = this.#branchOf(definition.type);
    const member = { module, definition, branch, exposed: takeOverBuilding(module, definition) };
    this.members.push(member);
    return member;
  }

  /** A provided field is looked for in the modules whose configs hold it, the nearest first. */
  #connect(members: readonly Member[]): void {
    if (!this.supplies.length) return;
    const trees = members.map(({ module, branch }) => ({ module, levels: levelsFrom(branch) }));
    for (const supply of this.supplies) {
      const modules = trees
        .map(({ module, levels }) => ({
          module,
          depth: levels.findIndex((level) => level.includes(supply.field.owner)),
        }))
        .filter(({ depth }) => depth >= 0)
        .sort((a, b) => a.depth - b.depth)
        .map(({ module }) => module);
      if (modules.length) supply.connect(modules);
    }
  }

  #offer(provider: FactoryProvider): void {
    const { module } = this.root;
    module.addProvider(provider);
    module.exports.add(provider.provide);
  }

  /** Gives a feature's module the root's container and scopes, under the feature's own tokens. */
  #link({ module, definition }: Member, useFactory: (host: Host) => unknown): void {
    const { hostToken, scopeToken } = this.root.definition;
    if (module !== this.root.module) module.imports.add(this.root.module);
    module.addProvider({ provide: definition.hostToken, inject: [hostToken], useFactory });
    module.addProvider({
      provide: definition.scopeToken,
      scope: Scope.REQUEST,
      inject: [scopeToken],
      useFactory: (scope: unknown) => scope,
    });
  }

  #hostProvider(features: readonly ConfigClass[]): FactoryProvider {
    const { definition, options } = this.root;
    const tests = [...new Set([definition.type, ...features])].map((type) => ({
      token: TestSettings.tokenOf(type),
      optional: true,
    }));
    return {
      provide: definition.hostToken,
      inject: [...tests, ...(options.inject ?? [])],
      useFactory: async (...injected: never[]): Promise<Host> => {
        const state = await this.#configure(
          await options.useFactory(...injected.slice(tests.length)),
          TestSettings.among(injected.slice(0, tests.length)),
        );
        if (this.hasFailed)
          fail("DISPOSED", state.title, "not built, as the application has failed to start.");
        const host = (this.host = new Host(containerFor(state), this));
        await host.join(this.members.slice(0, features.length + 1));
        if (!this.hasFailed) this.application.add(host);
        return host;
      },
    };
  }

  async #configure(settings: Settings<Config>, tests: TestSettings<Config>[]) {
    const given = [settings, ...tests.map((test) => test.settings)];
    const inputs = Object.fromEntries(given.flatMap((each) => Object.entries(each.inputs ?? {})));
    const state = stateFor(this.#plan.root.type, inputs, !!tests.length);
    for (const { field, node } of this.supplies) state.graph.overrides.set(field.id, node);
    await settings.perturb?.(draftOf(state));
    for (const test of tests)
      await test.settings.perturb?.(draftOf(state, this.#branchOf(test.type)));
    return state;
  }
}
