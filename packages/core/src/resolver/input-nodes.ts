import { problem, report, type Problem } from "../errors.js";
import type { Field } from "./fields.js";
import {
  constantNode,
  INHERITED,
  makeNode,
  NO_DEPS,
  SCOPED,
  SINGLETON,
  type Graph,
  type Node,
} from "./graph.js";
import { judge } from "./input-types.js";
import type { Linker } from "./link.js";
import { Constant, Template } from "./template.js";

/** An input's description in brackets, with a space before it; empty if it has none. */
export function about({ declaration }: Field): string {
  const { description } = declaration.recipe.options;
  return description ? ` (${description})` : "";
}

export function missingInput(field: Field): Problem {
  const { address, owner, declaration } = field;
  const { kind } = declaration.recipe;
  const giver =
    kind === "scopeInput"
      ? "createScope"
      : kind === "localInput" && owner.parent
        ? "child()"
        : "getConfig";
  return problem(
    "INPUT",
    address,
    `missing input${about(field)}. Give "${declaration.name}" to ${giver}.`,
  );
}

/** The value that an input's type makes of `given`; a refusal goes to `problems`. */
export function accept(
  field: Field,
  given: unknown,
  problems: Problem[],
  secret?: boolean,
): unknown {
  const { rules } = field.declaration;
  if (!rules) return given;
  const verdict = judge(rules, given, secret);
  if (verdict.refusal === undefined) return verdict.value;
  problems.push(problem("INPUT", field.address, `wrong input: ${verdict.refusal}.`));
  return undefined;
}

/** A local input's node checks its value when that is not known until the build. */
export const isGuard = ({ op, recipe, deps }: Node): boolean =>
  op === "call" && recipe?.kind === "localInput" && deps.length > 0;

export function inputNode(field: Field, linker: Linker, scopeSlot: number): Node {
  const { recipe, fallback, name, rules } = field.declaration;
  const { graph, problems } = linker;
  if (recipe.kind === "scopeInput") {
    return makeNode("scopeInput", SCOPED, undefined, NO_DEPS, field, recipe, scopeSlot);
  }
  const isFromParent = recipe.kind === "localInput" && field.owner.parent;
  const given = isFromParent && field.owner.given.get(name);
  if (!given) {
    if (fallback) return constantNode(fallback.value, field, recipe);
    if (isFromParent) problems.push(missingInput(field));
    // Only a test container gets as far as building this.
    return makeNode(
      "call",
      SINGLETON,
      () => {
        throw report([missingInput(field)]);
      },
      NO_DEPS,
      field,
      recipe,
    );
  }
  const [part] = given.args;
  if (part instanceof Constant)
    return constantNode(accept(field, part.value, problems), field, recipe);
  const source = linker.field(given, field, field.owner.parent);
  const isLiteral = part instanceof Template;
  if (!isLiteral && !rules?.type) return { ...source, recipe };
  if (isLiteral && !part.wires().length) {
    const made = part.fill([]);
    accept(field, given.isSpread && Array.isArray(made) ? made[0] : made, problems);
  }
  const guard = (value: unknown) => {
    const refusals: Problem[] = [];
    // What it was built from may be a secret.
    const accepted = accept(field, value, refusals, true);
    if (refusals.length) throw report(refusals);
    return accepted;
  };
  const life = isLiteral ? SINGLETON : INHERITED;
  return makeNode("call", life, guard, [graph.add(source)], field, recipe, graph.slotCount++);
}

/** Checks the local inputs that refer to a value or input, before anything is built. */
export function checkGuards(graph: Graph, guards: readonly Field[], problems: Problem[]): void {
  for (const field of guards) {
    let node = graph.node(field.id);
    if (!isGuard(node)) continue;
    const passed = new Set<Node>();
    let secret = false;
    while ((node.op === "alias" || !passed.size) && node.deps.length && !passed.has(node)) {
      passed.add(node);
      secret ||= !!node.field.declaration.rules?.secret;
      node = graph.node(node.deps[0]);
    }
    secret ||= !!node.field.declaration.rules?.secret;
    if (node.op === "constant") accept(field, node.target, problems, secret);
  }
}
