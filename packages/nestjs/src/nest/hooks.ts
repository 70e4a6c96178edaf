import type { InstanceWrapper } from "@nestjs/core/injector/instance-wrapper.js";
import { isObject } from "../../../core/src/internal.js";

/** In the order in which Nest calls them. */
export const SHUTDOWN_HOOKS = [
  "onModuleDestroy",
  "beforeApplicationShutdown",
  "onApplicationShutdown",
] as const;

const HOOKS = ["onModuleInit", "onApplicationBootstrap", ...SHUTDOWN_HOOKS] as const;

export type Hooks = { [Name in (typeof HOOKS)[number]]?: (signal?: string) => unknown };

export const hasHooks = (instance: unknown): instance is Hooks =>
  isObject(instance) && HOOKS.some((name) => typeof Reflect.get(instance, name) === "function");

/** Nest calls no lifecycle hooks on an alias, and goes on injecting it. */
export function setHidden(provider: InstanceWrapper<unknown>, isHidden: boolean): void {
  Object.assign(provider, { isAlias: isHidden });
}
