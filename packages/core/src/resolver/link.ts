import { fail, problem, problemsOf, type Problem } from "../errors.js";
import { isInput, type Recipe } from "../specs/recipe.js";
import { identity } from "../specs/values.js";
import { follow, isChild, noSuchField, type Branch, type Field } from "./fields.js";
import {
  constantNode,
  INHERITED,
  makeNode,
  NO_SLOT,
  SCOPED,
  SINGLETON,
  TRANSIENT,
  type Graph,
  type Node,
} from "./graph.js";
import { FROM_SELECTOR, Reference } from "./refs.js";
import { classify } from "./targets.js";
import { Call, Constant, type Part, type Plain, type Template } from "./template.js";

/** The target of a `gather` node. Its source lets two such steps be compared. */
export interface Step {
  readonly source: Template | readonly string[];
}

/** Reads on into a built object. The cast: the compiler has checked the path. */
export const memberAt = (made: unknown, path: readonly string[]): unknown =>
  path.reduce((object, key) => (object as Plain)[key], made);

const memberReader = (path: readonly string[]) => (values: unknown[]) => memberAt(values[0], path);

/** The field that a ref starts from and the members past it, or what is wrong with the ref. */
export function destinationOf(
  reference: Reference,
  scope: Branch,
  root: Branch,
  serial?: number,
): { field: Field; rest: readonly string[] } | Problem {
  const { origin, path } = reference;
  if (origin && origin !== serial) {
    return problem("WIRING", "", `${reference.text} is a ref of another config. Use (c) => c.….`);
  }
  const { branch, field, rest } = follow(origin ? root : scope, path);
  if (!field && path.length) return noSuchField("UNKNOWN_FIELD", branch, rest[0]);
  if (field && !field.child) return { field, rest };
  return problem("WIRING", "", `${reference.text} is a config. Refer to one of its fields.`);
}

function checkOptions({ kind, options, isAsync }: Recipe): void {
  if (options.init && !isAsync) fail("WIRING", "", `init is awaited, so it needs ${kind}.async.`);
  if (options.dispose && kind === "prototype") {
    fail(
      "WIRING",
      "",
      "a prototype belongs to its receiver. To dispose it, make it scoped or a singleton.",
    );
  }
}

/** Turns traced specs into the nodes of a graph. It gathers problems and does not throw. */
export class Linker {
  /** An inner spec that stands twice in one selector is one node. */
  readonly #inner = new Map<Call, number>();

  constructor(
    readonly graph: Graph,
    readonly root: Branch,
    readonly problems: Problem[],
    /** The config whose refs are valid here. */
    readonly serial?: number,
  ) {}

  /** `scope` is the config that the selector's `c` stands for. */
  field(call: Call, field: Field, scope = field.owner): Node {
    if (this.#inner.size) this.#inner.clear();
    return this.#node(call, field, scope);
  }

  #node({ recipe, args, isSpread, paths }: Call, field: Field, scope: Branch): Node {
    const { kind } = recipe;
    if (kind === "value" && !isSpread) {
      const [first] = args;
      return constantNode(first instanceof Constant ? first.value : undefined, field, recipe);
    }
    const deps = (paths ?? args).map((arg) => this.#id(arg, field, scope));
    try {
      if (isInput(kind) || kind === "child")
        fail("WIRING", "", `${kind}() can only be a decorator.`);
      if (kind === "wrap")
        fail("WIRING", "", "wrap() can only be assigned to a field of a config.");
      if (kind === "select" || kind === "lazy") {
        if (isSpread) fail("WIRING", "", `${kind}() takes a ref first.`);
        return makeNode(
          kind,
          kind === "lazy" ? TRANSIENT : INHERITED,
          recipe.target,
          deps,
          field,
          recipe,
        );
      }
      const isAlias = kind === "forward" || kind === "value";
      if (isAlias && !isSpread) return makeNode("alias", INHERITED, undefined, deps, field, recipe);
      checkOptions(recipe);
      const { op, target } = classify(isAlias ? identity : recipe.target);
      const life = kind.startsWith("singleton")
        ? SINGLETON
        : kind === "scoped"
          ? SCOPED
          : TRANSIENT;
      const slot = life === SCOPED ? this.graph.slotCount++ : NO_SLOT;
      if (!isSpread) return makeNode(op, life, target, deps, field, recipe, slot);
      const spread = (list: unknown[]) => (op === "new" ? new target(...list) : target(...list));
      return makeNode("call", life, spread, deps, field, recipe, slot);
    } catch (thrown) {
      this.problems.push(...problemsOf(thrown, field.address));
      // Its edges stay, so that the same report can still show a cycle through it.
      return makeNode("alias", INHERITED, undefined, deps, field, recipe);
    }
  }

  #id(part: Part | string, field: Field, scope: Branch): number {
    if (typeof part === "string") {
      const sibling = scope.fields.get(part);
      if (sibling && !sibling.child) return sibling.id;
      part = new Reference(part.split("."), FROM_SELECTOR);
    }
    if (part instanceof Reference) return this.#reference(part, field, scope);
    if (part instanceof Constant) return this.graph.add(constantNode(part.value, field));
    if (!(part instanceof Call)) return this.#template(part, field, scope);
    const id = this.#inner.get(part) ?? this.graph.add(this.#node(part, field, scope));
    this.#inner.set(part, id);
    return id;
  }

  #reference(reference: Reference, field: Field, scope: Branch): number {
    const to = destinationOf(reference, scope, this.root, this.serial);
    if ("code" in to) {
      this.problems.push({ ...to, address: field.address });
      return this.graph.add(constantNode(undefined, field));
    }
    // Past a child config that failed to load, which is reported already.
    if (!to.rest.length || isChild(to.field)) return to.field.id;
    return this.#step(to.rest, memberReader(to.rest), [to.field.id], field);
  }

  #template(template: Template, field: Field, scope: Branch): number {
    const wires = template.wires().map((wire) => this.#id(wire, field, scope));
    return this.#step(template, (values) => template.fill(values.reverse()), wires, field);
  }

  #step(
    source: Step["source"],
    make: (values: unknown[]) => unknown,
    deps: number[],
    field: Field,
  ) {
    return this.graph.add(
      makeNode("gather", TRANSIENT, Object.assign(make, { source }), deps, field),
    );
  }
}
