import { fail, refuse } from "../errors.js";
import { C } from "../selectors/refs.js";
import { trace } from "../selectors/trace.js";
import { construct, type Config } from "../specs/config-class.js";
import { recipeOf } from "../specs/recipe.js";
import { running } from "../specs/running-selector.js";
import type { ConfigClass } from "../types/index.js";

export const READS_THIS =
  "its initialiser reads `this` outside a selector, where no perturbation could reach it. " +
  "Use forward(() => this.x), or prototype.from(() => [this.x], (x) => …).";

/**
 * A callback read `this` late. All fields share one `this`, so this can only name those whose
 * arguments hold a callback.
 */
function refuseLateThis(type: ConfigClass, instance: Config, key: string): never {
  const suspects = Object.entries(instance)
    .filter(([, spec]) => {
      const recipe = recipeOf(spec);
      return recipe && trace(recipe).opaque.length;
    })
    .map(([name]) => name);
  const message = `a function in ${type.name} reads \`this\` outside a selector, where no perturbation could reach this.${key}. Pass lazy(this.${key}), or use from().`;
  fail("WIRING", suspects.join(" or "), message);
}

export interface Initialisers {
  readonly values: Map<string, unknown>;
  /** The names in the order in which they were assigned, with repeats. Filled only if asked for. */
  readonly assigned: string[];
  /** The fields whose initialiser read `this`. */
  readonly readThis: string[];
}

/** Runs a class's initialisers. Their `this` is, in a selector, the same as `c`. */
export function runInitialisers(type: ConfigClass, listsAssigned?: boolean): Initialisers {
  const assigned: string[] = [];
  const readThis: string[] = [];
  let isRunning = true;
  let hasRead = false;
  const noteAssigned: ProxyHandler<Config>["defineProperty"] = (target, name, descriptor) => {
    assigned.push(String(name));
    // The field that is defined next is the one whose initialiser was running.
    if (hasRead) readThis.push(String(name));
    hasRead = false;
    return Reflect.defineProperty(target, name, descriptor);
  };
  const handler: ProxyHandler<Config> = {
    get(target, key): unknown {
      if (isRunning) {
        hasRead = true;
        handler.defineProperty = noteAssigned;
        return Reflect.get(target, key);
      }
      const reader = running.reader ?? refuseLateThis(type, target, String(key));
      return typeof key === "string" ? reader.read(C, key) : Reflect.get(C.proxy as object, key); // a proxy is one
    },
    defineProperty: listsAssigned ? noteAssigned : undefined,
  };
  try {
    const instance = construct(type, handler);
    return { values: new Map<string, unknown>(Object.entries(instance)), assigned, readThis };
  } catch (thrown) {
    if (hasRead) refuse(READS_THIS);
    throw thrown;
  } finally {
    isRunning = false;
  }
}
