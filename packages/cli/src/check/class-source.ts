import type { ClassLikeDeclaration, Node, SourceFile } from "typescript";
import { loadTypeScript } from "../load/typescript.js";
import type { Position } from "./class-positions.js";

/** Where a class and its members are written. */
export interface ClassSource {
  readonly start: Position;
  readonly members: ReadonlyMap<string, Position>;
}

const ts = loadTypeScript();
const files = new Map<string, SourceFile | undefined>();

function parse(path: string): SourceFile | undefined {
  if (!files.has(path)) {
    const text = ts.sys.readFile(path);
    files.set(
      path,
      text === undefined ? text : ts.createSourceFile(path, text, ts.ScriptTarget.Latest),
    );
  }
  return files.get(path);
}

/** The name of each member, and of each `this.name = …`, which is what compilers turn a field into. */
function namesIn({ members }: ClassLikeDeclaration): Node[] {
  const assigned = members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ body }) => body?.statements ?? [])
    .flatMap((statement) => {
      if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression))
        return [];
      const { left } = statement.expression;
      return ts.isPropertyAccessExpression(left) &&
        left.expression.kind === ts.SyntaxKind.ThisKeyword
        ? left.name
        : [];
    });
  const declared = members.flatMap((member) => {
    const flags = ts.getCombinedModifierFlags(member);
    // `declare` without a decorator only narrows the type of an inherited field.
    const isTypeOnly =
      flags & ts.ModifierFlags.Ambient &&
      !(ts.canHaveDecorators(member) && ts.getDecorators(member));
    return isTypeOnly || flags & ts.ModifierFlags.Static ? [] : (member.name ?? []);
  });
  return [...assigned, ...declared];
}

/** The innermost class round a position; none if its file is gone. */
export function classAt({ path, line, column }: Position): ClassSource | undefined {
  const file = parse(path);
  if (!file) return undefined;
  const offset = file.getLineStarts()[line] + column;
  const innermost = (node: Node): ClassLikeDeclaration | undefined =>
    node.pos <= offset && offset < node.end
      ? (node.forEachChild(innermost) ?? (ts.isClassLike(node) ? node : undefined))
      : undefined;
  const found = innermost(file);
  if (!found) return undefined;

  const positionOf = (node: Node): Position => {
    const start = file.getLineAndCharacterOfPosition(node.getStart(file));
    return { path, line: start.line, column: start.character };
  };
  const members = new Map<string, Position>();
  for (const name of namesIn(found)) {
    if (ts.isIdentifier(name) || ts.isStringLiteral(name) || ts.isNumericLiteral(name)) {
      members.set(name.text, positionOf(name));
    }
  }
  return { start: positionOf(found.name ?? found), members };
}
