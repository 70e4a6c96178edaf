// Where a `child.shared` field finds its config.
import type { Branch, Field } from "../../graph/fields.js";
import { MAX_CONFIGS } from "../../limits.js";
import { cached } from "../../objects.js";
import type { Tree } from "../../planning/tree.js";
import { isConfigClass } from "../../specs/config-class.js";
import type { Recipe } from "../../specs/recipe.js";
import type { ConfigClass } from "../../types/index.js";

export const SHARED = "child.shared";

const thunkResults = new WeakMap<Recipe, unknown>();

export function targetOf(recipe: Recipe): unknown {
  const { target } = recipe;
  const isThunk = typeof target === "function" && !target.prototype;
  return isThunk
    ? cached(thunkResults, recipe, () => Reflect.apply(target, undefined, []))
    : target;
}

/** The class of a child field, or nothing: opening the field reports what is wrong. */
function classIn(recipe: Recipe): ConfigClass | undefined {
  try {
    const type = recipe.kind.holdsConfig && targetOf(recipe);
    return isConfigClass(type) ? type : undefined;
  } catch {
    return undefined;
  }
}

const isOrExtends = (type: ConfigClass | undefined, base: ConfigClass) =>
  type === base || type?.prototype instanceof base;

const holdersByClass = new WeakMap<Branch, Map<ConfigClass, Field[]>>();

/**
 * The child fields of this class in the nearest config, from `start` up, that has any. Those that lead
 * to `via` are left out.
 */
export function holdersOf(type: ConfigClass, start: Branch | undefined, via: Field): Field[] {
  const way = `${via.address}.`;
  for (let at = start; at; at = at.parent) {
    const { fields } = at;
    const holders = cached(
      cached(holdersByClass, at, () => new Map()),
      type,
      () =>
        [...fields.values()].filter(({ declaration }) =>
          isOrExtends(classIn(declaration.recipe), type),
        ),
    ).filter(({ address }) => !way.startsWith(`${address}.`));
    if (holders.length) return holders;
  }
  return [];
}

/** Whether a field is a `child.shared` that takes its config from an ancestor. */
export function hasHolder(field: Field): boolean {
  const { recipe } = field.declaration;
  const type = recipe.kind.name === SHARED && classIn(recipe);
  return !!type && !!holdersOf(type, field.owner.parent, field).length;
}

/** For each class of the tree, the classes that it, or a config inside it, may take from outside. */
export function sharedClassesOf(tree: Tree): Map<ConfigClass, Set<ConfigClass>> {
  const taken = new Map([[tree.root.type, new Set<ConfigClass>()]]);
  const children = new Map<ConfigClass, ConfigClass[]>();
  for (const [type, own] of taken) {
    const list = cached(children, type, () => []);
    for (const { recipe } of tree.declarationsOf(type).fields.values()) {
      const child = classIn(recipe);
      if (!child) continue;
      list.push(child);
      if (taken.size <= MAX_CONFIGS) cached(taken, child, () => new Set());
      if (recipe.kind.name === SHARED) own.add(child);
    }
  }
  // Configs may be each other's children, so this goes on until nothing changes.
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const [type, list] of [...children].reverse()) {
      const own = cached(taken, type, () => new Set());
      const holders = new Map<ConfigClass, ConfigClass[]>();
      for (const child of list) {
        for (const wanted of taken.get(child) ?? []) {
          const isHeld = cached(holders, wanted, () =>
            list.filter((other) => isOrExtends(other, wanted)),
          ).some((other) => other !== child);
          if (!isHeld && own.size < own.add(wanted).size) isChanged = true;
        }
      }
    }
  }
  return taken;
}
