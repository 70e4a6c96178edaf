// What a target takes.
import type { Node, Signature, Symbol, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { walk } from "../syntax.js";
import { symbolOf } from "../variables.js";
import { isOptional } from "./kinship.js";
import { tokenAskedBy, type Token } from "./tokens.js";

/** A parameter, or a member of an object parameter. */
export interface Need {
  /** Empty for a parameter that is destructured. */
  readonly name: string;
  readonly type: Type;
  readonly isOptional: boolean;
  /** Its type depends on the other arguments. */
  readonly isGeneric?: boolean;
  readonly token?: Token;
  readonly declaration?: Node;
}

export interface Parameters {
  readonly needs: readonly Need[];
  /** The type of any further argument. */
  readonly rest?: Type;
}

function mentionsAny(checker: TypeChecker, node: Node | undefined, types: readonly Type[] = []) {
  let isFound = false;
  if (node && types.length) {
    walk(node, (inner) => {
      const symbol = ts.isTypeReferenceNode(inner) && symbolOf(checker, inner.typeName);
      isFound ||= !!symbol && !!(symbol.flags & ts.SymbolFlags.TypeParameter);
    });
  }
  return isFound;
}

/** Nothing where the parameters are spread from a tuple, and so have no declarations of their own. */
export function parametersOf(checker: TypeChecker, signature: Signature): Parameters | undefined {
  const needs: Need[] = [];
  for (const symbol of signature.parameters) {
    const { valueDeclaration: declaration } = symbol;
    if (!declaration || !ts.isParameter(declaration)) return undefined;
    const type = signature.getTypeParameterAtPosition(needs.length);
    if (declaration.dotDotDotToken) {
      const isList = checker.isArrayType(checker.getTypeOfSymbol(symbol));
      return isList && !signature.typeParameters ? { needs, rest: type } : undefined;
    }
    needs.push({
      name: ts.isIdentifier(declaration.name) ? declaration.name.text : "",
      type,
      isOptional: checker.isOptionalParameter(declaration),
      isGeneric: mentionsAny(checker, declaration.type, signature.typeParameters),
      token: tokenAskedBy(checker, declaration),
      declaration,
    });
  }
  return { needs };
}

export const membersOf = (checker: TypeChecker, bundle: Type): Need[] =>
  checker
    .getNonNullableType(bundle)
    .getProperties()
    .map((member: Symbol) => ({
      name: member.name,
      type: checker.getTypeOfSymbol(member),
      isOptional: isOptional(member),
      declaration: member.valueDeclaration,
    }));

export function describeNeed(checker: TypeChecker, { name, type, declaration }: Need): string {
  const parameter = declaration && ts.isParameter(declaration) ? declaration : undefined;
  // As written, since the compiler spells out every default type argument.
  const written = parameter?.type?.getText() ?? checker.typeToString(type);
  return `"${name || parameter?.name.getText()}: ${written}"`.replace(/\s+/g, " ");
}
