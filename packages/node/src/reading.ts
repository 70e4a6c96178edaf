// The inputs of a config as its sources give them, and the one report of all that is wrong.
import {
  about,
  accept,
  ConfigState,
  inputKeyOf,
  missingInput,
  problem,
  report,
  requestOf,
  warn,
  type Field,
  type Problem,
} from "../../core/src/internal.js";
import { isLeaf } from "./files/entry.js";
import { mayBeOff, neededOf, type InputVariable } from "./input-variables.js";
import { certainlyBuilt } from "./needed.js";
import { readOffer } from "./read-offer.js";
import type { Offer, Sources } from "./sources.js";

/** What the inputs are read for. */
export interface Purpose {
  /** Those of the fields that will be built. An `onDemand` input that they need is required. */
  readonly selectors?: readonly unknown[];
  /** A perturbation is still to come, and may change what those fields need. */
  readonly isPerturbed?: boolean;
  /** For tests: a missing input is an error only once something reads it. */
  readonly isLenient?: boolean;
}

function unsetInput(
  { name, field, variable, fileVariable }: InputVariable,
  hasFiles: boolean,
): Problem {
  const inFile = hasFiles ? `"${name}" in a settings file` : "";
  const fix = variable
    ? `Set ${variable}${inFile && `, or ${inFile}`}.${fileVariable ? ` Or name a file that holds it in ${fileVariable}.` : ""}`
    : `Give "${name}" in inputs${inFile && `, or set ${inFile}`}.`;
  return problem("INPUT", field.address, `missing input${about(field)}. ${fix}`);
}

/** The variable or line that gives blank text, if one does. */
function blankSourceOf(offer: Offer | undefined): string | undefined {
  if (!offer) return undefined;
  if ("text" in offer) return offer.text.trim() ? undefined : offer.source;
  return isLeaf(offer.entry) && offer.entry.text?.trim() === "" ? offer.entry.place : undefined;
}

/** A copied template has its secrets blank, and blank text passes as a String. */
export function warnOfBlankSecrets(
  state: ConfigState,
  { inputs }: Sources,
  offers: ReadonlyMap<string, Offer>,
): void {
  const blanks = new Map<string, Problem>();
  for (const { name, field, isRequired } of inputs) {
    const source = blankSourceOf(offers.get(name));
    if (!source || !isRequired || !field.declaration.recipe.options.secret) continue;
    const message = `this secret is required, but ${source} leaves it blank. Fill it in, or give the input the default "" if it may be blank.`;
    blanks.set(name, problem("INPUT", field.address, message));
  }
  if (!blanks.size) return;
  for (const { address, message } of neededOf(state, blanks))
    warn("BLANK_SECRET", address, message, offers);
}

export class Reading {
  /** Those that were given or could be read, for `getConfig`. */
  readonly inputs: Record<string, unknown>;
  readonly offers: ReadonlyMap<string, Offer>;
  /** By input, why its value cannot be used. */
  readonly wrong = new Map<string, Problem[]>();
  /** The inputs with no value and no default. */
  readonly unset = new Map<string, InputVariable>();

  constructor(
    readonly sources: Sources,
    given: object | undefined,
  ) {
    const inputs: Record<string, unknown> = (this.inputs = { ...given });
    const isGiven = (name: string) => Object.hasOwn(inputs, name);
    const { offers, faults } = sources.find(isGiven);
    this.offers = offers;
    faults.forEach((fault, name) => this.wrong.set(name, [fault]));
    for (const input of sources.inputs) {
      const { name, field, isSecret } = input;
      const offer = offers.get(name);
      const problems: Problem[] = [];
      if (isGiven(name)) accept(field, inputs[name], problems, isSecret);
      else if (offer) {
        const value = readOffer(field, offer, problems);
        if (!problems.length) inputs[name] = value;
      } else if (!field.declaration.fallback && !faults.has(name)) this.unset.set(name, input);
      if (problems.length) this.wrong.set(name, problems);
    }
  }

  /** What each valid input's field will hold: its default, or what its schema makes of its value. */
  values(): Map<string, unknown> {
    const values = new Map<string, unknown>();
    for (const { name, field } of this.sources.inputs) {
      if (this.wrong.has(name) || this.unset.has(name)) continue;
      const isSet = Object.hasOwn(this.inputs, name);
      values.set(
        name,
        isSet ? accept(field, this.inputs[name], []) : field.declaration.fallback?.value,
      );
    }
    return values;
  }

  /**
   * Gives the function that throws for the missing and wrong inputs, unless their module is off in the
   * config that it is given, or else by these inputs. If one of them could not be off, this throws.
   */
  checker(purpose: Purpose): (state?: ConfigState) => void {
    const { plan, hasFiles, inputs: all, problems: ofSources } = this.sources;
    const required = [...this.unset.values()].filter(
      (input) => input.isRequired && !purpose.isLenient,
    );
    const askFor = (field: Field) => {
      const input = this.unset.get(inputKeyOf(field) ?? "");
      return input ? unsetInput({ ...input, field }, hasFiles) : missingInput(field);
    };

    const check = (perturbed?: ConfigState): void => {
      const state = perturbed ?? new ConfigState(plan);
      if (!perturbed && (plan.switches ?? purpose.selectors)) state.takeInputs(this.inputs);
      state.askFor = askFor;
      const isFinal = perturbed ?? !purpose.isPerturbed;
      const missing = new Set([...required, ...(isFinal ? this.#demanded(state, purpose) : [])]);
      // Those whose variables could not be read come first.
      const unmet = new Map<string, Problem[]>();
      for (const [name, problems] of this.wrong) {
        if (!this.offers.has(name) && !Object.hasOwn(this.inputs, name)) unmet.set(name, problems);
      }
      for (const input of all) {
        const problems = missing.has(input) ? [askFor(input.field)] : this.wrong.get(input.name);
        if (problems) unmet.set(input.name, problems);
      }
      const problems = [...ofSources, ...neededOf(state, unmet)];
      if (problems.length) throw report([...plan.problems, ...problems], plan.root.type.name);
      warnOfBlankSecrets(state, this.sources, this.offers);
    };
    const unmet = [...this.wrong.keys(), ...required.map(({ name }) => name)];
    if (ofSources.length || unmet.some((name) => !mayBeOff(plan, name))) check();
    return check;
  }

  /** The unset `onDemand` inputs that the fields to be built are certain to need. */
  #demanded(state: ConfigState, { selectors = [], isLenient }: Purpose): InputVariable[] {
    const onDemand = [...this.unset.values()].filter(({ isRequired }) => !isRequired);
    if (!onDemand.length || isLenient || state.plan.problems.length) return [];
    const ids = selectors.flatMap((selector) => {
      try {
        const selection = requestOf(state, selector);
        return selection.resolve ? [] : selection.ids;
      } catch {
        return []; // the start reports it
      }
    });
    // A wrong input stands at its default, which may choose a branch that it would not.
    const unknown = [...this.wrong.keys()].flatMap((name) => state.plan.inputs.get(name) ?? []);
    const built = certainlyBuilt(state, ids, new Set(unknown.map(({ id }) => id)));
    const isBuilt = (field: Field) => built.has(field.id) && !state.isPerturbed(field);
    return onDemand.filter(({ name }) => state.plan.inputs.get(name)?.some(isBuilt));
  }
}
