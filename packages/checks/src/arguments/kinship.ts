// Whether something is of a type, or named like a parameter. The compiler compares shapes, and by its
// measure any two classes with no members are one.
import type { Symbol, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { partsOf } from "../library.js";
import { memo } from "../memo.js";

export const isClassType = (type: Type): boolean =>
  !!((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);

export const isAnything = ({ flags }: Type): boolean =>
  !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never));

export const isOptional = ({ flags }: Symbol): boolean => !!(flags & ts.SymbolFlags.Optional);

/** A class or interface, and all that it extends or implements. */
const lineageOf = memo((checker, symbol: Symbol): ReadonlySet<Symbol> => {
  const lineage = new Set([symbol]);
  for (const { declarations = [] } of lineage) {
    const bases = declarations
      .filter((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node))
      .flatMap(({ heritageClauses = [] }) => heritageClauses.flatMap(({ types }) => types))
      .map((node) => checker.getTypeAtLocation(node))
      .flatMap((type) => (type.isIntersection() ? type.types : [type]));
    for (const base of bases) if (base.getSymbol()) lineage.add(base.symbol);
  }
  return lineage;
});

export function descendsFrom(checker: TypeChecker, type: Type, { symbol }: Type): boolean {
  const parts = type.isIntersection() ? type.types : [type];
  return parts.some((part) => !!part.getSymbol() && lineageOf(checker, part.symbol).has(symbol));
}

/** A class must be in its lineage. For any other type, having what that requires is enough. */
export function isOfType(checker: TypeChecker, given: Type, wanted: Type): boolean {
  if (isAnything(given)) return false;
  if (given === wanted) return true;
  const type = checker.getNonNullableType(given);
  const asksNothing = (part: Type) =>
    part.flags & ts.TypeFlags.Object &&
    !part.getCallSignatures().length &&
    part.getProperties().every(isOptional);
  const isKin = (part: Type) =>
    type === part || !(isClassType(part) || asksNothing(part)) || descendsFrom(checker, type, part);
  return (
    partsOf(checker.getNonNullableType(wanted)).some(isKin) &&
    checker.isTypeAssignableTo(given, wanted)
  );
}

/** A type such as `string` or `() => void`, which does not say what the value is for. */
export function isVague(checker: TypeChecker, given: Type): boolean {
  const type = checker.getNonNullableType(given);
  if (isAnything(given)) return true;
  const item = checker.isArrayType(type) && type.getNumberIndexType();
  if (item) return item === type || checker.isArrayType(item) || isVague(checker, item);
  const { Class, Interface, Enum } = ts.SymbolFlags;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const isNamed = !!type.aliasSymbol || !!((symbol?.flags ?? 0) & (Class | Interface | Enum));
  const isBuiltIn = symbol?.declarations?.some((node) =>
    /\/lib\.[\w.]+\.d\.ts$/.test(node.getSourceFile().fileName),
  );
  const ofInterest = type.aliasTypeArguments?.some((each) => each !== type && isClassType(each));
  return !isNamed || (!!isBuiltIn && !ofInterest);
}

/** An object of named values, as `{ db, log }: Needs` is. One with methods is a service. */
export function isBundle(checker: TypeChecker, given: Type): boolean {
  const type = checker.getNonNullableType(given);
  return (
    !!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) &&
    !isClassType(type) &&
    !type.getCallSignatures().length &&
    type.getProperties().some(({ flags }) => !(flags & ts.SymbolFlags.Method)) &&
    !checker.isArrayLikeType(type)
  );
}

const bare = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Case and punctuation aside, and the type's own name: for a `Queue`, `mail` is like `mailQueue`. */
export function isNamedLike(checker: TypeChecker, a: string, b: string, type: Type): boolean {
  const [first, second] = [bare(a), bare(b)];
  const ending = bare(checker.getNonNullableType(type).getSymbol()?.name ?? "");
  return !!first && (first === second || first + ending === second || first === second + ending);
}
