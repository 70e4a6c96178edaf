import type { ConfigState, Field } from "../../core/src/internal.js";

/** A group, and the addresses of the fields that add to it. */
export interface GroupUse {
  readonly name: string;
  readonly addedBy: readonly string[];
}

/** A group's two kinds are named as they are written: `checks.add` and `checks.all`. */
const groupIn = ({ name }: { readonly name: string }, method: ".add" | ".all") =>
  name.endsWith(method) ? name.slice(0, -method.length) : undefined;

/** By its declaration, since a field still adds to its group once it is perturbed. */
export const groupAddedTo = ({ declaration }: Field): string | undefined =>
  groupIn(declaration.recipe.kind, ".add");

/** The group that a field adds to, and those that it reads. */
export function groupsUsedBy({ plan, graph }: ConfigState, field: Field): GroupUse[] {
  const isStep = (id: number) => id >= plan.fields.length;
  const steps = [...graph.reach([field.id], ({ deps }) => deps.filter(isStep))].map((id) =>
    graph.node(id),
  );
  // By kind, so that a group that is read twice stands once, and two groups of one name stay two.
  const read = [...new Map(steps.map(({ kind, deps }) => [kind, deps]))].flatMap(([kind, deps]) => {
    const name = groupIn(kind, ".all");
    return name === undefined ? [] : { name, addedBy: deps.map((id) => plan.fields[id].address) };
  });
  const name = groupAddedTo(field);
  if (name === undefined) return read;
  const adders = plan.fields.filter(
    ({ declaration }) => declaration.recipe.kind === field.declaration.recipe.kind,
  );
  return [{ name, addedBy: adders.map(({ address }) => address) }, ...read];
}
