import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE } from "@nestjs/core";
import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import { isObject } from "../../../core/src/internal.js";

/** In the order in which Nest calls them. */
export const SHUTDOWN_HOOKS = [
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
] as const;

export const HOOKS = ["onModuleInit", "onApplicationBootstrap", ...SHUTDOWN_HOOKS] as const;

export type Hooks = { [Name in (typeof HOOKS)[number]]?: (signal?: string) => unknown };

export const hasHooks = (instance: unknown): instance is Hooks =>
  isObject(instance) && HOOKS.some((name) => typeof Reflect.get(instance, name) === "function");

/** Nest calls no lifecycle hooks on an alias, and goes on injecting it. */
export function setHidden(provider: InstanceWrapper<unknown>, isHidden: boolean): void {
  Object.assign(provider, { isAlias: isHidden });
}

const GLOBAL_ENHANCERS: unknown[] = [APP_FILTER, APP_GUARD, APP_INTERCEPTOR, APP_PIPE];

/** Nest gives each of these a token of its own, as in "APP_GUARD (UUID: …)", which cannot be exported. */
export const isGlobalEnhancer = (token: unknown): boolean =>
  typeof token === "string" && GLOBAL_ENHANCERS.includes(token.split(" (UUID")[0]);

/** The metadata by which Nest's own libraries find a provider, and the decorator that leaves it. */
const DISCOVERED = Object.entries({
  EVENT_LISTENER_METADATA: "@OnEvent",
  SCHEDULER_TYPE: "a schedule",
  "bullmq:processor_metadata": "@Processor",
  "bull:module_queue": "@Processor",
  "websockets:is_gateway": "@WebSocketGateway",
  "graphql:resolver_type": "@Resolver",
  __commandHandler__: "@CommandHandler",
  __queryHandler__: "@QueryHandler",
  __eventsHandler__: "@EventsHandler",
  __saga__: "@Saga",
});

function ownHookOrListener(object: object): string | undefined {
  for (const name of Object.getOwnPropertyNames(object)) {
    const method: unknown = Reflect.getOwnPropertyDescriptor(object, name)?.value;
    if (typeof method !== "function") continue;
    if (HOOKS.some((hook) => hook === name)) return name;
    const found = DISCOVERED.find(([key]) => Reflect.hasOwnMetadata(key, method));
    if (found) return found[1];
  }
  return undefined;
}

/** The first hook or listener of an object, which Nest calls only on a provider. It runs no getter. */
export function hookOrListenerOf(object: object | null): string | undefined {
  if (!object || object === Object.prototype) return undefined;
  try {
    return ownHookOrListener(object) ?? hookOrListenerOf(Reflect.getPrototypeOf(object));
  } catch {
    // A strict mock refuses to be listed.
    return undefined;
  }
}
