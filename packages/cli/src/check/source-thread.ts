// Runs the source checks, and posts a SourceReport.
import { isBuiltin } from "node:module";
import { relative } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import type { SourceFile } from "typescript";
import { analyse, RULES } from "../../../checks/src/analyse.js";
import { surveyOf } from "../../../checks/src/arguments/project.js";
import { useCompiler } from "../../../checks/src/compiler.js";
import { isProjectFile, specifiersIn } from "../../../checks/src/edit/specifiers.js";
import { isSpecwireFile } from "../../../checks/src/library.js";
import { isSilenced } from "./silenced.js";
import { compilerAt, programFor } from "./source-program.js";
import type { SourceJob, SourceReport } from "./source.js";
import type { Warning } from "./warnings.js";

const { path, tsconfig, cwd } = workerData as SourceJob; // as source.ts gives it
const { compiler, note } = compilerAt(path);
useCompiler(compiler);
const program = programFor(compiler, path, tsconfig);
const checker = program.getTypeChecker();

const CANNOT_FIND_MODULE = [2307, 2792, 2834, 2835];

/** What comes through an import that cannot be found has no types, so no rule can judge it. */
function lostImportsIn(file: SourceFile) {
  const lost = specifiersIn(file).filter((node) => {
    const isForEffect = compiler.isImportDeclaration(node.parent) && !node.parent.importClause;
    return !isForEffect && !isBuiltin(node.text) && !checker.getSymbolAtLocation(node);
  });
  // The project's own compiler reports the others. One that stands in for it may alone be at a loss.
  const matters = () =>
    note ?? surveyOf(checker, program).sites.some(({ call }) => call.getSourceFile() === file);
  if (!lost.length || !matters()) return [];
  const errors = program
    .getSemanticDiagnostics(file)
    .filter(({ code }) => CANNOT_FIND_MODULE.includes(code));
  return lost
    .filter((node) => errors.some(({ start }) => start === node.getStart()))
    .map((node) => ({
      code: "SOURCE_NOT_CHECKED",
      node,
      message: `TypeScript ${compiler.version} cannot find ${node.getText()}, so the code that uses it was not checked.`,
    }));
}

function warningsIn(file: SourceFile): Warning[] {
  const findings = Object.entries(RULES).flatMap(([name, rule]) =>
    analyse(compiler, program, file, rule).map((found) => ({ ...found, code: `specwire/${name}` })),
  );
  return [...lostImportsIn(file), ...findings]
    .filter(({ node, code }) => !isSilenced(node, code))
    .sort((a, b) => a.node.getStart() - b.node.getStart())
    .map(({ code, node, message }) => {
      const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
      const location = {
        file: relative(cwd, file.fileName),
        line: line + 1,
        column: character + 1,
      };
      return { code, address: "", message: `${message} (${code})`, location };
    });
}

const files = program.getSourceFiles();
const NO_TYPES = "The source checks found no code that has specwire's types, and so checked none.";
parentPort?.postMessage({
  warnings: files.filter(isProjectFile).flatMap(warningsIn),
  notes: [...(note ? [note] : []), ...(files.some(isSpecwireFile) ? [] : [NO_TYPES])],
} satisfies SourceReport);
