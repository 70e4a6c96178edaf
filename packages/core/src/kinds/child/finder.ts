import { problem, refuse, type Problem } from "../../errors.js";
import type { Branch, Field } from "../../graph/fields.js";
import type { Graph } from "../../graph/graph.js";
import { MAX_CHILD_DEPTH } from "../../limits.js";
import type { Tree } from "../../planning/tree.js";
import { isConfigClass } from "../../specs/config-class.js";
import { refuseTarget } from "../../specs/targets.js";
import { didYouMean } from "../../suggest.js";
import type { ConfigClass } from "../../types/index.js";
import { findAlike } from "./alike.js";
import { givenInputs, type Given } from "./given.js";
import { holdersOf, SHARED, sharedClassesOf, targetOf } from "./holders.js";
import { Identities } from "./identity.js";

type Inputs = ReadonlyMap<string, Given>;

/** A further child field that got an existing config, because it gave the same inputs. */
interface Reuse {
  readonly branch: Branch;
  readonly via: Field;
  readonly given: Inputs;
}

/**
 * Finds the config of each child field of one tree. Two children are one config when they have the
 * same class, the same local inputs, the same `envPrefix` and the same shared children.
 *
 * A config's shared children are not known until it has been opened. So `open` goes by what the
 * ancestors offer to it, and `mergeAlike` then joins the configs that came out the same after all.
 */
export class ChildFinder {
  readonly #byKey = new Map<unknown, Branch>();
  readonly #givenTo = new Map<Branch, Inputs>();
  readonly #identities = new Identities(this.#givenTo, { open: (field) => this.tree.open(field) });
  readonly #opened = new Set<Field>();
  readonly #reuses: Reuse[] = [];
  readonly #sharedClasses: Map<ConfigClass, Set<ConfigClass>>;
  readonly #inputKeys = new Set<string>();
  #nesting = 0;

  constructor(readonly tree: Tree) {
    this.#sharedClasses = sharedClassesOf(tree);
    this.#byKey.set(this.#keyOf(tree.root.type), tree.root);
    tree.finish = () => this.#mergeAlike();
    tree.checks.push((graph, problems) => this.#checkAgreement(graph, problems));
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
      field.child = recipe.kind.name === SHARED ? this.#heldAbove(field, type) : undefined;
      if (field.child) return;
      const given = givenInputs(field, call);
      this.#checkNames(field, type, given);
      field.child = this.#branchAt(this.#keyOf(type, given, field), type, field, given);
    } finally {
      this.#nesting--;
    }
  }

  /** Once every field is open: lays the tree out again, with one config for those that are alike. */
  #mergeAlike(): void {
    const { tree } = this;
    if (tree.problems.length || this.#inputKeys.size === this.#byKey.size) return;
    const firstAlike = findAlike([...this.#byKey.values()], (firstAlike) => {
      const identities = new Identities(this.#givenTo, { firstAlike });
      return (branch) =>
        this.#inputKeyOf(identities, branch.type, this.#givenTo.get(branch), branch);
    });
    if ([...this.#byKey.values()].every((branch) => firstAlike(branch) === branch)) return;

    const { root, fields } = tree;
    const models = new Map([[root, root]]);
    this.#byKey.clear();
    this.#byKey.set(root, root);
    this.#reuses.length = 0;
    fields.length = root.fields.size;
    tree.branchCount = 1;
    // Breadth first, so a shared child's holder comes before the fields that share it.
    for (const field of fields) {
      const { name, call } = field.declaration;
      const model = models.get(field.owner)?.fields.get(name)?.child;
      if (!model || !call) continue;
      const key = firstAlike(model);
      const isShared = field.declaration.recipe.kind.name === SHARED;
      field.child =
        (isShared && this.#byKey.get(key)) ||
        this.#branchAt(key, model.type, field, givenInputs(field, call));
      if (!models.has(field.child)) models.set(field.child, model);
    }
  }

  #heldAbove(field: Field, type: ConfigClass): Branch | undefined {
    const holders = holdersOf(type, field.owner.parent, field);
    const [first, ...others] = new Set(holders.map((holder) => this.tree.open(holder)));
    if (!others.length) return first;
    const addresses = holders.map(({ address }) => address).join(" and ");
    refuse(
      `child.shared(${type.name}) could mean ${addresses}. Name a subclass, or pass what it needs as local inputs.`,
    );
  }

  #checkNames(via: Field, type: ConfigClass, given: Inputs): void {
    const { fields } = this.tree.declarationsOf(type);
    const isLocal = (name: string) => fields.get(name)?.recipe.kind.input === "local";
    for (const name of given.keys()) {
      if (isLocal(name)) continue;
      const message = `${type.name} has no such local input.${didYouMean(name, [...fields.keys()].filter(isLocal))}`;
      this.tree.problems.push(problem("INPUT", `${via.address}.${name}`, message));
    }
  }

  /** Equal for the same class, inputs and prefix. The root has no `parent`: its inputs come later, and so match none. */
  #inputKeyOf(
    identities: Identities,
    type: ConfigClass,
    given: Inputs | undefined,
    { parent, envPrefix }: Pick<Branch, "parent" | "envPrefix">,
  ): string {
    const key = [identities.ofValue(type), identities.ofValue(envPrefix)];
    this.tree.declarationsOf(type).fields.forEach(({ recipe, fallback }, name) => {
      if (recipe.kind.input !== "local") return;
      // One that is left to the environment may differ from any that is given.
      const written = given?.get(name)?.written ?? {
        fixed: (recipe.options.env ?? envPrefix !== undefined) ? recipe : fallback?.value,
      };
      key.push(parent ? identities.of(written, parent) : -1);
    });
    return key.join();
  }

  /** A key that is equal only if `child.shared` would also find the same configs among the ancestors. */
  #keyOf(type: ConfigClass, given?: Inputs, via?: Field): string {
    const identities = this.#identities;
    const inputKey = this.#inputKeyOf(identities, type, given, {
      parent: via?.owner,
      envPrefix: via?.declaration.recipe.options.envPrefix,
    });
    this.#inputKeys.add(inputKey);
    const offers = [...(this.#sharedClasses.get(type) ?? [])].map((wanted) => {
      const holders = via ? holdersOf(wanted, via.owner, via) : [];
      return [...new Set(holders.map((each) => identities.ofValue(this.tree.open(each) ?? each)))];
    });
    return [inputKey, ...offers].join(";");
  }

  #branchAt(key: unknown, type: ConfigClass, via: Field, given: Inputs): Branch {
    let branch = this.#byKey.get(key);
    if (!branch) {
      const links = new Map([...given].map(([name, { link }]) => [name, link]));
      this.#byKey.set(key, (branch = this.tree.addBranch(type, links, via)));
      this.#givenTo.set(branch, given);
    } else if (given.size || branch.given.size) {
      this.#reuses.push({ branch, via, given });
    }
    return branch;
  }

  /** Two parents that share a child must still agree about its inputs after the perturbations. */
  #checkAgreement(graph: Graph, problems: Problem[]): void {
    const isHandedOn = ({ field }: { field: Field }) =>
      field.declaration.recipe.kind.input === "local";
    if (!this.#reuses.length || ![...graph.overrides.values()].some(isHandedOn)) return;
    const identities = new Identities(this.#givenTo, { graph });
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
