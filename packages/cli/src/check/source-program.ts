// The program that the source checks read: the project as its own compiler sees it.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { CompilerHost, CompilerOptions, Program } from "typescript";
import { whyUnusable, type Compiler } from "../../../checks/src/compiler.js";
import { tsconfigFor } from "../load/tsconfig.js";
import { loadTypeScript } from "../load/typescript.js";
import { resolveRootSubpaths } from "./subpaths.js";

/** The project's TypeScript, or else the command's own. */
export function compilerAt(path: string): { compiler: Compiler; note?: string } {
  let theirs: Compiler;
  try {
    theirs = createRequire(path)("typescript") as Compiler; // `require` is untyped
  } catch {
    return { compiler: loadTypeScript() };
  }
  const reason = whyUnusable(theirs);
  if (!reason) return { compiler: theirs };
  const compiler = loadTypeScript();
  const note = `${reason}, so the source checks use the command's own TypeScript ${compiler.version}.`;
  return { compiler, note };
}

/** Fills in what the tsconfig leaves out, or gives in words that this compiler does not know. */
function optionsFrom(ts: Compiler, own: CompilerOptions, path: string): CompilerOptions {
  const hasModules = own.module !== undefined || own.moduleResolution !== undefined;
  return {
    ...own,
    target: own.target ?? ts.ScriptTarget.Latest,
    lib: own.lib?.length ? own.lib : undefined,
    ...(!hasModules && { module: ts.ModuleKind.Preserve }),
    strict: own.strict ?? true,
    allowJs: own.allowJs || /\.[cm]?jsx?$/.test(path),
    noEmit: true,
  };
}

export interface Project {
  readonly tsconfig?: string;
  readonly files: readonly string[];
  readonly options: CompilerOptions;
  /** The tsconfig files of its `references`. */
  readonly references: readonly string[];
}

/** The files of a tsconfig or, where it leaves `path` out, that file alone. */
export function projectAt(ts: Compiler, tsconfig: string | undefined, path = ""): Project {
  const json: unknown = tsconfig && ts.readConfigFile(tsconfig, (at) => ts.sys.readFile(at)).config;
  const project = tsconfig
    ? ts.parseJsonConfigFileContent(json, ts.sys, dirname(tsconfig), undefined, tsconfig)
    : undefined;
  const files = project?.fileNames.map((name) => resolve(name)) ?? [];
  return {
    tsconfig,
    files: !path || files.includes(path) ? files : [path],
    options: optionsFrom(ts, project?.options ?? {}, path),
    references: project?.projectReferences?.map(ts.resolveProjectReferencePath) ?? [],
  };
}

export function hostFor(ts: Compiler, options: CompilerOptions): CompilerHost {
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
  resolveRootSubpaths(ts, host, options);
  return host;
}

/** Every file of the config's project or, where none includes it, the file and what it imports. */
export function programFor(ts: Compiler, path: string, given: string | undefined): Program {
  const { files, options } = projectAt(ts, tsconfigFor(path, given)?.path, path);
  return ts.createProgram(files, options, hostFor(ts, options));
}
