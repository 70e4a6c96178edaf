// The fields that a selector can read, and their types.
import type { CallExpression, Node, Symbol, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { calledName, isConfig, isOurs, makerOf, partsOf, symbolMember } from "../library.js";
import { memo } from "../memo.js";
import { isAccess, keyOf, rootOf, unwrapped } from "../syntax.js";
import { definitionOf, symbolOf } from "../variables.js";

export interface Field {
  /** From the config: `["infra", "db"]`. */
  readonly path: readonly string[];
  /** Of the built object. */
  readonly type: Type;
  readonly declaration?: Node;
  readonly spec?: CallExpression;
  /** The field itself, where this is a member of its object, as `transactions.db` is. */
  readonly holder?: Field;
  /** Whether a child on the way to it has `when`. */
  readonly mayBeOff?: boolean;
}

export const addressOf = ({ path }: Field): string => path.join(".");
export const nameOf = ({ path }: Field): string => path[path.length - 1];

/** As `calledName`, but it asks for no type, so it is cheap enough for every call of a project. */
export function specwireName(checker: TypeChecker, node: Node | undefined): string[] {
  if (!node || !ts.isCallExpression(node)) return [];
  const root = rootOf(node.expression);
  if (!ts.isIdentifier(root)) return [];
  const origin = definitionOf(checker, root);
  const isFromSpecwire = [root, origin].some((each) => isOurs(symbolOf(checker, each)));
  return isFromSpecwire ? calledName(checker, node.expression) : [];
}

export function makerAt(checker: TypeChecker, node: Node) {
  if (!ts.isCallExpression(node)) return undefined;
  const isMixin = isAccess(node.expression) && keyOf(node.expression) === "spec";
  return isMixin || specwireName(checker, node).length ? makerOf(checker, node) : undefined;
}

/** The call that decorates a field, or else initialises it. */
export function specOf(checker: TypeChecker, node: Node | undefined): CallExpression | undefined {
  if (!node || !ts.isPropertyDeclaration(node)) return undefined;
  return [...(ts.getDecorators(node) ?? []).map(({ expression }) => expression), node.initializer]
    .flatMap((each) => (each ? unwrapped(each) : []))
    .filter(ts.isCallExpression)
    .find((call) => specwireName(checker, call).length || makerAt(checker, call));
}

/** The `T` of a ref or spec. Any other type stands for itself. */
export function heldBy(checker: TypeChecker, type: Type): Type {
  const held = partsOf(type).map((part) => {
    const brand = symbolMember(checker, part, "yields");
    return isOurs(brand) ? checker.getTypeOfSymbol(brand) : undefined;
  });
  const common = type.isUnion() && symbolMember(checker, type, "yields");
  return common ? checker.getTypeOfSymbol(common) : (held.find(Boolean) ?? type);
}

export function signaturesOf(checker: TypeChecker, target: Node) {
  const type = checker.getTypeAtLocation(target);
  const constructors = type.getConstructSignatures();
  return constructors.length ? constructors : type.getCallSignatures();
}

/** What a spec makes, read from its target. The spec's own type is lost while its arguments are wrong. */
export function madeBy(checker: TypeChecker, spec: Node): Type | undefined {
  const { target } = makerAt(checker, spec) ?? {};
  const name = specwireName(checker, spec);
  if (!target || name.includes("from")) return undefined;
  const [signature, other] = signaturesOf(checker, target);
  if (!signature || other || signature.typeParameters?.length) return undefined;
  const made = signature.getReturnType();
  return name.includes("async") ? checker.getAwaitedType(made) : made;
}

const hasModifier = (node: Node | undefined, flags: number) =>
  !!node && ts.isPropertyDeclaration(node) && !!(ts.getCombinedModifierFlags(node) & flags);

export const isHidden = ({ declaration }: Field): boolean =>
  hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier);

function fieldOf(checker: TypeChecker, symbol: Symbol): Field {
  const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
  const spec = specOf(checker, declaration);
  const isInferred = spec && ts.isPropertyDeclaration(spec.parent) && !spec.parent.type;
  const made = isInferred ? madeBy(checker, spec) : undefined;
  const type = made ?? heldBy(checker, checker.getTypeOfSymbol(symbol));
  return { path: [symbol.name], type, declaration, spec };
}

export const ownFields = memo((checker, config: Type): ReadonlyMap<string, Field> => {
  const fields = checker
    .getPropertiesOfType(checker.getApparentType(config))
    .filter(({ flags }) => flags & ts.SymbolFlags.Property)
    .filter(({ escapedName }) => !/^__[@#]/.test(String(escapedName)))
    .map((symbol) => [symbol.name, fieldOf(checker, symbol)] as const);
  return new Map(fields);
});

export const isChild = (checker: TypeChecker, { spec, type }: Field): boolean =>
  spec ? specwireName(checker, spec)[0] === "child" : isConfig(checker, type);

/** The fields of a config and of all below it, nearest first. A shared child counts once. */
export const fieldsOf = memo((checker, config: Type): readonly Field[] => {
  const fields: Field[] = [];
  const seen = new Set<Type>();
  const holders = [{ holder: { path: [], type: config } as Field, above: [config] }];
  for (const { holder, above } of holders) {
    for (const own of ownFields(checker, holder.type).values()) {
      if (holder.path.length && isHidden(own)) continue;
      const field = { ...own, path: [...holder.path, ...own.path], mayBeOff: holder.mayBeOff };
      if (!isChild(checker, own)) {
        fields.push(field);
        continue;
      }
      const isShared = specwireName(checker, own.spec).includes("shared");
      if (above.includes(own.type) || (isShared && seen.has(own.type))) continue;
      seen.add(own.type);
      const options = own.spec?.arguments[2];
      field.mayBeOff ||= !!options && !!checker.getTypeAtLocation(options).getProperty("when");
      holders.push({ holder: field, above: [...above, own.type] });
    }
  }
  return fields;
});

/** The field that a path starts with, and how many of its keys go on into the field's object. */
export function fieldAt(checker: TypeChecker, config: Type, path: readonly string[]) {
  let field: Field | undefined;
  for (const [at, key] of path.entries()) {
    if (field && !isChild(checker, field)) return { field, beyond: path.length - at };
    const own = ownFields(checker, field?.type ?? config).get(key);
    if (!own) return undefined;
    field = { ...own, path: path.slice(0, at + 1) };
  }
  return field && { field, beyond: 0 };
}
