import type { ConfigState, Field, Node } from "../../core/src/internal.js";

/** A group, and the addresses of the fields that add to it. */
export interface GroupUse {
  readonly name: string;
  readonly addedBy: readonly string[];
}

/** Of a group's two kinds, `all()` is the one with no selector of the user's. */
const isListing = ({ selector }: Node["kind"]) => selector === "own";

/** By its declaration, since a field still adds to its group once it is perturbed. */
export function groupAddedTo({ declaration }: Field) {
  const { kind } = declaration.recipe;
  return isListing(kind) ? undefined : kind.group;
}

/** The group that a field adds to, and those that it reads. */
export function groupsUsedBy({ plan, graph }: ConfigState, field: Field): GroupUse[] {
  const adders = new Map<{ readonly name: string }, readonly Field[]>();
  const own = groupAddedTo(field);
  if (own)
    adders.set(
      own,
      plan.fields.filter((other) => groupAddedTo(other) === own),
    );
  const isStep = (id: number) => id >= plan.fields.length;
  for (const step of graph.reach([field.id], ({ deps }) => deps.filter(isStep))) {
    const { kind, deps } = graph.node(step);
    if (kind.group && isListing(kind))
      adders.set(
        kind.group,
        deps.map((id) => plan.fields[id]),
      );
  }
  return [...adders].map(([{ name }, fields]) => ({
    name,
    addedBy: fields.map(({ address }) => address),
  }));
}
