import { report, type Problem } from "../errors.js";
import { CONSTANT, constantNode, HANDED_ON } from "../graph/basic-kinds.js";
import type { Field } from "../graph/fields.js";
import type { Graph } from "../graph/graph.js";
import { Node } from "../graph/node.js";
import { forwardChain, reachesSecret } from "../graph/origins.js";
import { accept, inputKeyOf, missingInput } from "../planning/inputs.js";
import type { Linker } from "../planning/link.js";
import { INHERITED } from "../specs/kind.js";
import type { LocalInputSpecs } from "../types/index.js";
import type { Given } from "./child/given.js";
import type { KindDefinition } from "./definition.js";
import { inputsOf, leftOut } from "./input.js";

/** Checks an input that refers to a value or to another input, before anything is built. */
function checkEarly(field: Field, graph: Graph, problems: Problem[]): void {
  const { kind, needs } = graph.node(field.id);
  const source = kind === LOCAL_INPUT ? forwardChain(graph, needs[0]).pop() : undefined;
  if (source?.kind !== CONSTANT) return;
  const refusals: Problem[] = [];
  accept(field, source.target, refusals);
  if (refusals.length) accept(field, source.target, problems, reachesSecret(graph, field.id));
}

function declare(field: Field, linker: Linker): Node {
  const { name, recipe, rules, fallback } = field.declaration;
  const { graph, problems } = linker;
  const given = field.owner.given.get(name) as Given["link"] | undefined; // as `child` left it
  if (!given) {
    if (!(fallback ?? recipe.options.onDemand ?? inputKeyOf(field)))
      problems.push(missingInput(field));
    return leftOut(field);
  }
  const source = given(field, linker);
  if (source.kind === CONSTANT)
    return constantNode(accept(field, source.target, problems), field, recipe);
  source.recipe = recipe;
  if (!rules?.type) return source;
  linker.checks.push((perturbed, found) => checkEarly(field, perturbed, found));
  const ids = source.kind === HANDED_ON ? source.needs : [graph.add(source)];
  return Object.assign(new Node(LOCAL_INPUT, field, recipe).takes(ids), {
    slot: graph.slotCount++,
  });
}

/** Its node checks the input's type at the build, where the value is not known earlier. */
const LOCAL_INPUT: KindDefinition = {
  name: "localInput",
  input: "local",
  life: INHERITED,
  passes: "wrapped",
  declare,
  make({ node, args }) {
    const refusals: Problem[] = [];
    // What it was built from may be a secret.
    const accepted = accept(node.field, args[0], refusals, true);
    if (refusals.length) throw report(refusals);
    return accepted;
  },
};

/** A value given by the parent in `child`, or to `getConfig` where this config is the root. */
export const localInput: LocalInputSpecs = /* @__PURE__ */ inputsOf(LOCAL_INPUT);
