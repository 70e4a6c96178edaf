import {
  arrows,
  CONSTANT,
  constantNode,
  containerFor,
  Control,
  forwardChain,
  INHERITED,
  Node,
  problem,
  report,
  selectFields,
  selectionOf,
  shortestRoute,
  SINGLETON,
  type Config,
  type ConfigState,
  type Container,
  type Field,
  type Graph,
  type Problem,
} from "../../core/src/internal.js";

/** Whether a container has one object for this node. */
function isSingleton(graph: Graph, id: number): boolean {
  const steps = new Set([id]);
  for (const step of steps) {
    const { life, deps } = graph.node(step);
    if (life === INHERITED) for (const dep of deps) steps.add(dep);
    else if (life !== SINGLETON) return false;
  }
  return true;
}

/** A node that gets its object from the shared container when a case first needs it. */
function borrowing(shared: Container<Config>, node: Node): Node {
  const { address } = node.field;
  const make = () => (node.isAsync ? shared.resolve(address) : shared.get(address));
  // A kind that does not say that it `makes` its object is not the one to dispose it.
  const borrowed = new Node({ name: "shared", life: SINGLETON, make }, node.field);
  borrowed.isAsync = node.isAsync;
  return borrowed;
}

/** The fields that are built once for all cases, with the singletons that they are built from. */
export class SharedFields {
  readonly #base: ConfigState;
  readonly #fields: Field[];
  #container: Container<Config> | undefined;
  /** By field id. */
  readonly #overrides = new Map<number, Node>();
  /** By node id; also those of inner specs, which have no field to override. */
  readonly #objects = new Map<number, unknown>();

  /** `share` is a list of whatever `container.resolve` takes. */
  constructor(base: ConfigState, share: readonly unknown[]) {
    this.#base = base;
    const ids = new Set(
      share.flatMap((wanted) => selectionOf(base, wanted).picks.map(({ field }) => field.id)),
    );
    // Sharing a forward shares its target, or a case that read the target would build it again.
    for (const id of ids) {
      for (const { field } of forwardChain(base.graph, id)) ids.add(field.id);
    }
    this.#fields = [...ids].map((id) => base.plan.fields[id]);
  }

  /** `varied` holds the ids of the fields that any case changes. */
  problems(varied: ReadonlySet<number>): Problem[] {
    const { graph } = this.#base;
    return this.#fields.flatMap(({ id, address }) => {
      const route = varied.has(id)
        ? [id]
        : shortestRoute(
            id,
            (at) => graph.node(at).deps,
            (at) => varied.has(at),
          );
      const message = `cannot be shared, as it depends on a varied field (${arrows(graph.addresses(route))}). Share what it needs instead, or do not vary that.`;
      return route.length ? [problem("WIRING", address, message)] : [];
    });
  }

  async build(): Promise<void> {
    if (!this.#fields.length) return;
    const container = (this.#container = containerFor<Config>(this.#base.clone()));
    const control = new Control(container);
    const bound = this.#fields.filter((field) => control.usesCurrent(field));
    const message =
      "cannot be shared, as it uses current(), which would not see a case's scopes. Share what it needs instead.";
    if (bound.length) throw report(bound.map(({ address }) => problem("WIRING", address, message)));
    await control.resolve(
      selectFields(this.#fields, (values) =>
        this.#fields.forEach((field, at) => this.#keep(field, values[at])),
      ),
    );
    this.#keepIngredients(container);
  }

  #keep(field: Field, value: unknown): void {
    this.#overrides.set(field.id, constantNode(value, field, field.declaration.recipe));
    this.#objects.set(field.id, value);
  }

  #keepIngredients(container: Container<Config>): void {
    const { graph, plan } = this.#base;
    const control = new Control(container);
    // By node id: whether a lazy argument leads there, so that it may yet be built.
    const reached = new Map(this.#fields.map(({ id }) => [id, false]));
    for (const [id, isLazy] of reached) {
      const node = graph.node(id);
      const isField = id < plan.fields.length;
      const isMade =
        node.kind !== CONSTANT && (node.life !== INHERITED || node.kind.passes === "wrapped");
      if (isMade && !this.#overrides.has(id) && isSingleton(graph, id)) {
        const built = control.singletonAt(id);
        if (built) {
          if (isField) this.#keep(node.field, built.value);
          else this.#objects.set(id, built.value);
        } else if (!isLazy) {
          continue; // under a branch that a select did not take
        } else if (isField) {
          this.#overrides.set(id, borrowing(container, node));
        }
      }
      const leadsLazily = isLazy || !!node.kind.isLazy;
      for (const dep of node.deps) {
        // A node that turns out to be lazy too is visited again.
        if (leadsLazily && reached.get(dep) === false) reached.delete(dep);
        if (!reached.has(dep)) reached.set(dep, leadsLazily);
      }
    }
  }

  /** A container for one case, which has the shared objects and does not dispose them. */
  containerFor<C>(state: ConfigState): Container<C> {
    for (const [id, node] of this.#overrides) state.graph.overrides.set(id, node);
    const container = containerFor<C>(state);
    const control = new Control(container);
    for (const [id, made] of this.#objects) control.lend(id, made);
    return container;
  }

  async dispose(): Promise<void> {
    await this.#container?.dispose();
  }
}
