import { cached } from "../../objects.js";
import type { Tree } from "../../planning/tree.js";
import { SINGLETON } from "../../specs/kind.js";
import { Recipe, type RecipeOptions, type Selector } from "../../specs/recipe.js";
import { toSpec } from "../../specs/to-spec.js";
import type { ChildSpecs } from "../../types/index.js";
import type { KindDefinition } from "../definition.js";
import { ChildFinder } from "./finder.js";
import { toArguments } from "./given.js";
import { SHARED } from "./holders.js";
import { ChildSwitches, conditionOf } from "./when.js";

function childSpecs() {
  const finders = new WeakMap<Tree, ChildFinder>();
  const kindOf = (name: string): KindDefinition => ({
    name,
    life: SINGLETON,
    holdsConfig: true,
    toArguments,
    deferredFrom: 0,
    open(field, tree) {
      if (field.declaration.recipe.options.when) tree.switches ??= new ChildSwitches(tree.fields);
      cached(finders, tree, () => new ChildFinder(tree)).open(field);
    },
    declare: conditionOf,
  });
  const [own, shared] = [kindOf("child"), kindOf(SHARED)];
  return Object.assign(
    <T, C>(type: unknown, inputs?: Selector, options?: RecipeOptions) =>
      toSpec<T, C>(
        new Recipe(own, type, inputs, typeof options === "object" && options ? options : undefined),
      ),
    { shared: <T, C>(type: unknown) => toSpec<T, C>(new Recipe(shared, type)) },
  );
}

/**
 * A child config. The same class with the same local inputs is one config anywhere in the tree.
 * Pass `() => Class` for a class that is defined later. `child.shared(Class)` is the child of that
 * class that the nearest ancestor holds, or else a child of its own. With the option `when`, a
 * boolean input or value turns the child off. With `envPrefix`, it reads variables of its own.
 *
 * @example ```@child(DbConfig, (c) => ({ url: c.replicaUrl })) replica!: DbConfig;```
 */
export const child: ChildSpecs = /* @__PURE__ */ childSpecs();
