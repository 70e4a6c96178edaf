// For the command line: the configs under a Nest module, read from its metadata. Nothing is built.
import type { DynamicModule } from "@nestjs/common";
import { isObject, type Config, type ConfigClass } from "../../../core/src/internal.js";
import type { Reading, Settings } from "../options.js";
import { isForwardRef } from "../provided.js";
import { emptyRoot, HeldDefinition, type Definition } from "./definition.js";
import { classesOf, rootFor, withFeatures } from "./features.js";

/** One container. `type` is its root with every feature as a child. */
export interface ModuleConfig extends Settings<Config>, Reading<Config> {
  readonly type: ConfigClass;
}

type OnFailure = (error: unknown) => void;

async function definitionsUnder(start: unknown, onFailedImport?: OnFailure): Promise<Definition[]> {
  const definitions: Definition[] = [];
  const seen = new Set<unknown>();
  async function visit(given: unknown): Promise<void> {
    const imported = isForwardRef(given) ? given.forwardRef() : given;
    const module: unknown = await Promise.resolve(imported).catch(onFailedImport);
    if (!isObject(module) || seen.has(module)) return;
    seen.add(module);
    // The cast: what is no class is a dynamic module.
    const dynamic = typeof module === "function" ? undefined : (module as DynamicModule);
    const listOf = (key: "imports" | "providers"): unknown[] => [
      ...((Reflect.getMetadata(key, dynamic?.module ?? module) ?? []) as unknown[]),
      ...(dynamic?.[key] ?? []),
    ];
    for (const provider of listOf("providers"))
      if (isObject(provider))
        definitions.push(...HeldDefinition.read(Reflect.get(provider, "useValue")));
    for (const each of listOf("imports")) await visit(each);
  }
  await visit(start);
  return definitions;
}

/** An import may be a promise, as that of ConfigModule is. With `onFailedImport`, one that rejects is left out. */
export async function configsUnder(
  module: unknown,
  onFailedImport?: OnFailure,
): Promise<ModuleConfig[]> {
  const definitions = await definitionsUnder(module, onFailedImport);
  const features = definitions.filter(({ options }) => !options);
  const roots = definitions.filter(({ options }) => options);
  if (features.length && !roots.length && !features[0].root)
    roots.push(emptyRoot(typeof module === "function" ? module.name : undefined));
  const joined = features.map((feature) => rootFor(feature, roots));
  return Promise.all(
    roots.map(async (root) => {
      const { type, options } = root;
      const own = features.filter((_, at) => joined[at] === root);
      // The factory of forRootAsync takes providers, which only a running application has.
      const { inputs, perturb } = options?.isAsync ? {} : ((await options?.useFactory()) ?? {});
      const settings = options?.settings ?? (own.some(({ isOwn }) => isOwn) ? {} : undefined);
      return { type: withFeatures(type, classesOf(own)), inputs, perturb, settings };
    }),
  );
}
