import type { Node } from "typescript";

/** ESLint's comments, where they name the rule, so that one comment serves the editor too. */
export function isSilenced(node: Node, code: string): boolean {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const starts = file.getLineStarts();
  const says = (at: number, directive: string) => {
    const text = file.text.slice(starts[at], starts[at + 1]);
    const [, rules] = text.split(new RegExp(`/[/*]\\s*${directive}\\s`));
    return !!rules?.split(/[\s,*]+/).includes(code);
  };
  return (
    says(line, "eslint-disable-line") || (line > 0 && says(line - 1, "eslint-disable-next-line"))
  );
}
