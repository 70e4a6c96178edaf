// A list that is bound apart from the rest, as on a child container. Its members and their order go
// to the config. The old container is given them where it was before, and is still asked for the
// list, so whatever else adds to it or hides it has the same effect as it had.
import type { Expression, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { attempt, groupBy, Stays } from "../model.js";
import type { ConfigClass } from "../write/config-class.js";
import type { Drafts } from "../write/draft.js";
import { commentsOf, indentOf, reindented, startAbove } from "../write/layout.js";
import { camelCase } from "../write/names.js";
import type { Binding } from "./dialect.js";
import type { Fields } from "./fields.js";
import type { Home } from "./home.js";
import { headOf } from "./places.js";
import { runsAfterConfig } from "./running-order.js";
import type { Unit } from "./unit.js";

/** Aliases of one token, which statements in a row bind on one container. */
export interface List {
  readonly members: Binding[];
  readonly statements: Node[];
  readonly receiver: Expression;
}

export const NO_MEMBER = "its list has no member that moves";

/** An alias holds no object, so it is the same on each container that its function is given. */
const isMember = (unit: Unit, binding: Binding): boolean =>
  binding.recipe?.kind === "alias" &&
  !binding.isSingleton &&
  !binding.stays &&
  unit.needsFor(binding).some(({ isList }) => isList);

function follows(statement: Node, before: Node | undefined): boolean {
  return statement.parent === before?.parent && statement.pos === before.end;
}

export function listsAmong(unit: Unit, apart: readonly Binding[]): List[] {
  const lists: List[] = [];
  if (!unit.library.parentOf) return lists;
  const statementOf = (binding: Binding) => unit.placed.get(binding)?.statement;
  const inStatement = groupBy(unit.visible, statementOf);
  for (const [statement, [{ token, call }]] of groupBy(apart, statementOf)) {
    const members = inStatement.get(statement) ?? [];
    const fits = (each: Binding) => each.token.key === token.key && isMember(unit, each);
    if (!statement || !call || !ts.isStatement(statement) || !members.every(fits)) continue;
    // A chain of calls is read from its end.
    members.sort((a, b) => a.at.end - b.at.end);
    const [receiver, last] = [headOf(call.node), lists.at(-1)];
    const continues =
      last?.members[0].token.key === token.key &&
      last.receiver.getText() === receiver.getText() &&
      follows(statement, last.statements.at(-1));
    if (!continues) lists.push({ members, statements: [statement], receiver });
    else {
      last.members.push(...members);
      last.statements.push(statement);
    }
  }
  return lists;
}

/** Lazy, as the old container asks for one member at a time. */
function fieldText(fields: Fields, name: string, { members }: List): string {
  const { config, unit } = fields;
  const { indent } = config.draft.style;
  const seen = new Set<Node | undefined>();
  const lines = members.flatMap((member, at) => {
    const statement = unit.placed.get(member)?.statement;
    // What is above the first is about the whole list.
    const { above = [], beside } = statement && !seen.has(statement) ? commentsOf(statement) : {};
    seen.add(statement);
    const [target] = member.recipe?.needs ?? [];
    const item = `${config.specwire("lazy")}(this.${fields.fieldFor(target, member)}),`;
    return [...(at ? above : []), beside ? `${item} ${beside}` : item];
  });
  const wanted = unit.needsFor(members[0]).find(({ isList, type }) => isList && type);
  const make = `(...all: (() => ${config.typeText(wanted?.type) ?? "unknown"})[]) => all`;
  const items = reindented(["() => [", ...lines].join("\n"), "", indent);
  const inner = reindented(`\n${items}\n],\n${make},`, "", indent);
  return `${name} = ${config.specwire("prototype")}.from(${inner}\n)`;
}

/** The token under which the old container holds a list's members. */
export const tokenOfList = ({ name }: ConfigClass, field: string, quote: string): string =>
  `${quote}${name}.${field}${quote}`;

function addField(fields: Fields, home: Home, list: List): string {
  const { config, unit } = fields;
  const { members, statements, receiver } = list;
  const staying = members.find(({ stays }) => stays);
  if (staying?.stays) throw new Stays(staying.stays);
  if (!members.some(({ recipe }) => recipe?.needs.some((need) => fields.suppliersOf(need))))
    throw new Stays(NO_MEMBER);
  if (!runsAfterConfig(unit, home, statements[0], receiver))
    throw new Stays("its list may be bound before the rest, or on an unrelated container");
  const name = config.reserve(`${camelCase(members[0].token.label)}Members`);
  config.set(name, fieldText(fields, name, list), members, {
    above: commentsOf(statements[0]).above,
  });
  return name;
}

/** Gives those that move, by their fields. */
export function addLists(fields: Fields, home: Home): Map<string, List> {
  const added = new Map<string, List>();
  for (const list of fields.unit.lists) {
    const [first] = list.members;
    const name = attempt(first, () => addField(fields, home, list));
    if (name) added.set(name, list);
    else for (const member of list.members) member.stays ??= first.stays;
  }
  return added;
}

/** Puts a loop over the field's members in place of the list's statements. */
export function bindList(
  drafts: Drafts,
  { config, unit }: Fields,
  field: string,
  list: List,
): void {
  const { members, statements, receiver } = list;
  const [first] = statements;
  const draft = drafts.of(first);
  const { indent, semicolon, quote } = draft.style;
  const container = receiver.getText();
  const held = `${container}.resolve<(() => unknown)[]>(${tokenOfList(config, field, quote)})`;
  const token = members[0].token.node.getText();
  const binding = unit.library.share(container, token, "member", { isFresh: true });
  const loop = `for (const member of ${held}) {\n${indent}${binding}${semicolon}\n}`;
  const gap = /^[ \t\r]*\n\s*\n/.test(first.getSourceFile().text.slice(startAbove(first)));
  draft.insert(startAbove(first), reindented(`${gap ? "\n" : ""}\n${loop}`, "", indentOf(first)));
  for (const statement of statements) draft.remove(statement);
}
