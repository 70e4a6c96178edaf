import Module, { type LoadFnOutput } from "node:module";
import type { TsConfigResult } from "get-tsconfig";
import { register as registerCommonJs } from "tsx/cjs/api";
import { register as registerModules } from "tsx/esm/api";
import { usesInterop } from "./tsconfig.js";

type SyncLoad = (
  url: string,
  context: object,
  next: (url: string, context: object) => LoadFnOutput,
) => LoadFnOutput;

/** Makes `import` and `require` load TypeScript as the given project compiles it. */
export async function registerLoaders(project: TsConfigResult | undefined): Promise<void> {
  // tsx's CommonJS loader takes its tsconfig from the environment only.
  if (project) process.env.TSX_TSCONFIG_PATH = project.path;
  registerCommonJs();
  const options = project?.config.compilerOptions;
  const hasMetadata = !!(options?.emitDecoratorMetadata && options.experimentalDecorators);
  const hasInterop = !project || usesInterop(project);
  const hook = hasMetadata || !hasInterop ? await import("./metadata-hook.js") : undefined;
  if (project) await hook?.initialize(project.path);
  hook?.hookRequire({ hasMetadata, hasInterop });
  if (project && hook && hasMetadata) {
    // The cast: Node 20 and its types lack it. Later versions deprecate `register` for it.
    const { registerHooks } = Module as { registerHooks?: (hooks: { load: SyncLoad }) => void };
    if (registerHooks) {
      registerHooks({ load: (url, context, next) => hook.withMetadata(url, next(url, context)) });
    } else {
      Module.register("./metadata-hook.js", import.meta.url, { data: project.path });
    }
  }
  registerModules({ tsconfig: project?.path ?? false });
}
