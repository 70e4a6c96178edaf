import { problem, refuse, type Problem } from "../../errors.js";
import type { Branch, Field } from "../../graph/fields.js";
import type { Graph } from "../../graph/graph.js";
import { MAX_CHILD_DEPTH, MAX_CONFIGS } from "../../limits.js";
import { cached } from "../../objects.js";
import type { Tree } from "../../planning/tree.js";
import { isConfigClass } from "../../specs/config-class.js";
import type { Recipe } from "../../specs/recipe.js";
import { refuseTarget } from "../../specs/targets.js";
import { didYouMean } from "../../suggest.js";
import type { ConfigClass } from "../../types/index.js";
import { givenInputs, type Given } from "./given.js";
import { Identities } from "./identity.js";

export const SHARED = "child.shared";

const thunkResults = new WeakMap<Recipe, unknown>();

function targetOf(recipe: Recipe): unknown {
  const { target } = recipe;
  const isThunk = typeof target === "function" && !target.prototype;
  return isThunk
    ? cached(thunkResults, recipe, () => Reflect.apply(target, undefined, []))
    : target;
}

/** The class of a child field, or nothing: opening the field reports what is wrong. */
function classIn(recipe: Recipe): ConfigClass | undefined {
  try {
    const type = recipe.kind.open && targetOf(recipe);
    return isConfigClass(type) ? type : undefined;
  } catch {
    return undefined;
  }
}

const isOrExtends = (type: ConfigClass | undefined, base: ConfigClass) =>
  type === base || type?.prototype instanceof base;

/** A second way to a config, with inputs that were equal to those of the first. */
interface Reuse {
  readonly branch: Branch;
  readonly via: Field;
  readonly given: ReadonlyMap<string, Given>;
}

/** Finds the config of each child field of one tree: a new one, or one with the same class and inputs. */
export class ChildFinder {
  readonly #byKey = new Map<string, Branch>();
  readonly #givenTo = new Map<Branch, ReadonlyMap<string, Given>>();
  readonly #identities = new Identities(this.#givenTo, (field) => this.tree.open(field));
  readonly #opened = new Set<Field>();
  readonly #holders = new Map<Branch, Map<ConfigClass, Field[]>>();
  readonly #reuses: Reuse[] = [];
  readonly #sharedClasses: Map<ConfigClass, Set<ConfigClass>>;
  #nesting = 0;

  constructor(readonly tree: Tree) {
    this.#sharedClasses = this.#findSharedClasses();
    this.#byKey.set(this.#keyOf(tree.root.type, new Map()), tree.root);
  }

