// Every place where this package wraps a method of Nest. A global interceptor would not do: it misses
// Nest 11's gateways, hybrid microservices and field resolvers, it cannot see a handler go on after
// a timeout, and it sends every answer through RxJS. Applications without a SpecwireModule pass through.
import type {
  ContextId,
  ExternalContextCreator,
  ModulesContainer,
  NestContainer,
} from "@nestjs/core";
import { GuardsConsumer } from "@nestjs/core/guards/guards-consumer.js";
import { STATIC_CONTEXT } from "@nestjs/core/injector/constants.js";
import { Injector } from "@nestjs/core/injector/injector.js";
import { InstanceLoader } from "@nestjs/core/injector/instance-loader.js";
import { InterceptorsConsumer } from "@nestjs/core/interceptors/interceptors-consumer.js";
import { InterceptorsContextCreator } from "@nestjs/core/interceptors/interceptors-context-creator.js";
import { refuseNest } from "./errors.js";
import { Application } from "./startup/application.js";
import { boot, usesSpecwire } from "./startup/boot.js";
import { runHandler } from "./request/handler.js";
import { scopesOfContext, sharedScopes } from "./request/provider-scopes.js";
import type { Route } from "./request/call.js";

/** By a handler's list of interceptors, or else by the consumer that runs it. */
const routes = new WeakMap<object, Route>();

const wrapped = new Set<string>();

/** Wraps a method once. Without it scopes would never commit or close, so its absence is an error. */
function wrap<T, Name extends keyof T & string>(
  type: { prototype: T } | undefined,
  name: Name,
  wrapper: (original: T[Name]) => T[Name],
): void {
  if (wrapped.has(name)) return;
  if (!type || typeof type.prototype[name] !== "function") refuseNest(`the method ${name}`);
  type.prototype[name] = wrapper(type.prototype[name]);
  wrapped.add(name);
}

// The cast: Nest keeps the field private.
const modulesOf = (owner: object): ModulesContainer | undefined =>
  (owner as { container?: Partial<NestContainer> }).container?.getModules?.();

/** Nest lists no interceptors for a GraphQL field resolver, so it is known by what runs it. */
export function watchResolvers(creator: ExternalContextCreator, application: Application): void {
  // The cast: Nest keeps the fields private.
  const { interceptorsConsumer, interceptorsContextCreator = {} } = creator as unknown as Record<
    string,
    object | undefined
  >;
  // The wrappers let an application that they cannot tell pass through, so this one is checked here.
  if (!modulesOf(interceptorsContextCreator))
    refuseNest("InterceptorsContextCreator's field container");
  if (!interceptorsConsumer) refuseNest("ExternalContextCreator's field interceptorsConsumer");
  routes.set(interceptorsConsumer, { application, isRequestScoped: false });
}

export function watchBootAndHandlers(): void {
  wrap(
    InstanceLoader,
    "createInstancesOfDependencies",
    (original) =>
      function (this: InstanceLoader, modules) {
        const all = modulesOf(this);
        if (!all || !usesSpecwire(all)) return original.call(this, modules);
        // The cast: Nest keeps the field protected.
        const injector = Reflect.get(this, "injector") as Injector | undefined;
        if (!injector?.loadProvider) refuseNest("InstanceLoader's field injector");
        return boot(all, modules ?? all, injector, () => original.call(this, modules));
      },
  );
  wrap(
    InterceptorsContextCreator,
    "create",
    (original) =>
      function (this: InterceptorsContextCreator, ...args) {
        const interceptors = original.apply(this, args);
        const modules = modulesOf(this);
        const application = modules && Application.find(modules);
        const isRequestScoped = (args[3] ?? STATIC_CONTEXT) !== STATIC_CONTEXT;
        if (application) routes.set(interceptors, { application, isRequestScoped });
        return interceptors;
      },
  );
  wrap(
    InterceptorsConsumer,
    "intercept",
    (original) =>
      function (this: InterceptorsConsumer, interceptors, args, instance, callback, handle, type) {
        const route = routes.get(interceptors) ?? routes.get(this);
        if (!route)
          return original.call(this, interceptors, args, instance, callback, handle, type);
        const call = {
          route,
          consumer: this,
          original,
          interceptors,
          args,
          instance,
          callback,
          type: type ?? "http",
        };
        return runHandler(call, handle);
      },
  );
}

/** What comes before a handler keeps the scopes of request-scoped providers open too. */
export function watchProvidersAndGuards(): void {
  wrap(
    Injector,
    "loadPerContext",
    (original) =>
      function <T>(this: Injector, ...args: Parameters<typeof original<T>>) {
        const contextId: ContextId = args[3];
        return scopesOfContext(contextId).holdDuring((original<T>).apply(this, args));
      },
  );
  wrap(
    GuardsConsumer,
    "tryActivate",
    (original) =>
      function (this: GuardsConsumer, guards, args, instance, callback, type) {
        const verdict = original.call(this, guards, args, instance, callback, type);
        return sharedScopes(type ?? "http", args)?.holdDuring(verdict) ?? verdict;
      },
  );
}
