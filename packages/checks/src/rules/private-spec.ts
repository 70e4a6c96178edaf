import type { Node, PropertyDeclaration } from "typescript";
import { specOf, specwireName } from "../arguments/fields.js";
import { isConfigClass, isDecorated } from "../arguments/sites.js";
import { ts } from "../compiler.js";
import { replacing, type Rule, type Subject } from "../finding.js";
import { walk } from "../syntax.js";

/** Each user of these gets the same, whether or not they are fields. */
const UNSHARED = ["value", "prototype", "forward"];

/** Under legacy decorators, the compiler says this itself. Standard ones do not tell it the field's key. */
function hiddenFromSelectors(node: PropertyDeclaration, { checker, program }: Subject) {
  const { PrivateKeyword, ProtectedKeyword } = ts.SyntaxKind;
  const word = node.modifiers?.find(
    ({ kind }) => kind === PrivateKeyword || kind === ProtectedKeyword,
  );
  if (!word || !isDecorated(node) || program.getCompilerOptions().experimentalDecorators)
    return undefined;
  if (!specOf(checker, node) || !isConfigClass(checker, node.parent)) return undefined;
  const end = word.end + (/^\s*/.exec(node.getSourceFile().text.slice(word.end))?.[0].length ?? 0);
  return {
    node: word,
    message: `${node.name.getText()} is ${word.getText()}, so no selector can use it: c shows public fields alone. Make it public, or a plain field.`,
    suggestion: {
      title: `Remove "${word.getText()}"`,
      edits: [{ start: word.getStart(), end, text: "" }],
    },
  };
}

export const privateSpec: Rule = {
  description: "Disallow a spec in a #private field, or in a decorated field that is not public",
  isWarning: true,
  check(node, subject) {
    const { checker } = subject;
    if (!ts.isPropertyDeclaration(node)) return undefined;
    if (!ts.isPrivateIdentifier(node.name)) return hiddenFromSelectors(node, subject);
    const spec = specOf(checker, node);
    const home = node.parent;
    if (!spec || !isConfigClass(checker, home) || UNSHARED.includes(specwireName(checker, spec)[0]))
      return undefined;
    const { text: secret } = node.name;
    const name = secret.slice(1);
    const uses: Node[] = [];
    walk(
      home,
      (inner) => void (ts.isPrivateIdentifier(inner) && inner.text === secret && uses.push(inner)),
    );
    const edits = uses.map((use) => replacing(use, name));
    const start = node.getStart();
    const canRename = !isDecorated(node) && !checker.getTypeAtLocation(home).getProperty(name);
    return {
      node: node.name,
      message: `specwire cannot see ${secret}, so it is no field: each spec that uses it gets an object of its own. Make it a plain field, "private ${name} = …".`,
      suggestion: canRename
        ? {
            title: `Change it to "private ${name}"`,
            edits: [{ start, end: start, text: "private " }, ...edits],
          }
        : undefined,
    };
  },
};
