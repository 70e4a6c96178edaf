import type { ConfigState } from "../config/state.js";
import { fail, report } from "../errors.js";
import { fieldAt, type Field } from "../resolver/fields.js";
import { destinationOf, memberAt } from "../resolver/link.js";
import { isPlainSelector, textOf } from "../resolver/plain-selector.js";
import type { Plan } from "../resolver/plan.js";
import { Reference } from "../resolver/refs.js";
import { Constant, Template } from "../resolver/template.js";
import { trace } from "../resolver/trace.js";
import { asSelector, Recipe } from "../specs/recipe.js";

/** The fields that a caller asked for, and how to lay their values out as it asked. */
export interface Selection {
  readonly picks: readonly { readonly field: Field; readonly rest: readonly string[] }[];
  assemble(values: unknown[]): unknown;
}

function readSelection({ plan, serial }: ConfigState, wanted: unknown): Selection {
  if (typeof wanted === "string") {
    const field = fieldAt(plan.root, wanted);
    if ("code" in field) throw report([field]);
    if (field.child) fail("WIRING", wanted, "is a config. Name one of its fields.");
    return { picks: [{ field, rest: [] }], assemble: ([value]) => value };
  }
  const selector = asSelector(wanted);
  const { args, isSpread } = trace(new Recipe("forward", undefined, (c) => [selector(c)]));
  const [part] = args;
  const wires = part instanceof Template ? part.wires() : part instanceof Constant ? [] : [part];
  const picks = wires.map((wire) => {
    if (!(wire instanceof Reference))
      fail("WIRING", "", "ask for fields here, not specs. Declare the spec as a field.");
    const to = destinationOf(wire, plan.root, plan.root, serial);
    if ("code" in to) throw report([to]);
    return to;
  });
  if (!picks.length && selector !== wanted) {
    fail("WIRING", "", "ask with one address, or with a selector: (c) => [c.a, c.b].");
  }
  const assemble = (values: unknown[]) => {
    if (part instanceof Constant) return part.value;
    const members = values.map((value, index) => memberAt(value, picks[index].rest));
    const made = part instanceof Template ? part.fill(members.reverse()) : members[0];
    return isSpread ? memberAt(made, ["0"]) : made;
  };
  return { picks, assemble };
}

/** By the selector's text, as a request handler makes a new function each time. */
const plainSelections = new WeakMap<Plan, Map<string, Selection>>();

/** Reads an address, a selector, a ref, or an array or object of refs. */
export function selectionOf(state: ConfigState, wanted: unknown): Selection {
  const text = textOf(wanted);
  const known = plainSelections.get(state.plan);
  let selection = known?.get(text);
  if (!selection) {
    selection = readSelection(state, wanted);
    if (isPlainSelector(text)) {
      plainSelections.set(state.plan, (known ?? new Map<string, Selection>()).set(text, selection));
    }
  }
  return selection;
}
