// What the three kinds of input share.
import type { Frame } from "../building/frame.js";
import { report } from "../errors.js";
import { constantNode } from "../graph/basic-kinds.js";
import type { Field } from "../graph/fields.js";
import { Node } from "../graph/node.js";
import { SINGLETON } from "../specs/kind.js";
import { Recipe, type RecipeOptions } from "../specs/recipe.js";
import { toSpec } from "../specs/to-spec.js";
import type { KindDefinition } from "./definition.js";

export function refuseMissing({ node, store }: Frame): never {
  throw report([store.root.config.askFor(node.field)]);
}

/**
 * Other missing inputs are refused earlier. This is reached for an `onDemand` one, or in a test
 * container.
 */
const MISSING: KindDefinition = {
  name: "input",
  input: "global",
  life: SINGLETON,
  make: refuseMissing,
};

/** An input's planned node: its default, or one that throws. A given value overrides it. */
export function leftOut(field: Field): Node {
  const { recipe, fallback } = field.declaration;
  return fallback ? constantNode(fallback.value, field, recipe) : new Node(MISSING, field, recipe);
}

export const inputsOf =
  (kind: KindDefinition) =>
  <T, C>(type?: unknown, options?: RecipeOptions) =>
    toSpec<T, C>(new Recipe(kind, type, undefined, options));
