// Nest does not inject into an exposed field's provider, and the container does not see past a
// `provided`. This tells each what the other knows, so that both start and stop things in order.
import { ModuleRef } from "@nestjs/core";
import type { Graph } from "../../../core/src/internal.js";
import { cached } from "../cached.js";
import { listInOrder, type Need } from "../nest/module-order.js";
import { injectedBelow, injectedInto, type Wrapper } from "../nest/nest-graph.js";
import { fixLevel, levelOf } from "../nest/wrappers.js";
import type { Member } from "./members.js";
import type { Supplies } from "./supplies.js";
import type { Supply } from "./supply.js";

export class Needs {
  /** By the id of an exposed field, and the other way. */
  readonly #providers = new Map<number, Wrapper[]>();
  readonly #ids = new Map<Wrapper, number>();
  readonly #levels = new Map<number, number>();

  constructor(
    private readonly graph: Graph,
    private readonly supplies: Supplies,
  ) {}

  add(provider: Wrapper, id: number): void {
    cached(this.#providers, id, () => []).push(provider);
    this.#ids.set(provider, id);
    fixLevel(provider, () => this.#levels.get(id) ?? 1);
  }

  isExposed(id: number): boolean {
    return this.#providers.has(id);
  }

  /** The first exposed fields and supplies on each way down from a field, short of any `lazy`. */
  #nearest(start: number): { fields: number[]; supplies: Supply[] } {
    const { byId } = this.supplies;
    const isEnd = (id: number) => byId.has(id) || (id !== start && this.isExposed(id));
    const reached = [
      ...this.graph.reach([start], ({ kind, deps }, id) => (isEnd(id) || kind.isLazy ? [] : deps)),
    ];
    return {
      fields: reached.filter((id) => isEnd(id) && !byId.has(id)),
      supplies: reached.flatMap((id) => byId.get(id) ?? []),
    };
  }

  /** Once Nest has supplied a field, and before Nest reads its level for those that inject it. */
  fixLevelOf(id: number): number {
    return cached(this.#levels, id, () => {
      const { fields, supplies } = this.#nearest(id);
      const sources = supplies.flatMap(({ source }) => source ?? []);
      return (
        1 + Math.max(0, ...fields.map((each) => this.fixLevelOf(each)), ...sources.map(levelOf))
      );
    });
  }

  /**
   * A config's providers come first in their module, in the order of its fields. If one needs a
   * provider that was left in the module's list, their old order is lost, so dependencies go first.
   */
  orderWithin({ module, exposed }: Member): void {
    const needsOf = (provider: Wrapper): Wrapper[] => {
      const id = this.#ids.get(provider);
      if (id === undefined) return injectedInto(provider);
      const { fields, supplies } = this.#nearest(id);
      return [
        ...fields.flatMap((each) => this.#providers.get(each) ?? []),
        ...supplies.flatMap(({ source }) => source ?? []),
      ];
    };
    const isLeft = (each: Wrapper) =>
      each.host === module && !exposed.has(each) && each.token !== ModuleRef;
    if ([...exposed.keys()].flatMap(needsOf).some(isLeft)) listInOrder(module, needsOf);
  }

  /** Between modules, those that Nest may have no import for. What `withConfig` is provided keeps Nest's own order. */
  betweenModules(): Need[] {
    // An alias has no hooks, so its module need not wait, or be waited for.
    const modulesOf = (id: number) =>
      (this.#providers.get(id) ?? []).flatMap(({ isAlias, host }) => (!isAlias && host) || []);
    return [...this.#providers.keys()].flatMap((id) => {
      const { fields, supplies } = this.#nearest(id);
      const seen = new Set(fields);
      for (const each of seen)
        if (!modulesOf(each).length) this.#nearest(each).fields.forEach((next) => seen.add(next));
      const needed = [
        ...[...seen].flatMap(modulesOf),
        ...supplies.flatMap(
          ({ member, source }) => (!member?.definition.isOwn && source?.host) || [],
        ),
      ];
      return modulesOf(id).flatMap((user) => needed.map((each): Need => [user, each]));
    });
  }

  /** Once Nest has built its providers: a field is disposed before those that its `provided` lead to. */
  orderDisposal(): void {
    const below = new Map<Wrapper, number[]>();
    for (const { node, source } of this.supplies.byId.values()) {
      if (!source) continue;
      node.deps = cached(below, source, () =>
        [source, ...injectedBelow(source).keys()].flatMap((each) => this.#ids.get(each) ?? []),
      );
    }
  }
}
