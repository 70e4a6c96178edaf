// Compiles as tsc does. The type of an input may be an alias or an enum from another file, so its
// metadata takes the whole program: a compiler that sees one file at a time would emit `Object`.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { CompilerOptions, Node, Program, SourceFile, TransformerFactory } from "typescript";
import { hasNewDefaults } from "./tsconfig.js";
import { loadTypeScript } from "./typescript.js";

export type ModuleFormat = "module" | "commonjs";

function readProject(tsconfig: string, format: ModuleFormat) {
  const ts = loadTypeScript();
  const config: unknown = ts.readConfigFile(tsconfig, (path) => ts.sys.readFile(path)).config;
  const { options: own, fileNames } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    dirname(tsconfig),
  );
  const { CommonJS, Node16, NodeNext } = ts.ModuleKind;
  // Only Node's module kinds keep `import()` in CommonJS, where it gives another `default` than `require`.
  const keepsImport =
    format === "module" || (own.module && own.module >= Node16 && own.module <= NodeNext);
  const options: CompilerOptions = {
    // What shapes the meaning of the code is the project's own.
    // This one decides whether `boolean | undefined` is emitted as Boolean or Object.
    strictNullChecks: own.strictNullChecks ?? own.strict ?? hasNewDefaults(tsconfig),
    useDefineForClassFields:
      own.useDefineForClassFields ??
      (own.target ?? ts.ScriptTarget.Latest) >= ts.ScriptTarget.ES2022,
    module: keepsImport ? Node16 : CommonJS,
    baseUrl: own.baseUrl,
    paths: own.paths,
    pathsBasePath: own.pathsBasePath,
    rootDirs: own.rootDirs,
    customConditions: own.customConditions,
    isolatedModules: own.isolatedModules || own.verbatimModuleSyntax,
    jsx: own.jsx === ts.JsxEmit.Preserve ? ts.JsxEmit.ReactJSX : own.jsx,
    jsxFactory: own.jsxFactory,
    jsxFragmentFactory: own.jsxFragmentFactory,
    jsxImportSource: own.jsxImportSource,
    experimentalDecorators: own.experimentalDecorators,
    emitDecoratorMetadata: own.experimentalDecorators && own.emitDecoratorMetadata,
    // The rest makes code that this process can run, quickly.
    target: ts.ScriptTarget.ES2022,
    esModuleInterop: true,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    types: [],
    inlineSourceMap: true,
    noCheck: true,
  };
  return { options, ambient: fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) };
}

/** Gives CommonJS an `import.meta`, as tsx does. */
const inlineImportMeta: TransformerFactory<SourceFile> = (context) => (file) => {
  const ts = loadTypeScript();
  const { factory } = context;
  const { fileName: filename } = file;
  const members = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
  const visit = (node: Node): Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? factory.createObjectLiteralExpression(
          Object.entries(members).map(([name, text]) =>
            factory.createPropertyAssignment(name, factory.createStringLiteral(text)),
          ),
        )
      : ts.visitEachChild(node, visit, context);
  return ts.visitEachChild(file, visit, context);
};

/**
 * Without `esModuleInterop`, `import * as x` is the very thing that `require` gives, and may be called.
 * Default imports keep their helper, for a project that a bundler or SWC runs with that setting.
 */
const requireNamespaces: TransformerFactory<SourceFile> = (context) => (file) => {
  const ts = loadTypeScript();
  const names = (ts.getOriginalNode(file, ts.isSourceFile) ?? file).statements
    .filter(ts.isImportDeclaration)
    .flatMap(({ importClause: clause }) =>
      clause?.namedBindings && ts.isNamespaceImport(clause.namedBindings) && !clause.name
        ? clause.namedBindings.name.text
        : [],
    );
  const visit = (node: Node): Node => {
    if (ts.isVariableStatement(node) || ts.isVariableDeclarationList(node))
      return ts.visitEachChild(node, visit, context);
    if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) return node;
    const { name, initializer: helper } = node;
    const required =
      helper && ts.isCallExpression(helper) && helper.arguments.find(ts.isCallExpression);
    return required && names.includes(name.text)
      ? context.factory.updateVariableDeclaration(node, name, undefined, undefined, required)
      : node;
  };
  return ts.visitEachChild(file, visit, context);
};

/** Gives the function that turns a file of the project into JavaScript, with any decorator metadata. */
export function compilerFor(
  tsconfig: string,
  format: ModuleFormat,
  hasInterop = true,
): (path: string) => string {
  const ts = loadTypeScript();
  const { options, ambient } = readProject(tsconfig, format);
  const impliedNodeFormat = format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, SourceFile | undefined>();
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (path) => {
    if (!parsed.has(path)) {
      parsed.set(path, parse(path, { languageVersion: ts.ScriptTarget.ES2022, impliedNodeFormat }));
    }
    return parsed.get(path);
  };

  let program: Program | undefined;
  return (path) => {
    if (!program?.getSourceFile(path)) {
      program = ts.createProgram(
        [...(program?.getRootFileNames() ?? ambient), path],
        options,
        host,
      );
    }
    const file = program.getSourceFile(path);
    const mistakes = program.getSyntacticDiagnostics(file);
    if (mistakes.length) throw new SyntaxError(ts.formatDiagnostics(mistakes, host).trim());
    let code: string | undefined;
    program.emit(file, (_, text) => (code = text), undefined, false, {
      before: format === "commonjs" ? [inlineImportMeta] : [],
      after: hasInterop ? [] : [requireNamespaces],
    });
    if (code === undefined) throw new Error(`TypeScript emitted nothing for ${path}.`);
    return code;
  };
}
