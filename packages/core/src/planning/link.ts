import { problem, problemsOf, refuse, type Problem } from "../errors.js";
import { constantNode, HANDED_ON, MEMBER } from "../graph/basic-kinds.js";
import { follow, isChild, noSuchField, type Branch, type Field } from "../graph/fields.js";
import type { Graph } from "../graph/graph.js";
import { Node } from "../graph/node.js";
import { isObject } from "../objects.js";
import { ArgumentAssembler, type Fill, type Read } from "../selectors/assembler.js";
import { asList, cOf, FROM_SELECTOR, isWholeList, Reference } from "../selectors/refs.js";
import { TracedCall, isDeferredAt } from "../selectors/tracer.js";
import { REF, type Literal } from "../source/selectors.js";
import { SCOPED, type Kind } from "../specs/kind.js";
import { warnOfSpecOptions, type Recipe } from "../specs/recipe.js";
import { isClass } from "../specs/targets.js";
import type { Check } from "./tree.js";
import { valueIfKnown } from "./value-if-known.js";

const STEP: Read = { value: -1 };

/** How a kind's spec becomes a node. */
export interface LinkHooks extends Kind {
  /** Makes a field's node, for a kind that can only be a field. */
  declare?(field: Field, linker: Linker): Node;
  /** Makes the node that takes the place of `old`, for a kind that can only be a perturbation. */
  decorate?(recipe: Recipe, old: Node, linker: Linker): Node;
  /** Checks and completes a node whose arguments are linked. `scope` is the config that its `c` stands for. */
  link?(node: Node, call: TracedCall, linker: Linker, scope: Branch): void;
}

/** Where a spec stands. */
interface Place {
  /** The field that it is, or is part of. */
  readonly field: Field;
  /** The config that its `c` stands for. */
  readonly scope: Branch;
}

/** `(c) => c.db` for `(c) => [c.db]` is refused early, where the field's value or class shows it. */
function refuseIfNoList({ parts: [{ wiring }] }: TracedCall, { scope }: Place): void {
  if (!(wiring instanceof Reference) || wiring.origin) return;
  const { field, rest } = follow(scope, wiring.path);
  if (!field || rest.length) return;
  const { fallback, recipe } = field.declaration;
  const { target } = recipe;
  if (fallback) asList(fallback.value);
  else if (isObject(target) && isClass(target)) asList(Reflect.get(target, "prototype"));
}

/** Turns traced specs into the nodes of a graph. It gathers problems and does not throw. */
export class Linker {
  /** An inner spec that stands twice in one selector is one node. */
  #inner: Map<TracedCall, number> | undefined;
  readonly #literals = new Map<string, ArgumentAssembler>();
  /** The fields at the dotted paths that one config's selectors have named. */
  #fieldIds = new Map<string, number>();
  #pathsScope: Branch | undefined;

  constructor(
    readonly graph: Graph,
    readonly root: Branch,
    readonly problems: Problem[],
    /** What `getContainer` will check. Only a plan has these. */
    readonly checks: Check[] = [],
    /** The config whose refs are valid here. */
    readonly serial?: number,
  ) {}

  /** The node for a spec that is a whole field. */
  field(call: TracedCall, field: Field): Node {
    this.#inner = undefined;
    return this.node(call, { field, scope: field.owner });
  }

  node(call: TracedCall, place: Place): Node {
    const { recipe, literal } = call;
    const kind: LinkHooks = recipe.kind;
    const { field } = place;
    const node = new Node(kind, field, recipe, recipe.target);
    if (literal) this.#linkLiteral(node, call, literal, place);
    else if (recipe.args) this.#linkTraced(node, call, place);
    try {
      if (kind.declare) refuse(`${kind.name}() can only be a decorator, or a field's initialiser.`);
      if (kind.decorate) refuse(`${kind.name}() can only be assigned to a field of a config.`);
      if (isWholeList(call.args)) refuseIfNoList(call, place);
      warnOfSpecOptions(recipe, field.address);
      kind.link?.(node, call, this, place.scope);
    } catch (thrown) {
      this.problems.push(...problemsOf(thrown, field.address));
      // Its edges stay, so that the same report can still show a cycle through it.
      return new Node(HANDED_ON, field, recipe).takes(node.deps);
    }
    if (node.life === SCOPED) node.slot = this.graph.slotCount++;
    return node;
  }

