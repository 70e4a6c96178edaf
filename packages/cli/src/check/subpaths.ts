// TypeScript 7 and Node resolve an import that starts with `#/`, and the command's own compiler does not.
import type { CompilerHost, CompilerOptions } from "typescript";
import type { Compiler } from "../../../checks/src/compiler.js";

/** A prefix that the compiler accepts, and that no package has a use for. */
const STAND_IN = "#specwire-root/";

/** Resolves `#/x` as `#specwire-root/x`, in a package.json whose `imports` are renamed to match. */
export function resolveRootSubpaths(
  ts: Compiler,
  host: CompilerHost,
  options: CompilerOptions,
): void {
  const renaming = {
    ...host,
    readFile: (path: string) =>
      ts.sys.readFile(path)?.replace(/"#\/(?=[^"]*"\s*:)/g, `"${STAND_IN}`),
  };
  const cache = ts.createModuleResolutionCache(
    host.getCurrentDirectory(),
    (name) => host.getCanonicalFileName(name),
    options,
  );
  host.getModuleResolutionCache = () => cache;
  host.resolveModuleNameLiterals = (literals, from, redirected, own, file) =>
    literals.map((literal) => {
      const { text } = literal;
      const mode = ts.getModeForUsageLocation(file, literal, own);
      const found = ts.resolveModuleName(text, from, own, host, cache, redirected, mode);
      if (found.resolvedModule || !text.startsWith("#/")) return found;
      return ts.resolveModuleName(
        STAND_IN + text.slice(2),
        from,
        own,
        renaming,
        undefined,
        redirected,
        mode,
      );
    });
}
