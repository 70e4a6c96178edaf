import {
  ConfigState,
  Control,
  planOf,
  type ConfigClass,
  type Container,
} from "../../core/src/internal.js";

/**
 * Throws one error with every wiring problem of a config class. It needs no inputs and builds nothing.
 *
 * @example test("the application is wired", () => checkConfig(AppConfig));
 */
export function checkConfig(type: ConfigClass): void {
  const state = new ConfigState(planOf(type));
  state.throwIfAny([...state.plan.problems, ...state.check().problems]);
}

/** The addresses of the perturbed fields that the container and its scopes have not read so far. */
export function unusedPerturbations<C>(container: Container<C>): string[] {
  const control = new Control(container);
  const { config } = control;
  return config.plan.fields
    .filter((field) => config.isPerturbed(field) && !control.hasRead(field))
    .map(({ address }) => address);
}
