import type { Program, SourceFile } from "typescript";
import { useCompiler, type Compiler } from "./compiler.js";
import type { Finding, Rule } from "./finding.js";
import { reachesSpecwire } from "./imports.js";
import { argumentsMatch } from "./rules/arguments-match.js";
import { crossedArguments } from "./rules/crossed-arguments.js";
import { lateRead } from "./rules/late-read.js";
import { lookUp } from "./rules/look-up.js";
import { omittedOptional } from "./rules/omitted-optional.js";
import { outerState } from "./rules/outer-state.js";
import { privateSpec } from "./rules/private-spec.js";
import { refAsValue } from "./rules/ref-as-value.js";
import { tokenMismatch } from "./rules/token-mismatch.js";
import { unknownKey } from "./rules/unknown-key.js";
import { isCode, walk } from "./syntax.js";

export const RULES = {
  "no-ref-as-value": refAsValue,
  "no-late-read": lateRead,
  "no-outer-state": outerState,
  "no-unowned-look-up": lookUp,
  "no-unknown-key": unknownKey,
  "arguments-match": argumentsMatch,
  "no-crossed-arguments": crossedArguments,
  "no-omitted-optional": omittedOptional,
  "no-token-mismatch": tokenMismatch,
  "no-private-spec": privateSpec,
} satisfies Record<string, Rule>;

/** What one rule finds in one file, in the order of the text. `compiler` must have made the program. */
export function analyse(
  compiler: Compiler,
  program: Program,
  file: SourceFile,
  rule: Rule,
): Finding[] {
  useCompiler(compiler);
  const subject = { program, file, checker: program.getTypeChecker() };
  if (!reachesSpecwire(subject.checker, file)) return [];
  // A constant's key is found once for each spec that is given the constant.
  const findings = new Map<unknown, Finding>();
  walk(file, (node) => {
    for (const finding of [rule.check(node, subject) ?? []].flat())
      findings.set(`${finding.node.pos} ${finding.message}`, finding);
    return isCode(node);
  });
  return [...findings.values()].sort((a, b) => a.node.pos - b.node.pos);
}
