import { arrows, problem, type Problem } from "../errors.js";
import { NEEDS_NAMED_SCOPE, type Analysis } from "../graph/analysis.js";
import { shortestRoute } from "../graph/components.js";
import type { Graph } from "../graph/graph.js";
import { cached, NONE } from "../objects.js";

/** Works out which named scopes must be inside which, and refuses names that need each other. */
export function checkNamedScopes(graph: Graph, { flags, outerScopes }: Analysis): Problem[] {
  // Both kinds of scoped field ask for this check.
  if (outerScopes.size) return [];
  const fieldIds = Array.from({ length: graph.fieldCount }, (_, id) => id);
  const needsNamed = (id: number) =>
    graph.node(id).deps.filter((dep) => flags[dep] & NEEDS_NAMED_SCOPE);
  const members = new Map<string, number[]>();
  for (const id of graph.reach(fieldIds, ({ deps }) => deps)) {
    const { scope } = graph.node(id);
    if (scope === undefined) continue;
    cached(members, scope, () => []).push(id);
    outerScopes.set(scope, new Set());
  }
  for (const [name, ids] of members) {
    const needed = outerScopes.get(name);
    graph.reach(ids, ({ scope = name }, id) => {
      if (scope === name) return needsNamed(id);
      needed?.add(scope);
      return NONE;
    });
  }
  for (const needed of outerScopes.values()) {
    for (const outer of needed)
      for (const further of outerScopes.get(outer) ?? NONE) needed.add(further);
  }

  const circular = [...members.keys()].filter((name) => outerScopes.get(name)?.has(name));
  return circular.map((name) => {
    const isOther = (id: number) => {
      const { scope = name } = graph.node(id);
      return scope !== name && !!outerScopes.get(scope)?.has(name);
    };
    const route = members
      .get(name)
      ?.map((id) => shortestRoute(id, needsNamed, isOther))
      .find(({ length }) => length);
    const path = graph.addresses(route ?? NONE);
    const names = circular.map((each) => `"${each}"`).join(" and ");
    const message = `the scopes ${names} need each other (${arrows(path)}), so none can be inside the other. Move a field to the inner one.`;
    return problem("LIFETIME", path[0], message);
  });
}
