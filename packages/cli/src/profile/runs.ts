import type { Graph, Node } from "../../../core/src/internal.js";

/** One run of a constructor or factory, whose arguments were ready. Times are in milliseconds. */
export interface Run {
  readonly address: string;
  readonly isAsync: boolean;
  readonly start: number;
  end: number;
  /** The runs that gave it its arguments. */
  readonly needs: readonly Run[];
  /** The runs that it caused itself, by calling a lazy argument before it returned. */
  readonly inner: Run[];
}

/** Gives a container's observer, and the list that it fills, in the order in which the runs end. */
export function recordRuns(graph: Graph, now: () => number) {
  const runs: Run[] = [];
  const latest = new Map<Node, Run>();
  const underWay: Run[] = [];

  /** Looks through forwards and the other steps that run nothing of the user's. */
  function runsBelow({ deps }: Node): Run[] {
    const below = graph.reach(deps, (node) =>
      node.kind.makes || node.kind.isLazy ? [] : node.deps,
    );
    return [...below].flatMap((id) => latest.get(graph.node(id)) ?? []);
  }

  function observer(node: Node): () => void {
    const { field, isAsync } = node;
    const needs = runsBelow(node);
    const run: Run = { address: field.address, isAsync, needs, inner: [], start: now(), end: 0 };
    if (!isAsync) {
      underWay.at(-1)?.inner.push(run);
      underWay.push(run);
    }
    return () => {
      run.end = now();
      if (!isAsync) underWay.pop();
      latest.set(node, run);
      runs.push(run);
    };
  }
  return { runs, observer };
}
