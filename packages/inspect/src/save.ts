import {
  CONSTANT,
  problem,
  problemsOf,
  rootStateOf,
  type Draft,
  type Problem,
} from "../../core/src/internal.js";
import { copyJson, type Json } from "./json.js";
import { secretNodes } from "./secrets.js";

export const FORMAT_VERSION = 1;

/** Plain JSON that names no code. docs/saved-configs.md describes it. */
export interface SavedConfig {
  specwire: number;
  inputs: Record<string, Json>;
  values: Record<string, Json>;
  forwards: Record<string, string>;
  /** Secret inputs that were given although they have a default, and so must be given again. */
  secrets?: string[];
}

/**
 * A config's inputs, values and forwards as JSON data, without its secrets.
 * What JSON cannot hold faithfully is an error that names the address.
 */
export function saveConfig<C>(config: Draft<C>): SavedConfig {
  const state = rootStateOf(config);
  const { plan, graph } = state;
  const secrets = secretNodes(state);
  const saved: SavedConfig = { specwire: FORMAT_VERSION, inputs: {}, values: {}, forwards: {} };
  const problems: Problem[] = [];
  const put = (section: Record<string, Json>, key: string, value: unknown, address: string) => {
    try {
      section[key] = copyJson(value, address);
    } catch (thrown) {
      problems.push(...problemsOf(thrown, address));
    }
  };

  for (const [name, fields] of plan.inputs) {
    if (!Object.hasOwn(state.inputs, name)) continue;
    if (!fields.some(({ id }) => secrets.has(id)))
      put(saved.inputs, name, state.inputs[name], fields[0].address);
    else if (fields[0].declaration.fallback) (saved.secrets ??= []).push(name);
  }
  for (const field of plan.fields.filter((found) => state.isPerturbed(found))) {
    const { id, address } = field;
    const { kind, target, deps, recipe } = graph.node(id);
    const isForward = kind.passes === "value" && !kind.choose;
    const refuse = (message: string) => problems.push(problem("WIRING", address, message));
    if (kind === CONSTANT) {
      if (secrets.has(id))
        refuse(
          "a secret that was perturbed cannot be saved or asked for again. Give it as an input.",
        );
      else put(saved.values, address, target, address);
    } else if (isForward && deps.length === 1 && deps[0] < plan.fields.length) {
      saved.forwards[address] = plan.fields[deps[0]].address;
    } else {
      const what = isForward ? "a forward to anything but a field" : `a ${recipe?.kind.name} spec`;
      refuse(`${what} is code and cannot be saved. Declare it as a field and forward to that.`);
    }
  }
  state.throwIfAny(problems);
  return saved;
}
