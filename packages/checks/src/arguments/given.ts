// What an argument gives, and whether a parameter can take it.
import type { CallExpression, Expression, Node, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { holdsWiring, isRefs, isWiring, partsOf } from "../library.js";
import { isAccess, isFunction, isThis, keyOf, textOfName, unwrapped } from "../syntax.js";
import { symbolOf } from "../variables.js";
import { fieldAt, heldBy, isChild, madeBy, specwireName, type Field } from "./fields.js";
import { isAnything } from "./kinship.js";
import { membersOf, type Need } from "./needs.js";
import type { Place } from "./sites.js";
import { isClassToken, tokenProvidedBy, type Token } from "./tokens.js";

export interface Given {
  readonly node: Expression;
  /** Absent for a structure, and where only the compiler can tell. */
  readonly type?: Type;
  /** Of the field, member or variable. */
  readonly name?: string;
  readonly field?: Field;
  /** It reads a field that the config does not have. */
  readonly isDangling?: boolean;
  /** The `provided(…)` that it is, or that its field is. */
  readonly provided?: { readonly spec: CallExpression; readonly token: Token };
  /** Those of an object literal, or of `pick`. */
  readonly members?: ReadonlyMap<string, Given>;
  readonly items?: readonly Given[];
}

/** Whether it is the `c` of a selector that is given to specwire in place. */
function isSelectorParameter(checker: TypeChecker, node: Node): boolean {
  if (!ts.isParameter(node) || node.parent.parameters[0] !== node) return false;
  const { parent: call } = node.parent;
  if (!ts.isCallExpression(call)) return isRefs(checker.getTypeAtLocation(node));
  const [name, ...members] = specwireName(checker, call);
  if (!name) return isRefs(checker.getTypeAtLocation(node));
  const isTargetFirst = /^(singleton|scoped|prototype)$/.test(name) && !members.includes("from");
  return call.arguments[isTargetFirst || name === "child" ? 1 : 0] === node.parent;
}

/** The keys of `c.a.b` or `this.a.b`, also where `c` is destructured. */
export function pathOf(checker: TypeChecker, given: Expression): string[] | undefined {
  const node = unwrapped(given);
  if (isThis(node)) return [];
  if (isAccess(node)) {
    const [path, key] = [pathOf(checker, node.expression), keyOf(node)];
    return path && key !== undefined ? [...path, key] : undefined;
  }
  let declaration: Node | undefined = ts.isIdentifier(node)
    ? symbolOf(checker, node)?.valueDeclaration
    : undefined;
  const path: string[] = [];
  while (declaration && ts.isBindingElement(declaration) && !declaration.dotDotDotToken) {
    path.unshift(textOfName(declaration.propertyName ?? declaration.name) ?? "");
    declaration = declaration.parent.parent;
  }
  return declaration && isSelectorParameter(checker, declaration) ? path : undefined;
}

function providedBy(checker: TypeChecker, spec: CallExpression | undefined): Given["provided"] {
  const token = tokenProvidedBy(checker, spec);
  return spec && token && { spec, token };
}

function ofType(checker: TypeChecker, node: Expression): Given {
  const type = checker.getTypeAtLocation(node);
  const name = isAccess(node) ? keyOf(node) : ts.isIdentifier(node) ? node.text : undefined;
  if (isWiring(checker, type)) return { node, name, type: heldBy(checker, type) };
  return { node, name, type: holdsWiring(checker, type) ? undefined : type };
}

function ofPath(
  checker: TypeChecker,
  { config }: Place,
  node: Expression,
  path: readonly string[],
): Given {
  const name = path.at(-1);
  if (!name) return { node };
  const found = name.startsWith("#") ? undefined : fieldAt(checker, config, path);
  if (!found && !symbolOf(checker, node)) return { node, name, isDangling: true };
  if (!found || found.beyond) {
    const given = ofType(checker, node);
    const { type } = given;
    return { ...given, field: found && type && { path, type, holder: found.field } };
  }
  const { field } = found;
  const type = isChild(checker, field) ? undefined : field.type;
  return { node, name, field, type, provided: providedBy(checker, field.spec) };
}

function ofCall(checker: TypeChecker, place: Place, node: CallExpression): Given {
  const [source, ...keys] = node.arguments;
  const from = specwireName(checker, node)[0] === "pick" && source && pathOf(checker, source);
  if (from && keys.every(ts.isStringLiteralLike)) {
    const picked = keys.map((key) => [key.text, [...from, key.text], key] as const);
    if (!picked.some(([, path]) => fieldAt(checker, place.config, path)?.beyond)) {
      const members = picked.map(
        ([name, path, key]) => [name, ofPath(checker, place, key, path)] as const,
      );
      return { node, members: new Map(members) };
    }
  }
  const provided = providedBy(checker, node);
  // With no type of its own, it takes that of whichever parameter it happens to stand at.
  if (provided && !node.typeArguments && !isClassToken(checker, source))
    return { node, name: provided.token.name, provided };
  const made = madeBy(checker, node);
  return made
    ? { node, type: made }
    : { ...ofType(checker, node), name: provided?.token.name, provided };
}

export function givenBy(checker: TypeChecker, place: Place, written: Expression): Given {
  const node = unwrapped(written);
  if (ts.isAssertionExpression(written) && !ts.isConstTypeReference(written.type))
    return ofType(checker, written);
  const path = pathOf(checker, node);
  if (path && ts.isNonNullExpression(written)) return ofType(checker, written);
  if (path) return ofPath(checker, place, node, path);
  if (ts.isCallExpression(node)) return ofCall(checker, place, node);
  if (isFunction(node)) return { node };
  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.filter((item) => !ts.isSpreadElement(item));
    return { node, items: items.map((item) => givenBy(checker, place, item)) };
  }
  if (!ts.isObjectLiteralExpression(node)) return ofType(checker, node);
  const members = new Map<string, Given>();
  for (const property of node.properties) {
    const key = property.name && textOfName(property.name);
    if (key === undefined) return { node };
    if (ts.isPropertyAssignment(property))
      members.set(key, givenBy(checker, place, property.initializer));
    else if (ts.isShorthandPropertyAssignment(property))
      members.set(key, givenBy(checker, place, property.name));
    else members.set(key, { node });
  }
  return { node, members };
}

function structureFits(checker: TypeChecker, { node, members, items }: Given, type: Type): boolean {
  const { Object, Intersection, NonPrimitive } = ts.TypeFlags;
  if (!(type.flags & (Object | Intersection | NonPrimitive))) return false;
  if (isFunction(node))
    return !!type.getCallSignatures().length || type.getSymbol()?.name === "Function";
  if (items) {
    const item = type.getNumberIndexType();
    if (item) return items.every((each) => fits(checker, each, item));
    return !type.getProperties().length || type.getSymbol()?.name === "Iterable";
  }
  if (!members) return true;
  return membersOf(checker, type).every(({ name, type: wanted, isOptional }) => {
    const member = members.get(name);
    return member ? fits(checker, member, wanted) : isOptional;
  });
}

/** Where it cannot tell, it says yes. */
export function fits(checker: TypeChecker, given: Given, wanted: Type): boolean {
  if (given.isDangling) return false;
  if (isAnything(wanted)) return true;
  if (given.type) return checker.isTypeAssignableTo(given.type, wanted);
  return partsOf(wanted).some((part) => structureFits(checker, given, part));
}

export const meets = (checker: TypeChecker, given: Given, need: Need): boolean =>
  need.isGeneric ? !given.isDangling : fits(checker, given, need.type);
