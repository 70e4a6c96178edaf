// What the rest of a project says: its configs, what their specs pass, and what Nest supplies.
import type {
  ClassLikeDeclaration,
  Expression,
  Node,
  Program,
  Type,
  TypeChecker,
} from "typescript";
import { ts } from "../compiler.js";
import { isProjectFile } from "../edit/specifiers.js";
import { reachesSpecwire } from "../imports.js";
import { memo } from "../memo.js";
import { ancestorsOf, isCode, textOfName, walk } from "../syntax.js";
import { isChild, ownFields, specwireName } from "./fields.js";
import { givenBy, meets, pathOf, type Given } from "./given.js";
import { isBundle } from "./kinship.js";
import { membersOf, type Need } from "./needs.js";
import { instanceOf, isConfigClass, siteOf, type Site } from "./sites.js";
import { tokenOf } from "./tokens.js";
import { symbolOf } from "../variables.js";

/** An argument, with the parameter that takes it. */
export interface Use {
  readonly site: Site;
  readonly need: Need;
  readonly given: Given;
}

export const givenAt = memo((checker, site: Site) =>
  site.args?.map((node) => givenBy(checker, site, node)),
);

/** Whether each argument fits the parameter at its place, and none is missing. */
export const isInLine = memo((checker, site: Site): boolean => {
  const [args, { parameters }] = [givenAt(checker, site), site];
  if (!args || !parameters) return false;
  const { needs, rest } = parameters;
  return (
    needs.slice(args.length).every(({ isOptional }) => isOptional) &&
    args.every((given, at) => {
      const need = needs[at] ?? (rest && { name: "", type: rest, isOptional: true });
      return need && meets(checker, given, need);
    })
  );
});

/** The arguments of a spec that is in line, with the members of those that are objects. */
export function usesAt(checker: TypeChecker, site: Site): Use[] {
  if (!isInLine(checker, site)) return [];
  const usesOf = (need: Need | undefined, given: Given | undefined): Use[] => {
    if (!need || !given) return [];
    const members =
      given.members && isBundle(checker, need.type) ? membersOf(checker, need.type) : [];
    return [
      { site, need, given },
      ...members.flatMap((each) => usesOf(each, given.members?.get(each.name))),
    ];
  };
  return (givenAt(checker, site) ?? []).flatMap((given, at) =>
    usesOf(site.parameters?.needs[at], given),
  );
}

function propertyOf(node: Node, key: string): Expression | undefined {
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => textOfName(name) === key)?.initializer;
}

/** The call that makes a config a part of a Nest module, if this is one. */
export function nestConfigOf(checker: TypeChecker, node: Node): Type | undefined {
  if (!ts.isCallExpression(node) || !node.arguments.length) return undefined;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name.text : "";
  const isModule =
    /^for(Root|Feature)/.test(callee) || specwireName(checker, node)[0] === "withConfig";
  const declaration = isModule && symbolOf(checker, node.arguments[0])?.valueDeclaration;
  return declaration && isConfigClass(checker, declaration)
    ? instanceOf(checker, declaration)
    : undefined;
}

/** An entry of `expose`. */
interface Exposure {
  readonly config: Type;
  readonly token: string;
  readonly address: string;
}

export const surveyOf = memo((checker, program: Program) => {
  const configs: ClassLikeDeclaration[] = [];
  const sites: Site[] = [];
  const inNest = new Set<Type>();
  const exposures: Exposure[] = [];
  for (const file of program.getSourceFiles()) {
    if (!isProjectFile(file) || !reachesSpecwire(checker, file)) continue;
    walk(file, (node) => {
      if (isConfigClass(checker, node)) configs.push(node);
      const site = siteOf(checker, node);
      if (site) sites.push(site);
      const hosted = nestConfigOf(checker, node);
      if (hosted) inNest.add(hosted);
      const [token, from] = [propertyOf(node, "provide"), propertyOf(node, "from")];
      const config =
        from &&
        ancestorsOf(node)
          .map((each) => nestConfigOf(checker, each))
          .find(Boolean);
      const address = config && pathOf(checker, from)?.join(".");
      if (token && address) exposures.push({ config, address, token: tokenOf(checker, token).key });
      return isCode(node);
    });
  }
  for (const config of inNest) for (const below of treeOf(checker, config)) inNest.add(below);
  return { configs, sites, inNest, exposures };
});

export const usesIn = memo((checker, program: Program): readonly Use[] =>
  surveyOf(checker, program).sites.flatMap((site) => usesAt(checker, site)),
);

/** The keys of the tokens in the `providers` and `exports` of the project's Nest modules. */
export const nestTokensIn = memo((checker, program: Program): ReadonlySet<string> => {
  const tokens = new Set(surveyOf(checker, program).exposures.map(({ token }) => token));
  for (const file of program.getSourceFiles()) {
    if (!isProjectFile(file) || !/\b(provide|providers|exports)\s*:/.test(file.text)) continue;
    walk(file, (node) => {
      // What a test lists is not there when the application runs.
      if (ts.isCallExpression(node) && /\bcreateTestingModule$/.test(node.expression.getText()))
        return false;
      const listed = ["providers", "exports"]
        .flatMap((key) => propertyOf(node, key) ?? [])
        .flatMap((list) =>
          ts.isArrayLiteralExpression(list) ? list.elements.filter(ts.isIdentifier) : [],
        );
      for (const token of [...listed, propertyOf(node, "provide")])
        if (token) tokens.add(tokenOf(checker, token).key);
      return true;
    });
  }
  return tokens;
});

/** A config and all below it. */
export const treeOf = memo((checker, root: Type): ReadonlySet<Type> => {
  const tree = new Set([root]);
  for (const config of tree)
    for (const field of ownFields(checker, config).values())
      if (isChild(checker, field)) tree.add(field.type);
  return tree;
});

/** The other configs that run in one application with this one. */
export function relativesOf(checker: TypeChecker, program: Program, config: Type): Type[] {
  const { configs, inNest } = surveyOf(checker, program);
  const trees = [inNest, ...configs.map((node) => treeOf(checker, instanceOf(checker, node)))];
  const relatives = new Set(trees.flatMap((tree) => (tree.has(config) ? [...tree] : [])));
  return [...relatives].filter((each) => each !== config);
}
