// What `when` does to a config: it gives the container a graph without the modules that are off.
import type { ConfigState } from "../../config/state.js";
import { problem, problemsOf, refuse, type Problem } from "../../errors.js";
import { constantNode, forwardKind, HANDED_ON } from "../../graph/basic-kinds.js";
import { findField, type Branch, type Field } from "../../graph/fields.js";
import type { Graph } from "../../graph/graph.js";
import { Node } from "../../graph/node.js";
import { cached, NONE } from "../../objects.js";
import { missingInput } from "../../planning/inputs.js";
import type { Linker } from "../../planning/link.js";
import type { Switches } from "../../planning/tree.js";
import { trace } from "../../selectors/trace.js";
import { TRANSIENT } from "../../specs/kind.js";
import { Recipe } from "../../specs/recipe.js";
import type { KindDefinition } from "../definition.js";
import { standingsIn, standingsOf, unsetInputs, type Standing } from "./off.js";

const CONDITION = /* @__PURE__ */ forwardKind("one");

/** The node of a child field. A config is no value, so it gives only the condition, if there is one. */
export function conditionOf(field: Field, linker: Linker): Node {
  const { recipe } = field.declaration;
  const { when } = recipe.options;
  try {
    if (typeof when === "function") {
      return linker.field(trace(new Recipe(CONDITION, undefined, when)), field);
    }
    if (when !== undefined) refuse("when takes a selector, such as (c) => c.cronIsOn.");
  } catch (thrown) {
    linker.problems.push(...problemsOf(thrown, field.address));
  }
  return constantNode(undefined, field, recipe);
}

const isOff = ({ position }: Standing) => position === "off";
const turnedOff = ({ cause }: Standing) => `is off, by the when of "${cause?.address}"`;

/** A field of a module that is off. A `select` branch, or a read of the container, may still ask for it. */
const OFF: KindDefinition = {
  name: "off",
  life: TRANSIENT,
  make({ node, store }) {
    const why = turnedOff(standingsIn(store.root.config)(node.field));
    throw new Error(`it ${why}. Turn the module on, or ask for it in a select() branch.`);
  },
};

const NO_MEMBERS: KindDefinition = { name: "off", life: TRANSIENT, make: () => [] };

const addsToGroup = ({ declaration: { recipe } }: Field) =>
  !!recipe.kind.group && recipe.kind.selector !== "own";

/** What a node cannot do without: not the branches of a `select`, nor the fields that add to a group. */
function certainDeps({ kind, deps, needs }: Node): readonly number[] {
  if (kind.group && kind.selector === "own") return NONE;
  return kind.choose && kind.deferredFrom ? needs : deps;
}

/** The fields that a field is certain to need. */
function certainFields(graph: Graph, { id }: Field): Field[] {
  const isOwn = (at: number) => at === id || at >= graph.fieldCount;
  const reached = graph.reach([id], (node, at) => (isOwn(at) ? certainDeps(node) : NONE));
  return [...reached].filter((at) => !isOwn(at)).map((at) => graph.node(at).field);
}

export class ChildSwitches implements Switches {
  #standings: Map<Branch, Standing> | undefined;
  /** A field that is off has the same node in every config, so a fork sees no change in it. */
  readonly #offNodes = new Map<Field, Node>();

  constructor(readonly fields: readonly Field[]) {}

  switchOf({ owner }: Field): Field | undefined {
    this.#standings ??= standingsOf(this.fields, () => "off");
    return this.#standings.get(owner)?.cause;
  }

  apply(state: ConfigState, problems: Problem[]): Graph {
    const standingOf = standingsIn(state, problems);
    const graph = state.graph.clone();
    for (const field of this.fields) {
      const { position, cause } = standingOf(field);
      if (position === "off") {
        const kind = addsToGroup(field) ? NO_MEMBERS : OFF;
        graph.overrides.set(
          field.id,
          cached(this.#offNodes, field, () => new Node(kind, field)),
        );
        continue;
      }
      // While the switch is undecided, so are the group's members. Reading the group then reports the
      // switch's missing input.
      if (cause && addsToGroup(field)) {
        graph.overrides.set(field.id, new Node(HANDED_ON, field).takes([cause.id]));
      }
      if (cause || field.child) continue;
      for (const needed of certainFields(state.graph, field)) {
        if (!isOff(standingOf(needed))) continue;
        const message = `needs ${needed.address}, which ${turnedOff(standingOf(needed))}. Put it in a select() branch or a group, or turn the module on.`;
        problems.push(problem("WIRING", field.address, message));
      }
    }

    // A parent may hand an input that is unset to a module that is off.
    const stillStand = problems.splice(0).filter(({ code, address }) => {
      const field = code === "INPUT" && findField(state.plan.root, address);
      return !field || !isOff(standingOf(field));
    });
    const unset = state.isLenient ? NONE : unsetInputs(state, standingOf);
    problems.push(...unset.map(missingInput), ...stillStand);
    return graph;
  }
}
