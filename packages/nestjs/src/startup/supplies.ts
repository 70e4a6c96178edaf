// What one container takes from Nest, and when.
import type { Injector } from "@nestjs/core/injector/injector.js";
import {
  SINGLETON,
  type ConfigState,
  type Graph,
  type Node,
  type Problem,
} from "../../../core/src/internal.js";
import { cached } from "../cached.js";
import { DeclaredGraph } from "../nest/nest-graph.js";
import { isOptional, isProvided } from "../provided.js";
import { holdersAmong, type Member } from "./members.js";
import { Supply } from "./supply.js";

/** The nodes that each build of a field makes anew, and the first ones past those. */
export const madeWith = (graph: Graph, id: number): Set<number> =>
  graph.reach([id], ({ life, kind, deps }) => (life === SINGLETON || kind.isLazy ? [] : deps));

const ignore = () => {};

export class Supplies {
  /** By the id of the node. */
  readonly byId = new Map<number, Supply>();
  #graph: Graph;
  readonly #ready = new Map<number, Promise<unknown>>();
  readonly #requests: Promise<unknown>[] = [];

  /** Puts a supply in place of each `provided`, and of each field that a test has overridden under `withConfig`. */
  constructor({ graph, plan }: ConfigState, members: readonly Member[], injector: Injector) {
    this.#graph = graph;
    const replace = (id: number, supply: Supply) => {
      this.byId.set(id, supply);
      if (id < graph.base.length) graph.overrides.set(id, supply.node);
      else graph.added[id - graph.base.length] = supply.node;
    };
    const declared = new DeclaredGraph();
    for (const member of members.filter(({ definition }) => definition.isOwn))
      for (const { field, token, rest } of member.overridden.values()) {
        if (rest.length || this.byId.has(field.id)) continue;
        const supply = new Supply(graph.node(field.id), token, false);
        supply.connect([member], injector, declared);
        replace(field.id, supply);
      }
    for (const id of graph.reach(plan.fieldIds, ({ deps }) => deps)) {
      const node = graph.node(id);
      if (isProvided(node) && !this.byId.has(id))
        replace(id, new Supply(node, node.target, isOptional(node)));
    }
    this.connect(members, injector);
  }

  /** The container's graph lacks the modules that `when` has turned off. */
  keepTo(graph: Graph): void {
    this.#graph = graph;
    for (const [id, { node }] of this.byId) if (graph.node(id) !== node) this.byId.delete(id);
  }

  /** Gives a module to each supply that has no provider yet, and that the members' configs hold. */
  connect(members: readonly Member[], injector: Injector): void {
    if (!this.byId.size) return;
    const holders = holdersAmong(members);
    const declared = new DeclaredGraph();
    for (const supply of this.byId.values()) {
      const nearest = holders.get(supply.node.field.owner);
      const isLate = !!supply.member && nearest?.[0].definition.isOwn;
      if (!nearest || !(supply.isMissing || isLate)) continue;
      supply.connect(nearest, injector, declared);
      this.#ready.clear();
    }
  }

  /** Those that some nodes need, as perturbed: to be built, or also later through `lazy`. */
  below(ids: readonly number[], when: "first" | "ever"): Supply[] {
    if (!this.byId.size) return [];
    const reached = this.#graph.reach(ids, ({ kind, deps }, id) =>
      this.byId.has(id) || (kind.isLazy && when === "first") ? [] : deps,
    );
    return [...reached].flatMap((id) => this.byId.get(id) ?? []);
  }

  /** Settles when Nest has given all that one build of a node takes, but for what it hands to that build. */
  readyFor(
    id: number,
    handed: readonly Supply[] = [],
    consumer?: Node,
  ): Promise<unknown> | undefined {
    const node = this.#graph.node(id);
    const supply = this.byId.get(id);
    if (supply) return handed.includes(supply) ? undefined : supply.requestFor(consumer);
    if (node.kind.isLazy || !this.byId.size) return undefined;
    const all = async (skipped: readonly Supply[]): Promise<unknown> => {
      const user = node.kind.makes ? node : consumer;
      // In a new turn, so that no depth overflows the call stack.
      await Promise.resolve();
      return Promise.all(node.deps.flatMap((dep) => this.readyFor(dep, skipped, user) ?? []));
    };
    return node.life === SINGLETON ? cached(this.#ready, id, () => all([])) : all(handed);
  }

  /** Asks for what may be read later, through `lazy` or the container itself. */
  requestRest(fieldIds: readonly number[], handed: ReadonlySet<Supply>): void {
    if (!this.byId.size) return;
    const reached = [
      ...this.#graph.reach(fieldIds, ({ deps }, id) => (this.byId.has(id) ? [] : deps)),
    ];
    const singletons = reached.filter((id) => this.#graph.node(id).life === SINGLETON);
    const supplies = reached.flatMap((id) => this.byId.get(id) ?? []);
    const rest = Promise.all(singletons.flatMap((id) => this.readyFor(id) ?? [])).then(() =>
      Promise.all(supplies.filter((each) => !handed.has(each)).map((each) => each.request())),
    );
    // Nest reports a provider that fails.
    rest.catch(ignore);
    this.#requests.push(rest);
  }

  get arrived(): Promise<unknown> {
    return Promise.all(this.#requests);
  }

  /** Why Nest cannot give what these fields take. `mayBeScoped` are those that it hands to each build. */
  async problems(
    fieldIds: readonly number[],
    mayBeScoped: ReadonlySet<Supply>,
  ): Promise<Problem[]> {
    const used = this.below(fieldIds, "ever");
    const kept = [...this.#graph.reach(fieldIds, ({ deps }) => deps)].filter((id) => {
      const { life, kind } = this.#graph.node(id);
      return !this.byId.has(id) && (life === SINGLETON || kind.isLazy);
    });
    const outlived = new Set(this.below(kept, "ever"));
    const unknown = used.filter(({ source }) => !source);
    await Promise.all(unknown.map((supply) => supply.request()));
    return [
      ...unknown.filter((each) => each.isMissing && !each.isOptional).map((each) => each.missing),
      ...used
        .filter((each) => each.isRequestScoped && (outlived.has(each) || !mayBeScoped.has(each)))
        .map((each) => each.outlived),
    ];
  }
}
