// Reads what a caller asks `resolve`, `start` or `share` for.
import type { ConfigState } from "../config/state.js";
import { fail, refuse, report } from "../errors.js";
import { forwardKind, pathOf } from "../graph/basic-kinds.js";
import { fieldAt, type Branch } from "../graph/fields.js";
import { cached, NONE } from "../objects.js";
import { memberAt } from "../selectors/members.js";
import { trace } from "../selectors/trace.js";
import { TracedCall } from "../selectors/tracer.js";
import { literalKey } from "../source/selectors.js";
import { asSelector, Recipe } from "../specs/recipe.js";
import { selectByHelpers } from "./helper-selection.js";
import { linkSelector, refuseSpec, selectFields, type Selection } from "./selected-fields.js";

export { selectFields, type Selection };

const SELECTION = /* @__PURE__ */ forwardKind("one");

function selectAddress(scope: Branch, address: string): Selection {
  const field = fieldAt(scope, address);
  if ("code" in field) throw report([field]);
  if (field.child) fail("WIRING", address, "is a config. Name one of its fields.");
  return { ...selectFields([field], ([value]) => value), isField: true };
}

function selectByRefs(state: ConfigState, call: TracedCall, scope: Branch): Selection {
  let { recipe } = call;
  // The selector's variables may change while the fields are awaited. So the traced result is used,
  // unless a callback may hold a ref.
  if (
    !call.literal &&
    !call.opaque.length &&
    call.reads.every((read) => read.uses + read.steps < 2)
  ) {
    for (const read of call.reads) read.isEager = false;
    recipe = new Recipe(SELECTION, undefined, () => call.args[0]);
  }
  const { fields } = state.plan;
  const { graph, node } = linkSelector(state, call, scope);
  const { needs, sources, assembler } = node;
  const fieldOf = (id: number) => fields[id] ?? fields[graph.node(id).needs[0]];
  const members = needs.map((id) => (fields[id] ? undefined : pathOf(graph.node(id))));
  return {
    picks: sources.map((id) => ({
      field: fieldOf(id),
      rest: fields[id] ? NONE : pathOf(graph.node(id)),
    })),
    ids: needs.map((id) => fieldOf(id).id),
    isField: !assembler && !members[0],
    assemble(built) {
      const values = members.map((member, at) =>
        member ? memberAt(built[at], member) : built[at],
      );
      return (assembler ? assembler.run(values, recipe) : values)[0];
    },
  };
}

/** By the selector's text, as a request handler makes a new function each time. */
const literals = new WeakMap<Branch, Map<string, Selection>>();
/** Comparing a text is quicker than hashing it, and a server asks the same again and again. */
let last:
  { readonly text: string; readonly scope: Branch; readonly selection: Selection } | undefined;

/** Reads an address, a selector, a ref, or an array or object of refs and helpers. `scope` is what `c` stands for. */
export function requestOf(state: ConfigState, wanted: unknown, scope = state.plan.root): Selection {
  if (typeof wanted === "string") return selectAddress(scope, wanted);
  const text = literalKey(wanted);
  if (last?.text === text && last.scope === scope) return last.selection;
  return selectBySelector(state, wanted, text, scope);
}

/** The same, for a caller that takes only fields. */
export function selectionOf(state: ConfigState, wanted: unknown, scope?: Branch): Selection {
  const selection = requestOf(state, wanted, scope);
  return selection.resolve ? refuseSpec() : selection;
}

function selectBySelector(
  state: ConfigState,
  wanted: unknown,
  text: string,
  scope: Branch,
): Selection {
  const known = cached(literals, scope, () => new Map<string, Selection>());
  let selection = known.get(text);
  if (selection) return (last = { text, scope, selection }).selection;
  const selector = asSelector(wanted);
  const call = trace(new Recipe(SELECTION, undefined, selector), {
    isBesideDraft: true,
    isRunOnce: true,
  });
  if (call.parts.some(({ wiring }) => wiring instanceof TracedCall)) {
    return selectByHelpers(state, call, scope);
  }
  selection = selectByRefs(state, call, scope);
  if (!selection.picks.length && selector !== wanted) {
    refuse("ask with one address, or with a selector: (c) => [c.a, c.b].");
  }
  if (call.literal) known.set(text, selection);
  return selection;
}
