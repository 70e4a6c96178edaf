import { isDeepStrictEqual } from "node:util";
import {
  createState,
  refuse,
  rootStateOf,
  warnOfUnknownOptions,
  type Config,
  type ConfigClass,
  type Draft,
} from "../../core/src/internal.js";
import { readSettings, SETTINGS_OPTIONS, type SettingsOptions } from "./read-settings.js";

/**
 * Reads the inputs again, as `bootstrap` does, and gives the perturbation that brings a config up to
 * date. It changes only the inputs whose settings have changed, so a fork rebuilds no more than it must.
 *
 * @example const next = fork(app, { perturb: await reloadInputs(AppConfig, settings) });
 */
export async function reloadInputs<C extends Config>(
  type: ConfigClass<C>,
  options: SettingsOptions<NoInfer<C>> = {},
): Promise<(config: Draft<C>) => void> {
  warnOfUnknownOptions("reloadInputs", options, SETTINGS_OPTIONS);
  const { inputs, check } = await readSettings<C>(type, options);
  const fresh = createState(type, inputs);
  return (config) => {
    const state = rootStateOf(config);
    const { plan, graph, isFrozen } = state;
    if (plan !== fresh.plan || isFrozen) {
      refuse(`these inputs are for an unfrozen ${type.name}, such as fork's perturb is given.`);
    }
    const next = state.clone();
    next.inputs = fresh.inputs;
    for (const [name, fields] of plan.inputs) {
      const [wasSet, isSet] = [state, fresh].map((each) => Object.hasOwn(each.inputs, name));
      if (wasSet === isSet && isDeepStrictEqual(state.inputs[name], fresh.inputs[name])) continue;
      for (const { id } of fields) {
        const node = fresh.graph.overrides.get(id);
        if (node) next.graph.overrides.set(id, node);
        else next.graph.overrides.delete(id);
      }
    }
    check(next);
    graph.overrides.clear();
    next.graph.overrides.forEach((node, id) => graph.overrides.set(id, node));
    Object.assign(state, { inputs: next.inputs, askFor: next.askFor });
  };
}
