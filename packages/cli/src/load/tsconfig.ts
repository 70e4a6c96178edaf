import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

const read = (path: string): TsConfigResult => ({ path, config: parseTsconfig(path) });

function includes({ path, config }: TsConfigResult, file: string): boolean {
  // A JavaScript config belongs to the project whose folders it is in, compiled or not.
  const compilerOptions = { ...config.compilerOptions, allowJs: true };
  return !!createFilesMatcher({ path, config: { ...config, compilerOptions } })(file);
}

/**
 * The tsconfig that compiles a file: the given or nearest one or, where that leaves the file out,
 * the first of its `references` that includes it.
 */
export function tsconfigFor(file: string, given?: string): TsConfigResult | undefined {
  const nearest = given ? read(resolve(given)) : getTsconfig(dirname(file));
  if (!nearest) return undefined;
  const projects = new Map([[resolve(nearest.path), nearest]]);
  for (const project of projects.values()) {
    if (includes(project, file)) return project;
    for (const reference of project.config.references ?? []) {
      const named = resolve(dirname(project.path), reference.path);
      const path = named.endsWith(".json") ? named : join(named, "tsconfig.json");
      if (!projects.has(path) && statSync(path, { throwIfNoEntry: false })) {
        projects.set(path, read(path));
      }
    }
  }
  return nearest;
}

/** From TypeScript 6 on, `strict` and `esModuleInterop` are on unless a project says otherwise. */
export function hasNewDefaults(tsconfig: string): boolean {
  try {
    const { version } = createRequire(tsconfig)("typescript/package.json") as { version: string };
    return parseInt(version) >= 6;
  } catch {
    return false;
  }
}

export function usesInterop({
  path,
  config: { compilerOptions: options },
}: TsConfigResult): boolean {
  return (
    options?.esModuleInterop ??
    (options?.module?.toLowerCase() !== "commonjs" || hasNewDefaults(path))
  );
}
