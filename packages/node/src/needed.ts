import { knownValue, standingsIn, type ConfigState, type Node } from "../../core/src/internal.js";

/** The branch that a `select` will take, if inputs and values alone decide it. */
function knownBranch(
  state: ConfigState,
  { kind, needs, sources, target, assembler }: Node,
  unknown: ReadonlySet<number>,
): number[] {
  const isByRef = needs.length === 1 && (!assembler || assembler.call.parts[0]?.position === 0);
  if (kind.name !== "select" || !isByRef || !Array.isArray(target)) return [];
  if ([...state.graph.reach(needs, ({ deps }) => deps)].some((id) => unknown.has(id))) return [];
  try {
    const key = knownValue(state, needs[0]);
    const index = key ? target.indexOf(String(key.value)) : -1;
    return index < 0 ? [] : [sources[index]];
  } catch {
    return []; // the key itself is missing
  }
}

/** These nodes, and all that building them is certain to build. The `unknown` inputs decide nothing. */
export function certainlyBuilt(
  state: ConfigState,
  ids: readonly number[],
  unknown: ReadonlySet<number> = new Set(),
): Set<number> {
  const standingOf = standingsIn(state);
  return state.graph.reach(ids, (node) =>
    standingOf(node.field).position === "on"
      ? [...node.needs, ...knownBranch(state, node, unknown)]
      : [],
  );
}
