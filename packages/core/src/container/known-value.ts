import { build } from "../building/build.js";
import { toPublic } from "../building/failure.js";
import { newProgram } from "../building/program.js";
import type { ConfigState } from "../config/state.js";
import { ownFlags } from "../graph/analysis.js";
import { components } from "../graph/components.js";
import type { Graph } from "../graph/graph.js";
import { RootStore } from "../lifecycle/store.js";

/** Takes time for the nodes that `id` reaches alone, as a large config asks once for each `when`. */
function isKnown(graph: Graph, id: number): boolean {
  const ids = [...graph.reach([id], ({ deps }) => deps)];
  const nodes = ids.map((at) => graph.node(at));
  if (nodes.some((node) => node.kind.makes || ownFlags(node))) return false;
  const places = new Map(ids.map((at, place) => [at, place]));
  const edges = nodes.map(({ deps }) => deps.map((dep) => places.get(dep) ?? 0));
  return !components(ids.length, [0], (place) => edges[place]).cyclic.length;
}

export type KnownValues = (id: number) => { value: unknown } | undefined;

/** Gives a node's value, if inputs and values alone decide it, and nothing for one that must be built. */
export function knownValuesOf(state: ConfigState): KnownValues {
  let store: RootStore | undefined;
  return (id) => {
    if (!isKnown(state.graph, id)) return undefined;
    // Forwards, members and local inputs are followed as a container would, by one that is thrown away.
    store ??= new RootStore(state, state.plan.analysis, newProgram(), false);
    try {
      return { value: build(store, id) };
    } catch (thrown) {
      throw toPublic(thrown);
    }
  };
}

export const knownValue = (state: ConfigState, id: number) => knownValuesOf(state)(id);
