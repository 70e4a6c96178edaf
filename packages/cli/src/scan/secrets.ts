// What a scan counts as a secret. An input that the user's code only makes into a part of one, such
// as the host in a URL, is not: it may be varied, and rows of two hosts must not be mixed.
import { INHERITED, type ConfigState, type Node } from "../../../core/src/internal.js";

const markedSecret = ({ fields }: ConfigState["plan"]): number[] =>
  fields.filter(({ declaration }) => declaration.recipe.options.secret).map(({ id }) => id);

/** Whether a node is certain to hand its sources on, alone or in a literal. A `select` is not. */
const handsOn = ({ kind }: Node) =>
  kind.passes && kind.life === INHERITED && kind.deferredFrom === undefined;

/** The nodes that are marked secret, and those handed to one. Stored journals depend on this set. */
export const wholeSecrets = ({ graph, plan }: ConfigState): Set<number> =>
  graph.reach(markedSecret(plan), (node) => (handsOn(node) ? node.sources : []));

/** The same, with those that might be handed to one, or were before a perturbation. */
export const possibleSecrets = ({ graph, plan }: ConfigState): Set<number> =>
  graph.reach(markedSecret(plan), (node, id) =>
    [node, graph.base[id] ?? node].flatMap(({ kind, sources }) => (kind.passes ? sources : [])),
  );
