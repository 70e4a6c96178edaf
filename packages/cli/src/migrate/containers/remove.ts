// Takes out the statements of moved bindings, and the functions and modules that this leaves empty.
import type { Node } from "typescript";
import { ts } from "../../../../checks/src/compiler.js";
import { moves } from "../model.js";
import type { Drafts } from "../write/draft.js";
import { removalsOf } from "../write/layout.js";
import type { Unit } from "./unit.js";

/** Gives what it took out. */
export function removeBindings(drafts: Drafts, unit: Unit): Set<Node> {
  const places = unit.bindings.filter(moves).flatMap((binding) => unit.placed.get(binding) ?? []);
  const gone = new Set<Node>(places.map(({ statement }) => statement));
  const steps = new Set(places.flatMap((place) => place.steps));
  const loads = new Set([...steps].map(({ use }) => use.parent).filter(ts.isCallExpression));
  for (let count = 0; count < gone.size;) {
    count = gone.size;
    for (const { body, declaration, use } of steps) {
      const isEmpty = ts.isBlock(body)
        ? body.statements.every((each) => gone.has(each))
        : gone.has(body);
      if (isEmpty) gone.add(declaration).add(use);
    }
    for (const load of loads)
      if (load.arguments.every((each) => gone.has(each)))
        gone.add(ts.findAncestor(load, ts.isStatement) ?? load);
  }
  for (const node of gone) if (!ts.isCallExpression(node.parent)) drafts.of(node).remove(node);
  for (const load of loads)
    for (const edit of removalsOf(load.arguments, (each) => gone.has(each)))
      drafts.of(load).edit(edit);
  return gone;
}
