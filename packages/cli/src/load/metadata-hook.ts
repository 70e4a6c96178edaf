// Node's module hooks for what tsx cannot do: `emitDecoratorMetadata`, and `esModuleInterop: false`.
import { readFileSync } from "node:fs";
import { createRequire, type InitializeHook, type LoadFnOutput, type LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { compilerFor } from "./compiler.js";

const isProjectSource = (path: string) =>
  /\.([cm]?ts|tsx)$/.test(path) && !/[\\/]node_modules[\\/]/.test(path);

let tsconfig: string;
let compileModule: ((path: string) => string) | undefined;
let compileCommonJs: typeof compileModule;

export const initialize: InitializeHook<string> = (path) => void (tsconfig = path);

/** The compiled form of an ES module of the project; anything else is left as it was loaded. */
export function withMetadata(url: string, loaded: LoadFnOutput): LoadFnOutput {
  if (!url.startsWith("file:") || !loaded.format?.startsWith("module")) return loaded;
  const path = fileURLToPath(url);
  if (!isProjectSource(path)) return loaded;
  compileModule ??= compilerFor(tsconfig, "module");
  return { format: "module", source: compileModule(path) };
}

export const load: LoadHook = async (url, context, next) =>
  withMetadata(url, await next(url, context));

/** Takes the project's CommonJS files from tsx, which must be registered first. */
export function hookRequire({ hasMetadata = true, hasInterop = true } = {}): void {
  const needsTsc = (path: string) =>
    hasMetadata || /\bimport\s*\*/.test(readFileSync(path, "utf8"));
  const { extensions } = createRequire(import.meta.url);
  for (const ending of [".ts", ".cts", ".tsx"]) {
    const other = extensions[ending] ?? extensions[".js"];
    extensions[ending] = (module, path): unknown => {
      if (!isProjectSource(path) || !needsTsc(path)) return other(module, path);
      compileCommonJs ??= compilerFor(tsconfig, "commonjs", hasInterop);
      // The cast: every CommonJS loader uses this method, which Node's types leave out.
      const compiling = module as typeof module & { _compile(code: string, path: string): unknown };
      return compiling._compile(compileCommonJs(path), path);
    };
  }
}
