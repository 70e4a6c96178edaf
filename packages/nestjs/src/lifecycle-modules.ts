// Nest starts modules by falling `distance`, and stops them in the opposite order. These two take
// the two ends, so that no module of the application has to move.
import { Inject, Module, type Type } from "@nestjs/common";
import { ExternalContextCreator, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { Application } from "./application.js";
import { linkFastifyResponses } from "./fastify.js";
import { checkBootIsWatched, watchResolvers } from "./nest-internals.js";
import { Shutdown } from "./shutdown.js";

const shutdowns = new WeakMap<ModulesContainer, Shutdown>();

function setDistance(modules: ModulesContainer, type: Type, distance: number): void {
  for (const module of modules.values()) if (module.metatype === type) module.distance = distance;
}

/** The first to stop. */
class SpecwireShutdownModule {
  constructor(private readonly modules: ModulesContainer) {
    setDistance(modules, SpecwireShutdownModule, -1);
  }

  onModuleDestroy(): void {
    const { modules } = this;
    // One is left over where a hook that threw made Nest 11 give up an earlier close.
    if (!shutdowns.has(modules)) shutdowns.set(modules, new Shutdown(Application.of(modules)));
  }

  async onApplicationShutdown(): Promise<void> {
    await shutdowns.get(this.modules)?.waitForHandlers();
  }
}

/** The first to start, and the last to stop. */
class SpecwireCoreModule {
  constructor(
    private readonly modules: ModulesContainer,
    private readonly adapters: HttpAdapterHost,
    resolvers: ExternalContextCreator,
  ) {
    checkBootIsWatched(modules);
    setDistance(modules, SpecwireCoreModule, Infinity);
    watchResolvers(resolvers, Application.of(modules));
  }

  onModuleInit(): void {
    const { hasRequestScoped, currentHosts } = Application.of(this.modules);
    // A route's handler is given its response, so routes that use `current` pay for no hook.
    const hasGraphQL = [...this.modules.values()].some(({ name }) => name === "GraphQLModule");
    if (hasRequestScoped || (hasGraphQL && currentHosts.length))
      linkFastifyResponses(this.adapters);
  }

  beforeApplicationShutdown(signal?: string): void {
    shutdowns.get(this.modules)?.watchServers(signal);
  }

  async onApplicationShutdown(signal?: string): Promise<void> {
    const shutdown = shutdowns.get(this.modules);
    shutdowns.delete(this.modules);
    await shutdown?.finish(signal);
  }
}

/** Calls the decorators, so that the source compiles in either decorator mode. */
function asModule(type: Type, inject: Type[]): Type {
  inject.forEach((token, index) => Inject(token)(type, undefined, index));
  Module({})(type);
  return type;
}

export const LIFECYCLE_MODULES = [
  asModule(SpecwireShutdownModule, [ModulesContainer]),
  asModule(SpecwireCoreModule, [ModulesContainer, HttpAdapterHost, ExternalContextCreator]),
];
