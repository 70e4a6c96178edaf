import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import {
  describeThrown,
  didYouMean,
  isConfigClass,
  type ConfigClass,
} from "../../core/src/internal.js";
import { registerLoaders } from "./load/register.js";
import { tsconfigFor } from "./load/tsconfig.js";
import { configsUnder, isNestModule, note, rootOfModule } from "./nest-module.js";
import { UsageError } from "./terminal.js";

/** Where a config class is. */
export interface Source {
  /** `path/to/file.ts#ClassName`, of a config or a Nest module. */
  readonly target: string;
  readonly tsconfig?: string;
}

export function partsOfTarget(target: string): { file: string; name?: string } {
  const [, file, name] = /^(.*)#([^#/\\]*)$/s.exec(target) ?? [target, target];
  return { file, name };
}

async function exportsOf(path: string, tsconfig?: string): Promise<Map<string, unknown>> {
  await registerLoaders(tsconfigFor(path, tsconfig));
  const loaded = (await import(pathToFileURL(path).href)) as Record<string, unknown>; // any module is
  // A CommonJS module's exports may show under `default` alone.
  const inner = typeof loaded.default === "object" ? loaded.default : {};
  return new Map<string, unknown>(Object.entries({ ...loaded, ...inner }));
}

const ENV_HINT = "If it reads process.env as it is imported, add --process-env .env.";

async function load(file: string, tsconfig?: string): Promise<Map<string, unknown>> {
  // Code that checks its environment often exits, and the command would then seem to have failed.
  const explainExit = () => note(`${file} ended the process while it was loading. ${ENV_HINT}`);
  process.once("exit", explainExit);
  try {
    return await exportsOf(resolve(file), tsconfig);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.stack : describeThrown(cause);
    const namesVariable = /\benv(ironment)?\b|\b[A-Z]+_[A-Z_]+\b/.test(describeThrown(cause));
    throw new UsageError(
      `${file} failed to load: ${reason}${namesVariable ? `\n${ENV_HINT}` : ""}`,
    );
  } finally {
    process.off("exit", explainExit);
  }
}

/** The entry whose name is given or, with no name, the only one. */
function chosen<T>(entries: ReadonlyMap<string, T>, name?: string): [string, T] | undefined {
  if (name) return [...entries].find(([key]) => key === name);
  return new Set(entries.values()).size === 1 ? [...entries][0] : undefined;
}

/** A root alone would be reported sound, with features that were never seen. */
async function noteFeatures(file: string, root: ConfigClass, modules: ReadonlyMap<string, object>) {
  for (const [name, module] of modules) {
    const configs = await configsUnder(module, () => {}).catch(() => []);
    if (configs.some(({ type }) => type !== root))
      return note(
        `${name} has more configs than ${root.name}. To cover them, name ${file}#${name}.`,
      );
  }
}

/**
 * Loads TypeScript with the tsconfig that compiles it. The class name may be left out if there is
 * one config, or else one Nest module.
 */
export async function loadClass({ target, tsconfig }: Source): Promise<ConfigClass> {
  const { file, name } = partsOfTarget(target);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(`${file} is not a file. Name a config as path/to/file.ts#ClassName.`);
  }
  const exported = await load(file, tsconfig);
  const configs = new Map(
    [...exported].filter((entry): entry is [string, ConfigClass] => isConfigClass(entry[1])),
  );
  const modules = new Map(
    [...exported].filter((entry): entry is [string, object] => isNestModule(entry[1])),
  );
  const [, config] = chosen(configs, name) ?? [];
  if (config) {
    if (!name) await noteFeatures(file, config, modules);
    return config;
  }
  const module = name || !configs.size ? chosen(modules, name) : undefined;
  if (module) return rootOfModule(...module);
  const names = [...configs.keys(), ...modules.keys()];
  const listed = names.length
    ? ` It exports ${names.join(", ")}.`
    : " Export one that extends Config.";
  throw new UsageError(
    name
      ? `${file} exports no config class "${name}".${didYouMean(name, names) || listed}`
      : `Name a config class as ${file}#ClassName.${listed}`,
  );
}
