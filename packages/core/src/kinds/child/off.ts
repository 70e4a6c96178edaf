// Which modules are off. A switch is a child field that has `when`; its node gives the condition.
import type { ConfigState } from "../../config/state.js";
import { knownValuesOf, type KnownValues } from "../../container/known-value.js";
import { ConfigError, problemsOf, refuse, type Problem } from "../../errors.js";
import type { Branch, Field } from "../../graph/fields.js";
import { cached } from "../../objects.js";
import { hasHolder } from "./holders.js";

/** A module is "undecided" while its switch reads an input that has not been given. */
const POSITIONS = ["on", "undecided", "off"] as const;
export type Position = (typeof POSITIONS)[number];

export interface Standing {
  readonly position: Position;
  /** The switch that keeps it from being on. */
  readonly cause?: Field;
}

const ON: Standing = { position: "on" };

export const isSwitch = ({ declaration, child }: Field): boolean =>
  !!child && !!declaration.recipe.options.when;

/**
 * A module is on if any path from the root to it is on; else undecided if any is; else off.
 * A `child.shared` field is no path to a module whose holder has a `when` for it. A switch inside a
 * module that is off is never read.
 */
export function standingsOf(
  fields: readonly Field[],
  positionOf: (field: Field) => Position,
): Map<Branch, Standing> {
  const switched = new Set(fields.filter(isSwitch).map(({ child }) => child));
  const standings = new Map([[fields[0].owner, ON]]);
  for (const position of POSITIONS) {
    for (const [branch, standing] of standings) {
      for (const field of branch.fields.values()) {
        const { child } = field;
        if (!child || standings.has(child) || (switched.has(child) && hasHolder(field))) continue;
        const isOpen = position === "off" || !isSwitch(field) || positionOf(field) === "on";
        if (isOpen && standing.position === position) standings.set(child, standing);
        else if (isOpen || (position === "undecided" && positionOf(field) === position)) {
          standings.set(child, { position, cause: field });
        }
      }
    }
  }
  return standings;
}

function readSwitch(valueOf: KnownValues, { id, address }: Field, problems: Problem[]): Position {
  try {
    const { value } =
      valueOf(id) ??
      refuse(
        "when needs an input or a value, as it is read before anything is built. To compare one, write select(c.env, { prod: true, dev: false }).",
      );
    if (value != null && typeof value !== "boolean") {
      refuse(
        `when needs a boolean, and got ${typeof value}. Use globalInput(Boolean), or select().`,
      );
    }
    return value ? "on" : "off";
  } catch (thrown) {
    // A missing or wrong input is reported as that.
    const isInput = thrown instanceof ConfigError && thrown.code === "INPUT";
    if (!isInput) problems.push(...problemsOf(thrown, address));
    return "undecided";
  }
}

/**
 * Says whether a field or module is on, given the config's inputs and perturbations so far. A field is
 * on if its module is. What a switch reads is always on, so that a module can hold its own switch.
 */
export function standingsIn(
  state: ConfigState,
  problems: Problem[] = [],
): (of: Field | Branch) => Standing {
  const { plan, graph } = state;
  if (!plan.switches) return () => ON;
  const valueOf = knownValuesOf(state);
  const positions = new Map<Field, Position>();
  const standings = standingsOf(plan.fields, (field) =>
    cached(positions, field, () => readSwitch(valueOf, field, problems)),
  );
  const read = graph.reach(
    [...positions.keys()].map(({ id }) => id),
    ({ deps }) => deps,
  );
  return (of) =>
    ("id" in of ? !read.has(of.id) && standings.get(of.owner) : standings.get(of)) || ON;
}

/** The child configs that `when` has turned off, with those that only they lead to. */
export function modulesOff(state: ConfigState): Set<Branch> {
  const standingOf = standingsIn(state);
  const modules = state.plan.fields.flatMap(({ child }) => child ?? []);
  return new Set(modules.filter((branch) => standingOf(branch).position === "off"));
}

/** The fields that are on in one config of a class and not in another. */
export function switchedBetween(a: ConfigState, b: ConfigState): Field[] {
  if (!a.plan.switches) return [];
  const [inA, inB] = [standingsIn(a), standingsIn(b)];
  return a.plan.fields.filter((field) => inA(field).position !== inB(field).position);
}

/** The required inputs that are neither given nor perturbed. Only a module that is on requires any. */
export function unsetInputs(state: ConfigState, standingOf = standingsIn(state)): Field[] {
  const { plan, graph } = state;
  const isUnset = (field: Field) => {
    const { fallback, recipe } = field.declaration;
    const isRequired = !fallback && !recipe.options.onDemand && standingOf(field) === ON;
    return isRequired && !graph.overrides.has(field.id);
  };
  return [...plan.inputs.values()].flatMap((fields) => fields.find(isUnset) ?? []);
}
