import type { Program } from "typescript";
import { ts } from "../../../checks/src/compiler.js";
import { UsageError } from "../terminal.js";
import { shown } from "./change.js";

/** The compiler guesses at a half-typed or half-merged file, and an edit must not rest on that. */
export function refuseSyntaxErrors(program: Program, paths: readonly string[]): void {
  for (const file of paths.flatMap((path) => program.getSourceFile(path) ?? [])) {
    const error = program.getSyntacticDiagnostics(file).at(0);
    if (!error) continue;
    const { line, character } = file.getLineAndCharacterOfPosition(error.start);
    const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
    throw new UsageError(
      `No file was changed. Mend this syntax error first.\n  ${shown(file.fileName)}:${line + 1}:${character + 1}: ${reason}`,
    );
  }
}
