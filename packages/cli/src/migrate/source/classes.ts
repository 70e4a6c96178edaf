// A class's constructor and decorators, with those that it inherits.
import type {
  ClassLikeDeclaration,
  Decorator,
  Expression,
  Node,
  ParameterDeclaration,
  TypeNode,
} from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { unwrapped } from "../../../../checks/src/syntax.js";
import { Stays, type Token } from "../model.js";
import type { Project } from "./project.js";

export interface Applied {
  readonly node: Decorator;
  readonly callee: Expression;
  readonly args: readonly Expression[];
}

export function decoratorsOf(node: Node): Applied[] {
  return ((ts.canHaveDecorators(node) && ts.getDecorators(node)) || []).map((decorator) => {
    const call = unwrapped(decorator.expression);
    return ts.isCallExpression(call)
      ? { node: decorator, callee: call.expression, args: call.arguments }
      : { node: decorator, callee: call, args: [] };
  });
}

const extendedBy = ({ heritageClauses }: ClassLikeDeclaration): Expression | undefined =>
  heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0].expression;

/** The class and then its bases, as far as they are the project's own. */
export function lineageOf(project: Project, type: ClassLikeDeclaration): ClassLikeDeclaration[] {
  const lineage = new Set([type]);
  for (const each of lineage) {
    const extended = extendedBy(each);
    const symbol = extended && project.checker.getTypeAtLocation(extended).getSymbol();
    const base = symbol?.declarations?.find(ts.isClassLike);
    if (base && !base.getSourceFile().isDeclarationFile) lineage.add(base);
  }
  return [...lineage];
}

export const constructorOf = ({ members }: ClassLikeDeclaration) =>
  members.filter(ts.isConstructorDeclaration).find(({ body }) => body);

export interface Constructor {
  readonly type: ClassLikeDeclaration;
  /** The class that declares it. */
  readonly owner: ClassLikeDeclaration;
  readonly parameters: readonly ParameterDeclaration[];
  /** Those of properties and methods, in the class and its bases. */
  readonly onMembers: readonly Applied[];
}

export function readConstructor(project: Project, { type, label }: Token): Constructor {
  if (!type) throw new Stays(`${label} is not the name of a class`);
  if (type.getSourceFile().isDeclarationFile)
    throw new Stays(`${label} is a library's class, whose decorators cannot be read`);
  const lineage = lineageOf(project, type);
  const owner = lineage.find(constructorOf);
  const foreign = !owner && extendedBy(lineage[lineage.length - 1]);
  const inherited = foreign ? project.checker.getTypeAtLocation(foreign) : undefined;
  const signatures = inherited?.getConstructSignatures();
  if (signatures && (!signatures.length || signatures.some(({ parameters }) => parameters.length)))
    throw new Stays("it inherits a library's constructor, whose decorators cannot be read");
  const parameters = (owner && constructorOf(owner)?.parameters) ?? [];
  if (parameters.some(({ dotDotDotToken }) => dotDotDotToken))
    throw new Stays("its constructor has a rest parameter");
  const onMembers = lineage.flatMap(({ members }) => members.flatMap(decoratorsOf));
  return { type, owner: owner ?? type, parameters, onMembers };
}

export const describeParameter = ({ name }: ParameterDeclaration): string =>
  `the parameter ${name.getText()}`;

export function elementTypeOf(node: TypeNode | undefined): TypeNode | undefined {
  if (node && ts.isTypeOperatorNode(node)) return elementTypeOf(node.type);
  if (node && ts.isArrayTypeNode(node)) return node.elementType;
  const isArray = node && ts.isTypeReferenceNode(node) && /Array$/.test(node.typeName.getText());
  return isArray ? node.typeArguments?.[0] : undefined;
}
