import { knownValue, standingsIn, type ConfigState, type Node } from "../../core/src/internal.js";

/** The key of a `select`, and the branch that it will take if inputs and values alone decide that. */
function takenBy(state: ConfigState, select: Node, unknown: ReadonlySet<number>): number[] {
  const { deps, sources, target } = select;
  const keys = deps.filter((id) => !sources.includes(id));
  if (keys.length !== 1 || !Array.isArray(target)) return [];
  if ([...state.graph.reach(keys, (node) => node.deps)].some((id) => unknown.has(id))) return keys;
  try {
    const key = knownValue(state, keys[0]);
    const index = key ? target.indexOf(String(key.value)) : -1;
    return index < 0 ? keys : [...keys, sources[index]];
  } catch {
    return keys; // the key itself is missing
  }
}

/** These nodes, and all that building them is certain to build. The `unknown` inputs decide nothing. */
export function certainlyBuilt(
  state: ConfigState,
  ids: readonly number[],
  unknown: ReadonlySet<number> = new Set(),
): Set<number> {
  const { graph } = state;
  const standingOf = standingsIn(state);
  return graph.reach(ids, (node) => {
    const { kind, field, needs, sources } = node;
    if (standingOf(field).position !== "on") return [];
    if (kind.name === "select") return takenBy(state, node, unknown);
    // A spec among the arguments is no need: it is built once the selector has run.
    const inner = kind.deferredFrom === undefined ? sources : [];
    return [...needs, ...inner.filter((id) => graph.node(id).isPerRun)];
  });
}
