// What a config has that could be passed for a parameter.
import type { CallExpression, Node, Type, TypeChecker } from "typescript";
import { ts } from "../compiler.js";
import { isOurs } from "../library.js";
import { memo } from "../memo.js";
import { isAccess, isCode, isThis, walk } from "../syntax.js";
import { addressOf, fieldsOf, isHidden, ownFields, specwireName, type Field } from "./fields.js";
import { pathOf, type Given } from "./given.js";
import { isOfType } from "./kinship.js";
import type { Need } from "./needs.js";
import { isDecorated, type Place } from "./sites.js";
import { tokenProvidedBy } from "./tokens.js";

/** A field, or a `provided(…)` that another spec passes. */
export type Candidate =
  | { readonly field: Field; readonly spec?: never; readonly token?: string }
  | { readonly field?: never; readonly spec: CallExpression; readonly token: string };

/** The names of the config's own fields that must be built before this one. */
const needsOf = memo((checker, { spec }: Field): string[] => {
  const names: string[] = [];
  if (!spec) return names;
  walk(spec, (node) => {
    const [helper] = specwireName(checker, node);
    if (["lazy", "current", "withScope"].includes(helper)) return false;
    const path =
      (isAccess(node) || ts.isIdentifier(node)) &&
      !ts.isBindingElement(node.parent) &&
      pathOf(checker, node);
    if (path && path.length) names.push(path[0]);
    if (
      helper === "pick" &&
      ts.isCallExpression(node) &&
      pathOf(checker, node.arguments[0] ?? node)?.length === 0
    )
      names.push(...node.arguments.filter(ts.isStringLiteralLike).map(({ text }) => text));
    return isCode(node) && !path && !isThis(node);
  });
  return names;
});

/** A field of the config and all of its own that it needs, at any distance. */
function closureOf(checker: TypeChecker, config: Type, given: Field): Field[] {
  const field = given.holder ?? given;
  if (field.path.length > 1) return [field];
  const own = ownFields(checker, config);
  const closure = new Set([own.get(field.path[0]) ?? field]);
  for (const each of closure)
    for (const name of needsOf(checker, each)) closure.add(own.get(name) ?? each);
  return [...closure];
}

export function isGiven(given: Given, candidate: Candidate): boolean {
  if (candidate.token && candidate.token === given.provided?.token.key) return true;
  return (
    !!given.field && !!candidate.field && addressOf(given.field) === addressOf(candidate.field)
  );
}

/** The fields, with the `db` of each `Transactions` in place of its client, which would bypass it. */
const offeredBy = memo((checker, config: Type): readonly Field[] => {
  const fields = fieldsOf(checker, config);
  const clients = new Set<string>();
  const members = fields.flatMap((holder) => {
    const symbol = holder.type.getSymbol();
    const db = symbol?.name === "Transactions" && isOurs(symbol) && holder.type.getProperty("db");
    if (!db) return [];
    for (const name of needsOf(checker, holder))
      clients.add([...holder.path.slice(0, -1), name].join("."));
    return {
      path: [...holder.path, "db"],
      type: checker.getTypeOfSymbol(db),
      holder,
      mayBeOff: holder.mayBeOff,
    };
  });
  const isBypass = (field: Field) =>
    clients.has(addressOf(field)) &&
    members.some(({ type }) => isOfType(checker, field.type, type));
  return [...fields.filter((field) => !isBypass(field)), ...members];
});

/** The fields that could be passed for a need. `added` are further ones, such as those about to be written. */
export function fieldsFor(
  checker: TypeChecker,
  place: Place,
  need: Need,
  added: readonly Field[] = [],
) {
  const { config, member, home } = place;
  const isReadable = (field: Field) =>
    !isHidden(field) || (!!member && !isDecorated(member) && field.declaration?.parent === home);
  const isSelf = ({ path, declaration }: Field) =>
    path.length === 1 && !!member && declaration === (member as Node);
  const isPerturbed = (field: Field) => !member && addressOf(field) === perturbedAt(place);
  const known = new Map(
    [...added, ...offeredBy(checker, config)].map((field) => [addressOf(field), field]),
  );
  const fitting = [...known.values()].filter(
    (field) =>
      !isSelf(field) &&
      !isPerturbed(field) &&
      isReadable(field) &&
      isOfType(checker, field.type, need.type),
  );
  const circular = fitting.filter((field) =>
    closureOf(checker, config, field).some((each) => isSelf(each) || isPerturbed(each)),
  );
  const fields = fitting
    .filter((field) => !circular.includes(field))
    .map((field): Candidate => ({ field, token: tokenProvidedBy(checker, field.spec)?.key }));
  return { fields, circular };
}

/** The field that `config.x = …` replaces. */
function perturbedAt({ call }: Place): string | undefined {
  const assignment = call && ts.findAncestor(call, ts.isBinaryExpression);
  return assignment && ts.isPropertyAccessExpression(assignment.left)
    ? assignment.left.name.text
    : undefined;
}
