// Nest builds a guard, pipe, interceptor, filter or middleware from its class, whether or not a
// provider has that class. Where a config makes the class, Nest is given the field instead.
import type { NestMiddleware } from "@nestjs/common";
import type { Module } from "@nestjs/core/injector/module.js";
import { isObject, warn } from "../../../core/src/internal.js";
import { cached } from "../cached.js";
import { HOOKS, isGlobalEnhancer } from "../nest/hooks.js";
import { providerFor, type Wrapper } from "../nest/nest-graph.js";
import { makeFactory, setPlaceholder, unlist, type Factory } from "../nest/wrappers.js";
import type { Assembly } from "./assembly.js";
import { isSingleton } from "./exposures.js";
import type { Exposed } from "./members.js";

interface Made {
  readonly provider: Wrapper;
  readonly exposed: Exposed;
  readonly assembly: Assembly;
}

type MiddlewareClass = { readonly name: string; readonly prototype: NestMiddleware };

/** Calls the field's object through Nest's class, which for `exclude` is a subclass. It has no hooks, as the object's own have run. */
function standInFor(made: NestMiddleware, { prototype }: MiddlewareClass): object {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is bound here
  const method = Object.hasOwn(made, "use") ? made.use : prototype.use;
  const use = method.bind(made);
  for (const key of Reflect.getMetadataKeys(method))
    Reflect.defineMetadata(key, Reflect.getMetadata(key, method), use);
  const own = [["use", use], ...HOOKS.map((name) => [name, undefined])] as const;
  const properties = Object.fromEntries(own.map(([name, value]) => [String(name), { value }]));
  return Object.create(prototype, properties) as object;
}

export class Enhancers {
  /** Global enhancers that now give a singleton which another provider has too. */
  readonly repeats: Wrapper[] = [];
  readonly #byClass = new Map<unknown, Made[]>();
  readonly #singletons: [Module, Wrapper][] = [];

  constructor(
    assemblies: readonly Assembly[],
    private readonly links: Module,
  ) {
    for (const assembly of assemblies)
      for (const member of assembly.members)
        for (const [provider, exposed] of member.exposed)
          if (exposed.type && exposed.token === exposed.type)
            cached(this.#byClass, exposed.type, () => []).push({ provider, exposed, assembly });
  }

  /** The field that the module would inject, or else the only one that makes the class. */
  #madeFor(module: Module, type: unknown): Made | undefined {
    const all = this.#byClass.get(type);
    if (!all) return undefined;
    const { token } = all[0].exposed;
    const visible = providerFor(module, token);
    if (visible) return all.find(({ provider }) => provider === visible);
    const addresses = [...new Set(all.map(({ exposed }) => exposed.field))].map((f) => f.address);
    if (addresses.length === 1) return all[0];
    const message = `${module.name} uses its class as an enhancer, and so could mean ${addresses.join(" or ")}. Nest builds one of its own. Export the one that is meant, and import its module.`;
    warn("SECOND_ENHANCER", addresses[0], message, module);
    return undefined;
  }

  #factoryIn(module: Module, { assembly, exposed }: Made): Factory {
    module.imports.add(this.links);
    return assembly.factoryOf(exposed);
  }

  /** Before Nest builds a module. */
  takeOver(module: Module): void {
    if (!this.#byClass.size) return;
    const globals = [...module.providers.values()].filter(({ token }) => isGlobalEnhancer(token));
    for (const enhancer of [...module.injectables.values(), ...globals]) {
      const { metatype, token } = enhancer;
      // One that a test has overridden has another class, or none.
      const made =
        (token === metatype || isGlobalEnhancer(token)) && this.#madeFor(module, metatype);
      if (!made || !metatype) continue;
      makeFactory(enhancer, this.#factoryIn(module, made));
      if (!isSingleton(made.exposed)) setPlaceholder(enhancer, metatype);
      else if (globals.includes(enhancer)) this.repeats.push(enhancer);
      else this.#singletons.push([module, enhancer]);
    }
    this.#watchMiddleware(module);
  }

  /** A module names its middleware only in `configure`, after all else is built. */
  #watchMiddleware(module: Module): void {
    if (!("configure" in module.metatype.prototype)) return;
    const { middlewares } = module;
    const set = middlewares.set.bind(middlewares);
    middlewares.set = (token, middleware) => {
      // The cast: Nest has made a class of each middleware by now.
      const type = token as unknown as MiddlewareClass;
      const base: unknown = Reflect.getPrototypeOf(type);
      const isExcluding = isObject(base) && Reflect.get(base, "name") === type.name;
      const made = this.#madeFor(module, type) ?? (isExcluding && this.#madeFor(module, base));
      if (made) {
        const factory = this.#factoryIn(module, made);
        // Nest takes the prototype of a middleware's class before it builds it.
        const useFactory = Object.assign(
          async (...injected: unknown[]) =>
            standInFor((await factory.useFactory(...injected)) as NestMiddleware, type),
          { prototype: type.prototype },
        );
        makeFactory(middleware, { ...factory, useFactory });
      }
      return set(token, middleware);
    };
  }

  /** Once they are built. Their objects get their hooks as providers, and must not get them twice. */
  hideRepeated(): void {
    for (const [module, { token }] of this.#singletons) unlist(module.injectables, token);
  }
}

export function takeOverEnhancers(
  modules: Iterable<Module>,
  assemblies: readonly Assembly[],
  links: Module,
): Enhancers {
  const enhancers = new Enhancers(assemblies, links);
  for (const module of modules) enhancers.takeOver(module);
  return enhancers;
}
