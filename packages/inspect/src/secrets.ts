import type { ConfigState } from "../../core/src/internal.js";

/** The nodes whose value is a secret: secret inputs, and whatever is handed to one as it is. */
export function secretNodes({ plan, graph }: ConfigState): Set<number> {
  const secrets = new Set(
    plan.fields.filter(({ declaration }) => declaration.rules?.secret).map(({ id }) => id),
  );
  for (const id of secrets) {
    const { op, deps, recipe } = graph.node(id);
    if (
      op === "alias" ||
      op === "gather" ||
      recipe?.kind === "localInput" ||
      recipe?.kind === "wrap"
    ) {
      for (const dep of deps) secrets.add(dep);
    }
  }
  return secrets;
}
