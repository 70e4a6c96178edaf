import { problem, type Problem } from "../errors.js";
import { isConfigClass } from "../specs/config-class.js";
import type { ConfigClass } from "../types.js";
import { analyse, type Analysis } from "./analysis.js";
import type { Branch, Field } from "./fields.js";
import { constantNode, Graph, type Node } from "./graph.js";
import { inputNode, isGuard } from "./input-nodes.js";
import { Linker } from "./link.js";
import { refuseTarget } from "./targets.js";
import { growTree } from "./tree.js";

/** All that follows from a root class alone. It is shared by that class's configs. */
export interface Plan {
  readonly root: Branch;
  readonly fields: readonly Field[];
  readonly fieldIds: readonly number[];
  /** The fields first, then their anonymous steps. */
  readonly nodes: readonly Node[];
  /** One `undefined` a node: copying it is quicker than making a new array. */
  readonly emptySlots: readonly unknown[];
  readonly slotCount: number;
  /** What `getConfig` takes: global inputs, and the root's local ones. */
  readonly inputs: ReadonlyMap<string, readonly Field[]>;
  /** Each has the scope slot of its position. */
  readonly scopeInputs: readonly Field[];
  readonly guards: readonly Field[];
  /** The problems that no perturbation can mend. */
  readonly problems: readonly Problem[];
  readonly analysis: Analysis;
}

function inputsByName(fields: readonly Field[], problems: Problem[]): Map<string, Field[]> {
  const inputs = new Map<string, Field[]>();
  const globals = new Map<string, Field>();
  for (const field of fields) {
    const { name, recipe, declaredBy } = field.declaration;
    if (recipe.kind === "globalInput") {
      const first = globals.get(name) ?? field;
      globals.set(name, first);
      if (first.declaration.declaredBy !== declaredBy) {
        const message = `this global input collides with ${first.address}, which another class declares. Rename one, or declare it in one config that both use.`;
        problems.push(problem("INPUT", field.address, message));
      }
    } else if (recipe.kind !== "localInput" || field.owner.parent) {
      continue;
    }
    if (!inputs.get(name)?.push(field)) inputs.set(name, [field]);
  }
  return inputs;
}

function resolve(type: ConfigClass): Plan {
  const { root, fields, problems } = growTree(type);
  const inputs = fields.filter((field) => field.declaration.rules);
  const scopeInputs = inputs.filter((field) => field.declaration.recipe.kind === "scopeInput");
  const fieldNodes = new Array<Node>(fields.length);
  const linked = new Graph(fieldNodes, scopeInputs.length);
  const linker = new Linker(linked, root, problems);
  let scopeSlot = 0;
  fields.forEach((field) => {
    const { recipe, call, rules, fallback } = field.declaration;
    fieldNodes[field.id] = rules
      ? inputNode(field, linker, recipe.kind === "scopeInput" ? scopeSlot++ : 0)
      : call && recipe.kind !== "child"
        ? linker.field(call, field)
        : constantNode(fallback?.value, field, recipe);
  });
  const nodes = fieldNodes.concat(linked.added);
  const { slotCount } = linked;
  const fieldIds = fields.map((_, id) => id);
  return {
    root,
    fields,
    fieldIds,
    nodes,
    emptySlots: new Array<unknown>(nodes.length).fill(undefined),
    slotCount,
    inputs: inputsByName(inputs, problems),
    scopeInputs,
    guards: inputs.filter(({ id }) => isGuard(nodes[id])),
    problems,
    analysis: analyse(new Graph(nodes, slotCount), fieldIds),
  };
}

const plans = new WeakMap<ConfigClass, Plan>();

export function planOf(type: ConfigClass): Plan {
  let plan = plans.get(type);
  if (!plan) {
    plan = resolve(isConfigClass(type) ? type : refuseTarget(type, "a class that extends Config"));
    // A class that was still undefined may be there at the next try.
    if (!plan.problems.length) plans.set(type, plan);
  }
  return plan;
}
