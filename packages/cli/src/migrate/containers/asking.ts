// Whether running a function may ask a container for something, itself or through what it calls.
import type { Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { isFunction, unwrapped, walk } from "../../../../checks/src/syntax.js";
import type { Project } from "../source/project.js";
import type { Dialect } from "./dialect.js";
import type { Found } from "./read.js";

export function mayAsk(project: Project, dialect: Dialect, found: Found, start: Node): boolean {
  const { checker } = project;
  const lookups = new Set<Node>(found.lookups.map(({ call }) => call.node));
  const isOfLibrary = (node: Node) => dialect.files.test(node.getSourceFile().fileName);
  const declarationsOf = (node: Node) =>
    checker.getTypeAtLocation(node).getSymbol()?.declarations ?? [];
  const running = new Set([start]);
  let isFound = false;
  for (const owner of running)
    walk(owner, (node) => {
      isFound ||= lookups.has(node);
      if (isFound || (node !== owner && isFunction(node))) return false;
      if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return true;
      const callee = checker.getResolvedSignature(node)?.declaration;
      // The library keeps the factories that it is given for later.
      if (callee && isOfLibrary(callee)) return true;
      const given = (node.arguments ?? []).flatMap((each) => declarationsOf(unwrapped(each)));
      // A class is walked for its fields' values.
      const made = ts.isNewExpression(node) ? declarationsOf(node) : [];
      for (const each of [callee, ...made, ...given.filter(isFunction)])
        if (each && project.owns(each)) running.add(each);
      // The source does not show what a library, a plugin or an object does with a container.
      const isFollowed = callee && isFunction(callee) && !ts.isNewExpression(node);
      isFound = !isFollowed && given.some(isOfLibrary);
      return true;
    });
  return isFound;
}
