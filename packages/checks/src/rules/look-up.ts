import type { Expression, FunctionLikeDeclaration, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import type { Finding, Rule } from "../finding.js";
import { isSpecwireCall, makerOf, partsOf, symbolMember, type Maker } from "../library.js";
import { isFunction, isInside, resultsOf, rootOf } from "../syntax.js";
import { declarationOf, definitionOf } from "../variables.js";
import { Search } from "./tables.js";

function bundlesOf(checker: TypeChecker, fn: FunctionLikeDeclaration, { selector }: Maker) {
  const code = selector && definitionOf(checker, selector);
  const lists = code && isFunction(code) ? resultsOf(code).filter(ts.isArrayLiteralExpression) : [];
  const isBundle = (given?: Expression) =>
    !!given &&
    (ts.isObjectLiteralExpression(given) ||
      ts.isArrayLiteralExpression(given) ||
      isSpecwireCall(checker, given));
  return fn.parameters.filter((_, at) => lists.some(({ elements }) => isBundle(elements[at])));
}

function givesDisposable(checker: TypeChecker, fn: FunctionLikeDeclaration): boolean {
  const result = checker.getSignatureFromDeclaration(fn)?.getReturnType();
  const settled = result && checker.getAwaitedType(result);
  return (
    !!settled &&
    partsOf(settled).some((type) =>
      ["dispose", "asyncDispose"].some((name) => symbolMember(checker, type, name)),
    )
  );
}

function maySayDispose(checker: TypeChecker, { options }: Maker): boolean {
  const types = options ? partsOf(checker.getTypeAtLocation(options)) : [];
  return types.some((type) => type.flags & ts.TypeFlags.Any || type.getProperty("dispose"));
}

function addingOption(
  { target, selector, options }: Maker,
  dispose: boolean,
): Finding["suggestion"] {
  const title = `Add { dispose: ${dispose} }`;
  const inserting = (at: number, text: string) => ({
    title,
    edits: [{ start: at, end: at, text }],
  });
  if (!options) {
    const end = Math.max(target.end, selector?.end ?? 0);
    return inserting(end, `${selector ? "" : ", undefined"}, { dispose: ${dispose} }`);
  }
  // Options that are written elsewhere may serve other specs too.
  if (!ts.isObjectLiteralExpression(options)) return undefined;
  const last = options.properties.at(-1);
  return last
    ? inserting(last.end, `, dispose: ${dispose}`)
    : inserting(options.getStart() + 1, ` dispose: ${dispose} `);
}

export const lookUp: Rule = {
  description: "Require a dispose option on a function that only looks up a disposable object",
  check(node, { checker }) {
    const maker = makerOf(checker, node);
    if (!maker || !["singleton", "scoped"].includes(maker.lifetime)) return undefined;
    const fn = definitionOf(checker, maker.target);
    if (!isFunction(fn) || maySayDispose(checker, maker) || !givesDisposable(checker, fn))
      return undefined;
    const search = new Search(checker, fn, bundlesOf(checker, fn, maker));
    const isScoped = maker.lifetime === "scoped";
    // A singleton's arguments end when it does, so only an outer table outlives it.
    const outlives = (table: Expression) =>
      isScoped || !isInside(declarationOf(checker, rootOf(table)) ?? fn, fn);
    const isLookUp = search.onlyLooksUp();
    const deed = isLookUp
      ? "only looks up a disposable object"
      : (search.tablesKeepingResult().some(outlives) || (isScoped && search.callsCache())) &&
        "keeps the disposable object that it gives in a table";
    if (!deed) return undefined;
    return {
      node: maker.target,
      message: `This function ${deed}, and nothing says whose it is. Add { dispose: false } if it is shared, or { dispose: true } if the ${isScoped ? "scope" : "container"} must close it.`,
      suggestion: addingOption(maker, false),
      // What one scope only looks up, the next will find too.
      alternative: isLookUp && isScoped ? undefined : addingOption(maker, true),
    };
  },
};
