import { problemsOf, type Problem } from "../errors.js";
import type { Branch, Field } from "../graph/fields.js";
import type { Graph } from "../graph/graph.js";
import { enforceLimit, MAX_CHILD_DEPTH, MAX_CONFIGS, MAX_FIELDS } from "../limits.js";
import { cached } from "../objects.js";
import type { Kind } from "../specs/kind.js";
import type { ConfigClass } from "../types/index.js";
import { declarationsOf, type ClassDeclarations } from "./declarations.js";

/** Finds problems that depend on a config's inputs and perturbations. */
export type Check = (graph: Graph, problems: Problem[]) => void;

/** For a kind that holds a config. */
export interface TreeHooks extends Kind {
  /** Finds the config of a field of this kind. */
  open?(field: Field, tree: Tree): void;
}

/** What the `when` options of a tree decide. */
export interface Switches {
  /** The child field whose `when` can turn this field's module off. */
  switchOf(field: Field): Field | undefined;
  /** Gives the graph that a container of this config builds from, and brings `problems` up to date. */
  apply(config: { readonly graph: Graph }, problems: Problem[]): Graph;
}

/** Every config under a root class, with their fields numbered breadth first. */
export class Tree {
  readonly fields: Field[] = [];
  readonly problems: Problem[] = [];
  /** `getContainer` runs these. */
  readonly checks: Check[] = [];
  readonly root: Branch;
  readonly #classes = new Map<ConfigClass, ClassDeclarations>();
  branchCount = 0;
  /** Runs once every field is open. */
  declare finish?: () => void;
  declare switches?: Switches;
  #isOverLimit = false;

  constructor(type: ConfigClass) {
    this.root = this.addBranch(type, new Map());
    for (const field of this.fields) this.open(field);
    this.finish?.();
  }

  declarationsOf(type: ConfigClass): ClassDeclarations {
    return cached(this.#classes, type, () => declarationsOf(type));
  }

  /** The config that a field holds, if any. It may be asked for ahead of the field's turn. */
  open(field: Field): Branch | undefined {
    const { recipe, call } = field.declaration;
    const kind: TreeHooks = recipe.kind;
    try {
      if (call && !this.#isOverLimit) kind.open?.(field, this);
    } catch (thrown) {
      this.problems.push(...problemsOf(thrown, field.address));
    }
    return field.child;
  }

  /** `via` is the field that leads to it. */
  addBranch(type: ConfigClass, given: Branch["given"], via?: Field): Branch {
    const prefix = via ? `${via.address}.` : "";
    const parent = via?.owner;
    const depth = parent ? parent.depth + 1 : 0;
    const declared = this.declarationsOf(type);
    // A class that is used twice has its problems reported once.
    for (const found of declared.problems.splice(0)) {
      const address = found.address ? prefix + found.address : (via?.address ?? type.name);
      this.problems.push({ ...found, address });
    }
    const { fields } = this;
    this.#isOverLimit = true;
    enforceLimit(depth, MAX_CHILD_DEPTH, "levels of child configs");
    enforceLimit(this.branchCount + 1, MAX_CONFIGS, "configs in one tree");
    enforceLimit(fields.length + declared.fields.size, MAX_FIELDS, "fields in one tree");
    this.#isOverLimit = false;
    const owner: Branch = {
      index: this.branchCount++,
      type,
      prefix,
      depth,
      parent,
      fields: new Map(),
      given,
      envPrefix: via?.declaration.recipe.options.envPrefix,
      viewClass: undefined,
      quickViews: 0,
    };
    declared.fields.forEach((declaration, name) => {
      const field = {
        id: fields.length,
        address: prefix + name,
        owner,
        declaration,
        child: undefined,
      };
      fields.push(field);
      owner.fields.set(name, field);
    });
    return owner;
  }
}
