import { CONSTANT, HANDED_ON } from "../../graph/basic-kinds.js";
import { follow, type Branch, type Field } from "../../graph/fields.js";
import type { Graph } from "../../graph/graph.js";
import { cached } from "../../objects.js";
import { inputKeyOf } from "../../planning/inputs.js";
import { Reference } from "../../selectors/refs.js";
import { isSchema } from "../../specs/input-types.js";
import type { FirstAlike } from "./alike.js";
import type { Given, Written } from "./given.js";

interface Context {
  /** Opens a child that a ref leads through, ahead of its turn. */
  readonly open?: (field: Field) => Branch | undefined;
  /** A perturbed local input counts as what it was perturbed to. */
  readonly graph?: Graph;
  /** The fields of configs that are alike count as the same. */
  readonly firstAlike?: FirstAlike;
}

/**
 * Gives each local input a number. Two get the same number only if they are certain to have the same
 * value.
 */
export class Identities {
  readonly #numbers = new Map<unknown, number>();
  // Compound keys are numbered too, or they would double in length with each level of diamonds.
  readonly #compounds = new Map<string, object>();
  readonly #ofInputs = new Map<Field, number>();

  constructor(
    readonly givenTo: ReadonlyMap<Branch, ReadonlyMap<string, Given>>,
    readonly context: Context,
  ) {}

  ofValue(value: unknown): number {
    return cached(this.#numbers, value, () => this.#numbers.size);
  }

  #ofCompound(...key: unknown[]): number {
    return this.ofValue(cached(this.#compounds, JSON.stringify(key), () => key));
  }

  /** What `writer` wrote for an input. */
  of(written: Written, writer: Branch): number {
    if ("fixed" in written) return this.ofValue(written.fixed);
    if ("made" in written) {
      const maker = this.context.firstAlike?.(writer) ?? writer;
      return this.#ofCompound(this.ofValue(maker), written.made);
    }
    if (written instanceof Reference) {
      const { branch, field, rest } = follow(writer, written.path, this.context.open);
      const start = field ? this.#ofField(field) : this.ofValue(branch);
      return rest.length ? this.#ofCompound(start, rest) : start;
    }
    const entries = [...written.entries].map(([key, inner]) => [
      this.ofValue(key),
      this.of(inner, writer),
    ]);
    return this.#ofCompound(written.isArray, entries.sort());
  }

  /** A local input that is handed on is still the same input, unless a schema may have changed it. */
  #ofField(field: Field): number {
    const { owner, declaration } = field;
    const { name, recipe, rules, fallback } = declaration;
    const { parent } = owner;
    if (recipe.kind.input !== "local" || !parent || isSchema(rules?.type) || inputKeyOf(field)) {
      return this.ofValue(this.context.firstAlike?.(owner).fields.get(name) ?? field);
    }
    return cached(this.#ofInputs, field, () => {
      // Should inputs refer to each other in a ring, this ends it.
      this.#ofInputs.set(field, this.ofValue(field));
      const perturbed = this.context.graph?.overrides.get(field.id);
      if (perturbed?.kind === CONSTANT) return this.ofValue(perturbed.target);
      const source =
        perturbed?.kind === HANDED_ON && this.context.graph?.node(perturbed.needs[0]).field;
      if (source && source !== field) return this.#ofField(source);
      if (perturbed) return this.ofValue(field);
      const given = this.givenTo.get(owner)?.get(name);
      return given ? this.of(given.written, parent) : this.ofValue(fallback?.value);
    });
  }
}
