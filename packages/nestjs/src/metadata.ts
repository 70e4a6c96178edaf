// What a config adds to the metadata of a Nest module.
import type { ModuleMetadata, Provider } from "@nestjs/common";
import { refuseUnwatchedBoot } from "./errors.js";
import { LIFECYCLE_MODULES } from "./lifecycle-modules.js";
import { HeldDefinition, type Definition } from "./startup/definition.js";
import { providersToScan } from "./startup/discovery.js";
import { SpecwireLinksModule } from "./startup/links.js";
import { configsUnder } from "./startup/module-configs.js";
import { watchBootAndHandlers, watchProvidersAndGuards } from "./wrapped-methods.js";

let serials = 0;

export const nextSerial = (): number => ++serials;

/** An array that is filled when it is first read. Nest reads a module's lists once all files have loaded. */
export function listedLater<Item>(list: () => readonly Item[]): Item[] {
  let isFilled = false;
  const filled = (items: Item[]) => {
    if (!isFilled) items.push(...list());
    isFilled = true;
    return items;
  };
  return new Proxy<Item[]>([], {
    get: (items, key): unknown => Reflect.get(filled(items), key),
    has: (items, key) => Reflect.has(filled(items), key),
    ownKeys: (items) => Reflect.ownKeys(filled(items)),
    getOwnPropertyDescriptor: (items, key) => Reflect.getOwnPropertyDescriptor(filled(items), key),
  });
}

/** The modules that every module with a config imports, after its own. */
export function importsFor(imports: ModuleMetadata["imports"] = []): ModuleMetadata["imports"] {
  watchBootAndHandlers();
  // The command line must use the application's own copy of this package, and of Nest.
  Reflect.set(globalThis, Symbol.for("specwire.nest.configsUnder"), configsUnder);
  return [...imports, SpecwireLinksModule, ...LIFECYCLE_MODULES];
}

/** Nest 10 takes two dynamic modules for one if their metadata is alike, `serial` included. */
export function providersFor(definition: Definition, serial: number): Provider[] {
  if ([...definition.exposures.keys()].some(({ needsScope }) => needsScope))
    watchProvidersAndGuards();
  return [
    { provide: Symbol("specwire definition"), useValue: new HeldDefinition(definition, serial) },
    // Replaced or removed when the application starts.
    { provide: definition.hostToken, useFactory: refuseUnwatchedBoot },
    ...providersToScan(definition),
  ];
}
