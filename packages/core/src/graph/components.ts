export type Edges = (node: number) => readonly number[];

export interface Components {
  /** By node: its component's number, from 1, never below a dependency's. 0 where no root reaches. */
  readonly rank: Int32Array;
  /** One member of each component that holds a cycle. */
  readonly cyclic: number[];
}

/** Tarjan's strongly connected components, with a stack of its own in place of recursion. */
export function components(size: number, roots: Iterable<number>, edgesOf: Edges): Components {
  const rank = new Int32Array(size);
  const order = new Int32Array(size);
  const lowest = new Int32Array(size);
  const nextEdge = new Int32Array(size);
  const cyclic: number[] = [];
  const unranked = new Int32Array(size);
  const path: number[] = [];
  let waiting = 0;
  let visits = 0;
  let ranks = 0;

  for (const root of roots) {
    if (!order[root]) path.push(root);
    while (path.length) {
      const node = path[path.length - 1];
      if (!order[node]) {
        order[node] = lowest[node] = ++visits;
        unranked[waiting++] = node;
      }
      const edges = edgesOf(node);
      let next = nextEdge[node];
      // An edge is passed only once its end is visited, so each child is seen again on return.
      for (; next < edges.length && order[edges[next]]; next++) {
        if (!rank[edges[next]]) lowest[node] = Math.min(lowest[node], lowest[edges[next]]);
      }
      nextEdge[node] = next;
      if (next < edges.length) {
        path.push(edges[next]);
        continue;
      }
      path.pop();
      if (lowest[node] === order[node]) {
        if (unranked[waiting - 1] !== node || edges.includes(node)) cyclic.push(node);
        ranks++;
        while (!rank[node]) rank[unranked[--waiting]] = ranks;
      }
    }
  }
  return { rank, cyclic };
}

/** A shortest route of one edge or more from `start` to a node that passes `isEnd`, or none. */
export function shortestRoute(
  start: number,
  edgesOf: Edges,
  isEnd: (node: number) => boolean,
): number[] {
  const cameFrom = new Map([[start, start]]);
  for (const node of cameFrom.keys()) {
    for (const next of edgesOf(node)) {
      if (isEnd(next)) {
        const route = [next];
        for (let at = node; at !== start; at = cameFrom.get(at) ?? start) route.push(at);
        return [start, ...route.reverse()];
      }
      if (!cameFrom.has(next)) cameFrom.set(next, node);
    }
  }
  return [];
}
