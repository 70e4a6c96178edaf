import { statSync } from "node:fs";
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
