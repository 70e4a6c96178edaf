import { fail } from "../errors.js";
import type { ConfigClass } from "../types.js";
import { BRAND, brandOf, refuseOtherCopy } from "./wiring.js";

declare const isConfig: unique symbol;

let watcher: ProxyHandler<Config> | undefined;

/**
 * The base of every config class. Each field carries one spec.
 *
 * @example
 * class CarConfig extends Config {
 *   @singleton(Engine) engine!: Engine;
 *   @singleton(Car, (c) => [c.engine]) car!: Car;
 * }
 */
export abstract class Config {
  declare readonly [isConfig]: true;

  constructor() {
    const handler = watcher;
    watcher = undefined;
    if (!handler) fail("WIRING", "", `use getConfig(${new.target.name}), not new.`);
    return new Proxy(this, handler);
  }
}
Object.defineProperty(Config, BRAND, { value: Config });

export function isConfigClass(value: unknown): value is ConfigClass {
  const brand = typeof value === "function" && brandOf(value);
  if (typeof brand === "function" && brand !== Config) refuseOtherCopy();
  return brand === Config;
}

export const READS_THIS =
  "its initialiser reads `this`, which no perturbation could reach. " +
  "Use forward((c) => c.x) or prototype((x) => …, (c) => [c.x]).";

/** Runs a class's initialisers, and names the fields whose initialiser read `this`. */
export function runInitialisers(type: ConfigClass, readsThis: (name: string) => void) {
  let running = true;
  const handler: ProxyHandler<Config> = (watcher = {
    get(target, key): unknown {
      if (!running) fail("WIRING", String(key), READS_THIS);
      // The field that is defined next is the one whose initialiser is running.
      handler.defineProperty = (_, name, descriptor) => {
        delete handler.defineProperty;
        readsThis(String(name));
        return Reflect.defineProperty(target, name, descriptor);
      };
      return Reflect.get(target, key);
    },
  });
  try {
    const instance = new type();
    handler.defineProperty = undefined;
    return new Map<string, unknown>(Object.entries(instance));
  } catch (thrown) {
    if (handler.defineProperty) fail("WIRING", "", READS_THIS);
    throw thrown;
  } finally {
    running = false;
    watcher = undefined;
  }
}
