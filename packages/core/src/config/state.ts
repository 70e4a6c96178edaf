import { problem, report, type Problem } from "../errors.js";
import { analyse, stillHolds, type Analysis } from "../graph/analysis.js";
import { constantNode } from "../graph/basic-kinds.js";
import type { Field } from "../graph/fields.js";
import { Graph } from "../graph/graph.js";
import { cached } from "../objects.js";
import { accept, missingInput } from "../planning/inputs.js";
import { placesOf } from "../planning/places.js";
import type { Plan } from "../planning/plan.js";
import type { Reference } from "../selectors/refs.js";
import { didYouMean } from "../suggest.js";

export type InputValues = Readonly<Record<string, unknown>>;

export const NO_INPUTS: InputValues = {};

let serials = 0;

/** A config: a plan with inputs and perturbations. Users hold it through drafts. */
export class ConfigState {
  /** Ties a ref to its config without giving the ref a way to the config's secrets. */
  readonly serial = ++serials;
  /** By branch index. It starts with room for the root, which spares it from growing. */
  readonly drafts: unknown[] = [undefined];
  /** As they were given, before any schema parsed them. */
  inputs = NO_INPUTS;
  isFrozen = false;
  /** For tests and tools: a missing input is an error only once something reads it. */
  isLenient = true;
  /** Says how to give an input that a build misses. Whoever read the inputs knows that best. */
  askFor = missingInput;
  /** The refs that were read from its drafts, outside any selector. */
  refsGiven: Reference[] | undefined = undefined;
  /** The code of a perturbation is running in a container, where a ref is of no use. */
  isBuilding = false;
  /** Kept once the config is frozen and found sound. */
  analysis: Analysis | undefined = undefined;
  /** Kept with it: what its containers build from, which is `graph` without the modules that are off. */
  activeGraph: Graph | undefined = undefined;

  constructor(
    readonly plan: Plan,
    readonly graph = new Graph(plan.nodes, plan.fields.length, plan.slotCount),
  ) {}

  get title(): string {
    return this.plan.root.type.name || "the config";
  }

  /** Sets the inputs and gives their problems. */
  takeInputs(given: InputValues | undefined): Problem[] {
    const { inputs, switches } = this.plan;
    const problems: Problem[] = [];
    if (given) this.inputs = { ...given };
    inputs.forEach((fields, name) => {
      const isGiven = Object.hasOwn(this.inputs, name);
      let value: unknown;
      let judgedFor: object | undefined;
      for (const field of fields) {
        const { recipe, fallback } = field.declaration;
        // A perturbation may still turn its module off, so `check` asks for it.
        if (!isGiven && switches?.switchOf(field)) continue;
        // One class used twice has one input: judge and report it once.
        if (recipe !== judgedFor) {
          if (isGiven) value = accept(field, this.inputs[name], problems);
          else if (!fallback && !this.isLenient && !recipe.options.onDemand)
            problems.push(missingInput(field));
          judgedFor = recipe;
        }
        if (isGiven) this.graph.overrides.set(field.id, constantNode(value, field, recipe));
      }
    });
    for (const name in given) {
      if (inputs.has(name)) continue;
      const hint = didYouMean(name, inputs.keys()) || " To change another field, perturb it.";
      problems.push(problem("INPUT", name, `no config declares this global input.${hint}`));
    }
    return problems;
  }

  /** The analysis of the graph as it now stands, with everything that a perturbation could fix. */
  check(): { analysis: Analysis; problems: Problem[]; activeGraph: Graph } {
    const { plan, graph } = this;
    let { analysis } = plan;
    if (!stillHolds(analysis, graph)) {
      analysis = analyse(graph, plan.fieldIds);
      // A scope's name stays valid when its fields are perturbed away.
      for (const name of plan.analysis.outerScopes.keys()) {
        cached(analysis.outerScopes, name, () => new Set());
      }
    }
    const problems = [...analysis.problems];
    for (const check of plan.checks) check(graph, problems);
    return { analysis, problems, activeGraph: plan.switches?.apply(this, problems) ?? graph };
  }

  /** An input that was given overrides its field too, but keeps the field's recipe. */
  isPerturbed({ id, declaration }: Field): boolean {
    const override = this.graph.overrides.get(id);
    return !!override && override.recipe !== declaration.recipe;
  }

  /** An unfrozen copy. */
  clone(): ConfigState {
    const copy = new ConfigState(this.plan, this.graph.clone());
    copy.inputs = this.inputs;
    copy.isLenient = this.isLenient;
    copy.askFor = this.askFor;
    copy.refsGiven = this.refsGiven?.filter(({ isUsed }) => !isUsed);
    return copy;
  }

  throwIfAny(problems: readonly Problem[]): void {
    if (problems.length) throw report(problems, this.title, placesOf(this.plan.root, problems));
  }
}