  #linkLiteral(node: Node, call: TracedCall, { paths, form, body }: Literal, place: Place): void {
    if (place.scope !== this.#pathsScope) {
      this.#pathsScope = place.scope;
      this.#fieldIds = new Map();
    }
    const ids = new Array<number>(paths.length);
    for (let at = 0; at < paths.length; at++) ids[at] = this.#idOfPath(paths[at], place);
    node.takes(ids);
    const { selector } = node.kind;
    if (form === (selector ? "ref" : "list")) return;
    // Literals that differ only in their refs give the same arguments, so one of them serves for all.
    const shape = `${selector}${body.replace(REF, "#")}`;
    node.assembler = this.#literals.get(shape);
    if (node.assembler) return;
    const reads = paths.flatMap((path, value): Read[] => [
      ...path
        .split(".")
        .slice(1)
        .map(() => STEP),
      { value },
    ]);
    this.#literals.set(shape, (node.assembler = new ArgumentAssembler(call, reads)));
  }

  #idOfPath(path: string, place: Place): number {
    const sibling = place.scope.fields.get(path);
    if (sibling && !sibling.child) return sibling.id;
    const id = this.#fieldIds.get(path) ?? this.#idAt(path.split("."), FROM_SELECTOR, place);
    if (id < this.graph.fieldCount) this.#fieldIds.set(path, id);
    return id;
  }

  #linkTraced(node: Node, call: TracedCall, place: Place): void {
    const { graph } = this;
    const needs: number[] = [];
    const reads: Read[] = [];
    const valueOf = new Map<Reference, number>();
    for (const reference of call.reads) {
      if (reference.origin) continue;
      const built = this.#builtFirst(reference, place);
      // At the build, the selector reads this member from the real object, so there is no read to answer.
      if (built && built.start !== reference) continue;
      const standIn = built ? undefined : valueIfKnown(reference, call, place.field, place.scope);
      const id = built?.id ?? (standIn && graph.add(standIn));
      const value = id === undefined ? -1 : needs.push(id) - 1;
      valueOf.set(reference, value);
      reads.push({ reference, value });
    }

    const c = call.opaque.length ? cOf(place.field.address) : undefined;
    const assembler = new ArgumentAssembler(call, reads, c);
    const sources = call.parts.map(({ wiring }) =>
      wiring instanceof TracedCall ? this.#innerId(wiring, place) : this.idOf(wiring, place),
    );
    let isFixed = call.parts.length === call.args.length;
    const fills = call.parts.map(({ wiring, position }, index): Fill => {
      const id = sources[index];
      const isPerRun = wiring instanceof TracedCall && graph.node(id).isPerRun;
      if (isPerRun || position < 0) isFixed = false;
      if (isDeferredAt(call, position)) return { do: "defer" };
      if (isPerRun) return { do: "build", inner: assembler.inner.push(id) - 1 };
      const built = wiring instanceof Reference && this.#builtFirst(wiring, place);
      if (!built) return { do: "put", value: needs.push(id) - 1 };
      isFixed = false;
      if (!built.rest.length) return undefined;
      const value = valueOf.get(built.start) ?? needs.push(built.id) - 1;
      return { do: "bind", value, path: built.rest };
    });
    if (fills.some(Boolean)) assembler.fills = fills;
    node.needs = needs;
    node.sources = sources;
    node.deps = [...new Set([...needs, ...sources])];
    // A helper that was given nothing but refs has no code of the user's to run again.
    if (!isFixed || node.kind.selector !== "own") node.assembler = assembler;
  }

  /**
   * For a ref such as `c.db.url`: the read of `c.db` and the rest of the path, if `db` is built before
   * the selector runs.
   */
  #builtFirst(reference: Reference, { scope }: Place) {
    const { field, rest } = follow(scope, reference.path);
    if (reference.origin || !field || isChild(field)) return undefined;
    const start = rest.reduce((step) => step.parent ?? step, reference);
    return start.isEager ? { start, id: field.id, rest } : undefined;
  }

  #innerId(call: TracedCall, place: Place): number {
    let id = this.#inner?.get(call);
    if (id === undefined) {
      const node = this.node(call, place);
      // Only a helper that was given nothing but refs is certain to be the same at each run.
      node.isPerRun = call.recipe.kind.selector !== "own" || !!node.assembler;
      (this.#inner ??= new Map()).set(call, (id = this.graph.add(node)));
    }
    return id;
  }

  /** The node that gives a ref's value. */
  idOf({ path, origin }: Reference, place: Place): number {
    return this.#idAt(path, origin, place);
  }

  #idAt(path: readonly string[], origin: number, { field, scope }: Place): number {
    const { branch, field: to, rest } = follow(origin ? this.root : scope, path);
    const isForeign = origin && origin !== this.serial;
    if (to && !to.child && !isForeign) {
      // A path that goes on past a child here means that the child failed to load, which is reported already.
      if (!rest.length || isChild(to)) return to.id;
      return this.graph.add(new Node(MEMBER, field, undefined, rest).takes([to.id]));
    }
    const text = [origin ? "config" : "c", ...path].join(".");
    const found = isForeign
      ? problem("WIRING", "", `${text} is a ref of another config. Use (c) => c.….`)
      : !to && path.length
        ? noSuchField("UNKNOWN_FIELD", branch, rest[0])
        : problem("WIRING", "", `${text} is a config. Refer to one of its fields.`);
    this.problems.push({ ...found, address: field.address || found.address });
    return this.graph.add(constantNode(undefined, field));
  }
}
