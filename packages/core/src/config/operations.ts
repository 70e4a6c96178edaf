import { planOf } from "../planning/plan.js";
import type { ConfigClass, Draft, GetConfig, PerturbationAt } from "../types/index.js";
import { assign } from "./assign.js";
import { draftOf, handleOf } from "./draft.js";
import { ConfigState, type InputValues } from "./state.js";

export function createState(
  type: ConfigClass,
  inputs?: InputValues,
  isLenient = false,
): ConfigState {
  const state = new ConfigState(planOf(type));
  state.isLenient = isLenient;
  const problems = state.takeInputs(inputs);
  // Cycles and lifetime errors are left to getContainer, because a perturbation may still fix them.
  if (problems.length || state.plan.problems.length) {
    state.throwIfAny([...state.plan.problems, ...problems, ...state.plan.analysis.problems]);
  }
  return state;
}

/**
 * A fresh config that can be perturbed. It throws one error with every problem of the wiring and
 * the inputs, and builds nothing.
 *
 * @example const config = getConfig(CarConfig, { dbAddress: "db.internal" });
 */
export const getConfig: GetConfig = (type, ...[inputs]) => draftOf(createState(type, inputs));

/**
 * Perturbs by dotted address, all or nothing.
 *
 * @example perturb(config, { "engines.token": "a" });
 */
export function perturb<C, Address extends string>(
  config: Draft<C>,
  changes: { readonly [A in Address]: PerturbationAt<NoInfer<C>, A> },
): void {
  const { state, branch } = handleOf(config);
  assign(
    state,
    branch,
    Object.entries(changes).map(([address, given]) => [address.split("."), given]),
  );
}

/** Freezes the whole tree that the config belongs to. `getContainer` does this too. */
export function freeze<C>(config: Draft<C>): Draft<C> {
  handleOf(config).state.isFrozen = true;
  return config;
}

/** An unfrozen copy with the same inputs and perturbations. Refs of the original are not valid in it. */
export function cloneConfig<C>(config: Draft<C>): Draft<C> {
  const { state, branch } = handleOf(config);
  return draftOf(state.clone(), branch);
}
