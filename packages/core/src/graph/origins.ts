// Where a node's value comes from, by what each kind says that it passes through.
import { NONE } from "../objects.js";
import { TRANSIENT, type Kind } from "../specs/kind.js";
import type { Graph } from "./graph.js";
import type { Node } from "./node.js";

/** The given nodes, and those whose values they pass through in one of these ways. */
export const originsOf = (
  graph: Graph,
  ids: Iterable<number>,
  ...ways: Kind["passes"][]
): Set<number> =>
  graph.reach(ids, ({ kind, sources }) => (ways.includes(kind.passes) ? sources : NONE));

/** A node, then each whose value the last one is certain to hand on as it is. */
export function forwardChain(graph: Graph, id: number): Node[] {
  const chain = graph.reach([id], ({ kind, sources, assembler }) =>
    kind.passes === "value" &&
    !kind.choose &&
    (!assembler || assembler.call.parts[0]?.position === 0)
      ? sources
      : NONE,
  );
  return [...chain].map((at) => graph.node(at));
}

/** A field's node beneath any `wrap`. */
export function unwrapped(graph: Graph, id: number): Node {
  return graph.node([...originsOf(graph, [id], "wrapped")].pop() ?? id);
}

/** Whether a node makes a new object for each use, or hands one on. */
export function isTransient(graph: Graph, id: number): boolean {
  const uncached = graph.reach([id], ({ kind, life, sources }) =>
    life >= TRANSIENT && !kind.isLazy ? sources : NONE,
  );
  return [...uncached]
    .map((at) => graph.node(at))
    .some(({ kind, life }) => life === TRANSIENT && kind.makes);
}

/** The nodes that hold a secret: the secret inputs, and whatever goes into one by any route. */
export function secretsIn(graph: Graph): Set<number> {
  const { base } = graph;
  const inputs: number[] = [];
  for (let id = 0; id < graph.fieldCount; id++) {
    if (base[id].field.declaration.rules?.secret) inputs.push(id);
  }
  // The planned edges count too: a password stays secret when the URL that held it is perturbed.
  return graph.reach(inputs, (node, id) => [...node.sources, ...(base[id]?.sources ?? NONE)]);
}

/** Whether a node is given a secret, however indirectly. */
export function reachesSecret(graph: Graph, id: number): boolean {
  const secrets = secretsIn(graph);
  return !!secrets.size && [...graph.reach([id], ({ deps }) => deps)].some((at) => secrets.has(at));
}
