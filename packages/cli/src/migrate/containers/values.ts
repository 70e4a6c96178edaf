// A bound value is computed once, at its line. It must be computed at the same point after the move.
import type { Expression, Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { isFunction, isInside, walk } from "../../../../checks/src/syntax.js";
import { Stays } from "../model.js";
import { indentOf, reindented, startAbove } from "../write/layout.js";
import type { Binding } from "./dialect.js";
import type { Fields } from "./fields.js";
import type { Home } from "./home.js";

const APART = "its value is computed apart from the others, or after the container is first used";

function awaits(value: Node): boolean {
  let isFound = false;
  walk(value, (node) => ((isFound ||= ts.isAwaitExpression(node)), !isFunction(node)));
  return isFound;
}

/** Adds its field. If that is an input, gives what to hand to `getConfig` for it. */
export function addComputed(
  fields: Fields,
  { draft, configDraft, place: home, early, last, tops, mentions }: Home,
  binding: Binding,
  value: Expression,
  commented: Node | undefined,
): string | undefined {
  const { unit, config } = fields;
  const place = unit.placed.get(binding);
  const at = place && place.body === home?.body ? early.indexOf(place.top) : -1;
  if (
    [...mentions, ...unit.lookups.map(({ call }) => call.node)].some((node) =>
      isInside(node, value),
    )
  )
    throw new Stays("its value is computed from the container, as it is bound");
  if (!place || !last || at < 0) throw new Stays(APART);
  const isAdjacent = early.slice(at, early.indexOf(last)).every((each) => tops.has(each));
  if (isAdjacent && configDraft === draft && ts.isSourceFile(place.body) && !awaits(value))
    return void fields.add(binding, commented);

  const name = config.fieldOf(binding);
  const isInPlace = !place.steps.length && isInside(value, place.statement);
  const text = isInPlace ? value.getText().replaceAll("\r\n", "\n") : draft.code(value);
  fields.addInput(binding, value, commented);
  if (isAdjacent) return text === name ? name : `${name}: ${reindented(text, indentOf(value), "")}`;
  if (!isInPlace) throw new Stays(APART);

  // Other code runs before the container is made, so the value is still computed here.
  const isTaken = draft.project.named(name).some((each) => each.getSourceFile() === draft.file);
  const local = isTaken ? `${name}Value` : name;
  const line = `const ${local} = ${text}${draft.style.semicolon}`;
  draft.insert(startAbove(place.top), `\n${indentOf(place.top)}${line}`);
  return isTaken ? `${name}: ${local}` : name;
}
