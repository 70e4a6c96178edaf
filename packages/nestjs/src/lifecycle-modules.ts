// Nest starts modules by falling `distance`. Nest 10 stops them in that order too, and later versions
// in the opposite one. These two take the two ends, so that no module of the application has to move.
import { Inject, Module, type Type } from "@nestjs/common";
import { ExternalContextCreator, HttpAdapterHost, ModulesContainer } from "@nestjs/core";
import { Application } from "./startup/application.js";
import { linkFastifyResponses } from "./transports/fastify.js";
import { watchResolvers } from "./wrapped-methods.js";
import { Shutdown } from "./shutdown/shutdown.js";

const shutdowns = new WeakMap<ModulesContainer, Shutdown>();

/** Whichever end stops first begins the shutdown, and the other finishes it. */
abstract class End {
  #stopsFirst = false;

  constructor(
    protected readonly modules: ModulesContainer,
    distance: number,
  ) {
    for (const module of modules.values())
      if (module.metatype === new.target) module.distance = distance;
  }

  onModuleDestroy(): void {
    const { modules } = this;
    // One is also left over where a hook that threw made Nest give up an earlier close.
    if (shutdowns.has(modules)) return;
    this.#stopsFirst = true;
    shutdowns.set(modules, new Shutdown(Application.of(modules)));
  }

  beforeApplicationShutdown(signal?: string): void {
    if (!this.#stopsFirst) shutdowns.get(this.modules)?.watchServers(signal);
  }

  async onApplicationShutdown(signal?: string): Promise<void> {
    const shutdown = shutdowns.get(this.modules);
    if (this.#stopsFirst) return shutdown?.waitForHandlers();
    shutdowns.delete(this.modules);
    await shutdown?.finish(signal);
  }
}

/** The last to start. */
class SpecwireShutdownModule extends End {
  constructor(modules: ModulesContainer) {
    super(modules, -1);
  }
}

/** The first to start. */
class SpecwireCoreModule extends End {
  constructor(
    modules: ModulesContainer,
    private readonly adapters: HttpAdapterHost,
    resolvers: ExternalContextCreator,
  ) {
    super(modules, Infinity);
    watchResolvers(resolvers, Application.of(modules));
  }

  onModuleInit(): void {
    const { hasRequestScoped, currentHosts } = Application.of(this.modules);
    // A route's handler is given its response, so routes that use `current` pay for no hook.
    const hasGraphQL = [...this.modules.values()].some(({ name }) => name === "GraphQLModule");
    if (hasRequestScoped || (hasGraphQL && currentHosts.length))
      linkFastifyResponses(this.adapters);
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
