import type { SourceFile } from "typescript";
import { verdictOn } from "../arguments/mend.js";
import { siteOf } from "../arguments/sites.js";
import type { Mend } from "../arguments/supply.js";
import { addImports } from "../edit/add-imports.js";
import type { Finding, Rule } from "../finding.js";

export const suggesting = (
  file: SourceFile,
  title: string,
  mend: Mend | undefined,
): Finding["suggestion"] =>
  mend && { title, edits: [...mend.edits, ...addImports(file, mend.imports)] };

export const argumentsMatch: Rule = {
  description: "Require a selector's arguments to match its target's parameters",
  isWarning: true,
  check(node, subject) {
    const site = siteOf(subject.checker, node);
    const verdict = site && verdictOn(subject, site);
    if (!verdict) return undefined;
    return {
      node: site.target,
      message: `${verdict.fault} ${verdict.obstacle ?? '"specwire fix" mends this.'}`,
      suggestion: suggesting(subject.file, "Match the parameters", verdict.mend),
    };
  },
};
