// Removes the decorators of classes that the old container no longer builds.
import type { ClassLikeDeclaration, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { isAccess, wrapped } from "../../../../checks/src/syntax.js";
import type { Remark } from "../model.js";
import { constructorOf, decoratorsOf, lineageOf, type Applied } from "../source/classes.js";
import type { Drafts } from "./draft.js";

export interface Stripping {
  /** The classes that configs now make. */
  readonly classes: readonly ClassLikeDeclaration[];
  /** Those that the old container is known to build still. */
  readonly kept: ReadonlySet<ClassLikeDeclaration | undefined>;
  isWiring(decorator: Applied): boolean;
  /** Whether this use of a class's name cannot make the old container build it. */
  isHarmless(use: Node): boolean;
}

function isPlainUse(use: Node): boolean {
  const outer = wrapped(use);
  const { parent } = outer;
  if (ts.isNewExpression(parent) || isAccess(parent)) return parent.expression === outer;
  if (ts.isCallExpression(parent)) return /\btoBeInstanceOf$/.test(parent.expression.getText());
  const { InstanceOfKeyword } = ts.SyntaxKind;
  return ts.isBinaryExpression(parent) && parent.operatorToken.kind === InstanceOfKeyword;
}

/** A class that is handed to any other code keeps them. Gives where that happens. */
export function stripDecorators(drafts: Drafts, stripping: Stripping): Remark[] {
  const { project } = drafts;
  const candidates = new Set(stripping.classes.flatMap((type) => lineageOf(project, type)));
  const remarks: Remark[] = [];
  const decided = new Map<ClassLikeDeclaration, boolean>();

  const isHarmless = (name: Node) => {
    const use = isAccess(name.parent) && name.parent.expression !== name ? name.parent : name;
    const heir = ts.isHeritageClause(use.parent.parent) ? use.parent.parent.parent : undefined;
    if (heir && ts.isClassLike(heir) && candidates.has(heir)) return isFree(heir);
    return isPlainUse(use) || stripping.isHarmless(use);
  };
  function isFree(type: ClassLikeDeclaration): boolean {
    const known = decided.get(type);
    if (known !== undefined) return known;
    decided.set(type, false);
    if (stripping.kept.has(type) || !type.name || !project.owns(type)) return false;
    const use = project.usesOf(type.name).find((name) => !isHarmless(name));
    const isBase = use && ts.findAncestor(use, ts.isHeritageClause) && !project.isTest(use);
    if (use && !isBase && wiringOf(type).length) remarks.push({ at: use, text: type.name.text });
    decided.set(type, !use);
    return !use;
  }
  const wiringOf = (type: ClassLikeDeclaration) =>
    [type, ...(constructorOf(type)?.parameters ?? [])]
      .flatMap(decoratorsOf)
      .filter((decorator) => stripping.isWiring(decorator));

  for (const type of candidates)
    if (isFree(type)) for (const { node } of wiringOf(type)) drafts.of(node).remove(node);
  return remarks;
}