  open(field: Field): void {
    const { recipe, call } = field.declaration;
    if (!call || this.#opened.has(field) || this.#nesting >= MAX_CHILD_DEPTH) return;
    this.#opened.add(field);
    this.#nesting++;
    try {
      const found = targetOf(recipe);
      const type = isConfigClass(found)
        ? found
        : refuseTarget(found, "a class that extends Config");
      const holders =
        recipe.kind.name === SHARED ? this.#holdersOf(type, field.owner.parent, field.owner) : [];
      const held = new Set(holders.map((holder) => this.tree.open(holder)));
      if (held.size > 1) {
        const addresses = holders.map(({ address }) => address).join(" and ");
        refuse(
          `child.shared(${type.name}) could mean ${addresses}. Name a subclass, or pass what it needs as local inputs.`,
        );
      }
      field.child = [...held][0] ?? this.#branchFor(type, field, givenInputs(field, call));
    } finally {
      this.#nesting--;
    }
  }

  /** The fields of the nearest config, from `start` up, that hold a class. The way down to `below` does not count. */
  #holdersOf(type: ConfigClass, start: Branch | undefined, below: Branch | Field): Field[] {
    const prefix = "prefix" in below ? below.prefix : `${below.address}.`;
    for (let at = start; at; at = at.parent) {
      const { fields } = at;
      const holders = cached(
        cached(this.#holders, at, () => new Map()),
        type,
        () =>
          [...fields.values()].filter(({ declaration }) =>
            isOrExtends(classIn(declaration.recipe), type),
          ),
      ).filter(({ address }) => !prefix.startsWith(`${address}.`));
      if (holders.length) return holders;
    }
    return [];
  }

  /** For each class of the tree, the classes that it, or a config inside it, takes from outside. */
  #findSharedClasses(): Map<ConfigClass, Set<ConfigClass>> {
    const taken = new Map([[this.tree.root.type, new Set<ConfigClass>()]]);
    const children = new Map<ConfigClass, ConfigClass[]>();
    for (const [type, own] of taken) {
      const list = cached(children, type, () => []);
      for (const { recipe } of this.tree.declarationsOf(type).fields.values()) {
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

  /** Equal for two configs that are one. Without `via` it is the root's, whose inputs come later and so match none. */
  #keyOf(type: ConfigClass, given: ReadonlyMap<string, Given>, via?: Field): string {
    const identities = this.#identities;
    const key = [identities.ofValue(type)];
    this.tree.declarationsOf(type).fields.forEach(({ recipe, fallback }, name) => {
      if (recipe.kind.input !== "local") return;
      // One that is left to the environment may differ from any that is given.
      const written = given.get(name)?.written ?? {
        fixed: recipe.options.env ? recipe : fallback?.value,
      };
      key.push(via ? identities.of(written, via.owner) : -1);
    });
    for (const wanted of this.#sharedClasses.get(type) ?? []) {
      const holders = via ? this.#holdersOf(wanted, via.owner, via) : [];
      key.push(
        -1,
        ...new Set(holders.map((holder) => identities.ofValue(this.tree.open(holder) ?? holder))),
      );
    }
    return key.join();
  }

  #branchFor(type: ConfigClass, via: Field, given: Map<string, Given>): Branch {
    const { tree } = this;
    const { fields } = tree.declarationsOf(type);
    const isLocal = (name: string) => fields.get(name)?.recipe.kind.input === "local";
    for (const name of given.keys()) {
      if (isLocal(name)) continue;
      const message = `${type.name} has no such local input.${didYouMean(name, [...fields.keys()].filter(isLocal))}`;
      tree.problems.push(problem("INPUT", `${via.address}.${name}`, message));
    }
    const key = this.#keyOf(type, given, via);
    let branch = this.#byKey.get(key);
    if (!branch) {
      branch = tree.addBranch(
        type,
        new Map([...given].map(([name, { link }]) => [name, link])),
        via,
      );
      this.#byKey.set(key, branch);
      this.#givenTo.set(branch, given);
    } else if (given.size || branch.given.size) {
      if (this.#reuses.push({ branch, via, given }) === 1) {
        tree.checks.push((graph, problems) => this.#checkAgreement(graph, problems));
      }
    }
    return branch;
  }

  /** Two parents that share a child must still agree about its inputs after the perturbations. */
  #checkAgreement(graph: Graph, problems: Problem[]): void {
    const isHandedOn = ({ field }: { field: Field }) =>
      field.declaration.recipe.kind.input === "local";
    if (![...graph.overrides.values()].some(isHandedOn)) return;
    const identities = new Identities(this.#givenTo, undefined, graph);
    for (const { branch, via, given } of this.#reuses) {
      for (const [name, { id, address, declaration }] of branch.fields) {
        if (declaration.recipe.kind.input !== "local" || graph.overrides.has(id) || !branch.parent)
          continue;
        const leftOut = { fixed: declaration.fallback?.value };
        const first = identities.of(
          this.#givenTo.get(branch)?.get(name)?.written ?? leftOut,
          branch.parent,
        );
        if (first === identities.of(given.get(name)?.written ?? leftOut, via.owner)) continue;
        const message = `is one field with ${via.address}.${name}, but a perturbation makes their parents give different values. Perturb this field or the one that both come from, or give the parents different inputs.`;
        problems.push(problem("WIRING", address, message));
      }
    }
  }
}
