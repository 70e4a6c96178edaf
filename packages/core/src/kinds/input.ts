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

/** Only an `onDemand` input, or one of a test container, gets as far as building this. */
const MISSING: KindDefinition = {
  name: "input",
  input: "global",
  life: SINGLETON,
  make: refuseMissing,
};

/** The node of an input for as long as nobody gives it. */
export function leftOut(field: Field): Node {
  const { recipe, fallback } = field.declaration;
  return fallback ? constantNode(fallback.value, field, recipe) : new Node(MISSING, field, recipe);
}

export const inputsOf =
  (kind: KindDefinition) =>
  <T, C>(type?: unknown, options?: RecipeOptions) =>
    toSpec<T, C>(new Recipe(kind, type, undefined, options));
