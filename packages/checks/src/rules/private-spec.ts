import type { Node } from "typescript";
import { specOf, specwireName } from "../arguments/fields.js";
import { isConfigClass, isDecorated } from "../arguments/sites.js";
import { ts } from "../compiler.js";
import { replacing, type Rule } from "../finding.js";
import { walk } from "../syntax.js";

/** Each user of these gets the same, whether or not they are fields. */
const UNSHARED = ["value", "prototype", "forward"];

export const privateSpec: Rule = {
  description: "Disallow a spec in a #private field, which is built once for each user",
  isWarning: true,
  check(node, { checker }) {
    if (!ts.isPropertyDeclaration(node) || !ts.isPrivateIdentifier(node.name)) return undefined;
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
