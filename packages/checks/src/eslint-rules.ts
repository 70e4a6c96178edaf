import type { TSESLint } from "@typescript-eslint/utils";
import { analyse } from "./analyse.js";
import { withLineEndsOf, type Rule } from "./finding.js";
import type { loadPeers } from "./peers.js";

const NO_TYPES =
  "specwire's rules need type information. Set languageOptions.parserOptions.projectService to true, or turn them off for this file.";

/** The files that were told of their missing types, which one rule says for all. */
const told = new WeakSet<object>();

function reportMissingTypes(context: TSESLint.RuleContext<"noTypes", []>): TSESLint.RuleListener {
  return {
    ImportDeclaration({ source }) {
      if (source.value.split("/")[0] !== "specwire" || told.has(context.sourceCode)) return;
      told.add(context.sourceCode);
      context.report({ node: source, messageId: "noTypes" });
    },
  };
}

export const eslintRule = ({ compiler, utils }: ReturnType<typeof loadPeers>, rule: Rule) =>
  utils.RuleCreator.withoutDocs({
    meta: {
      type: "problem",
      docs: { description: rule.description },
      hasSuggestions: true,
      messages: { found: "{{ message }}", suggestion: "{{ title }}", noTypes: NO_TYPES },
      schema: [],
    },
    defaultOptions: [],
    create(context) {
      const { sourceCode } = context;
      // Most configs lint some files without types, and those must not stop the whole run.
      if (!sourceCode.parserServices?.program) return reportMissingTypes(context);
      const { program, esTreeNodeToTSNodeMap } = utils.getParserServices(context);
      return {
        Program(root) {
          const file = esTreeNodeToTSNodeMap.get(root);
          for (const { node, message, suggestion, alternative } of analyse(
            compiler,
            program,
            file,
            rule,
          )) {
            const [start, end] = [node.getStart(), node.end].map((at) =>
              sourceCode.getLocFromIndex(at),
            );
            context.report({
              loc: { start, end },
              messageId: "found",
              data: { message },
              suggest: [suggestion ?? [], alternative ?? []].flat().map(({ title, edits }) => ({
                messageId: "suggestion",
                data: { title },
                fix: (fixer) =>
                  edits.map(({ start, end, text }) =>
                    fixer.replaceTextRange([start, end], withLineEndsOf(file.text, text)),
                  ),
              })),
            });
          }
        },
      };
    },
  });
