// What a selection is, and the parts that selection.ts and helper-selection.ts both make one from.
import type { ConfigState } from "../config/state.js";
import { refuse, report, type Problem } from "../errors.js";
import type { Branch, Field } from "../graph/fields.js";
import { Graph } from "../graph/graph.js";
import type { Store } from "../lifecycle/store.js";
import { NONE } from "../objects.js";
import { Linker } from "../planning/link.js";
import type { TracedCall } from "../selectors/tracer.js";

/** The fields that a caller asked for, and how to lay their values out as it asked. */
export interface Selection<T = unknown> {
  /** Each ref that it wrote, in order: a field, and the members past it. */
  readonly picks: readonly { readonly field: Field; readonly rest: readonly string[] }[];
  /** The nodes to build. */
  readonly ids: readonly number[];
  /** Takes the values of `ids`. */
  assemble(values: unknown[]): T;
  /** It is one whole field, whose value needs no assembling. */
  readonly isField?: boolean;
  /**
   * For a selector with helpers in it: gives what `assemble` takes. `picks` then has every field
   * that it may ask for, and `ids` is empty.
   */
  resolve?(store: Store): Promise<unknown[]>;
}

/** Some whole fields, and what to make of their values. */
export const selectFields = <T>(
  fields: readonly Field[],
  assemble: (values: unknown[]) => T,
): Selection<T> => ({
  picks: fields.map((field) => ({ field, rest: NONE })),
  ids: fields.map(({ id }) => id),
  assemble,
});

export function refuseSpec(): never {
  refuse("ask for fields here, not specs. Declare the spec as a field.");
}

/** Links a selector in a graph of its own, as the config's is frozen. */
export function linkSelector({ plan, serial }: ConfigState, call: TracedCall, scope: Branch) {
  const graph = new Graph(plan.nodes, plan.fields.length, 0);
  const problems: Problem[] = [];
  // The cast: linking needs only an address of the field that a spec stands in.
  const place = { field: { address: "" } as Field, scope };
  const node = new Linker(graph, plan.root, problems, [], serial).node(call, place);
  if (problems.length) throw report(problems);
  return { graph, node };
}
