import {
  accept,
  ConfigState,
  findField,
  planOf,
  type ConfigClass,
  type Field,
  type InputValues,
  type Problem,
} from "../../core/src/internal.js";
import { applySaved, missingSecret } from "../../inspect/src/load.js";
import { secretNodes } from "../../inspect/src/secrets.js";
import { parseText, toJson } from "../../node/src/parse-text.js";
import { wrongText } from "../../node/src/read-inputs.js";
import { loadClass, type Source } from "./load-class.js";
import { settingsOf, type Given, type SettingFlags, type Settings } from "./settings.js";

/** The flags of every command that takes a config. */
export interface CommonFlags extends SettingFlags {
  readonly tsconfig?: string;
  readonly json?: boolean;
}

/** The input type and the present value that a field goes by, looking through forwards. */
function modelOf({ graph }: ConfigState, field: Field) {
  const passed = new Set([graph.node(field.id)]);
  for (const {
    op,
    target,
    deps,
    field: { declaration },
  } of passed) {
    if (declaration.rules?.type) return { rules: declaration.rules };
    if (op === "constant") return target == null ? undefined : { present: target };
    if (op === "alias" && deps.length) passed.add(graph.node(deps[0]));
  }
  return undefined;
}

/** What was given for a field, as its type reads it. A refusal goes to `problems`. */
export function readGiven(
  state: ConfigState,
  field: Field | undefined,
  given: Given,
  problems: Problem[],
): unknown {
  const { text, value, source } = given;
  if (text === undefined) return value;
  const model = field && modelOf(state, field);
  if (!field || !model) {
    if (value !== undefined) return value;
    // An input with no type takes text, as it does from the environment.
    const json = field?.declaration.rules ? undefined : toJson(text);
    return json === undefined ? text : json;
  }
  const reading = parseText(text, model.rules, model.present);
  if (reading.refusal === undefined) return reading.value;
  problems.push(wrongText(field, source, text, reading.refusal, secretNodes(state).has(field.id)));
  return undefined;
}

export const fieldIn = ({ plan }: ConfigState, address: string): Field | undefined =>
  findField(plan.root, address);

export interface Configured {
  /** Lenient: a missing input is an error only when something reads it. */
  readonly state: ConfigState;
  readonly scopeInputs: InputValues;
  /** Secrets that the saved file asks for again, and that were not given. */
  readonly unsetSecrets: string[];
}

/** A config with the settings applied. Its own wiring problems are left for the caller to show. */
export function configure(type: ConfigClass, settings: Settings): Configured {
  const state = Object.assign(new ConfigState(planOf(type)), { isLenient: true });
  const { plan } = state;
  const problems: Problem[] = [];
  const inputs = new Map<string, unknown>();
  const scopeInputs = new Map<string, unknown>();
  for (const [name, given] of Object.entries(settings.inputs)) {
    const ofScope = plan.inputs.has(name)
      ? undefined
      : plan.scopeInputs.find(({ declaration }) => declaration.name === name);
    const before = problems.length;
    const value = readGiven(state, ofScope ?? plan.inputs.get(name)?.[0], given, problems);
    if (problems.length === before) (ofScope ? scopeInputs : inputs).set(name, value);
  }
  problems.push(...state.takeInputs(Object.fromEntries(inputs)));

  const values = Object.entries(settings.values).map(([address, given]): [string, unknown] => {
    const field = fieldIn(state, address);
    const before = problems.length;
    const value = readGiven(state, field, given, problems);
    // A saved value is what the field gave; only text still has to pass through an input's schema.
    const isRaw = field && given.value === undefined && problems.length === before;
    return [address, isRaw ? accept(field, value, problems) : value];
  });
  state.throwIfAny(problems);
  applySaved(state, { values: Object.fromEntries(values), forwards: settings.forwards });
  return {
    state,
    scopeInputs: Object.fromEntries(scopeInputs),
    unsetSecrets: settings.secrets.filter((name) => !inputs.has(name)),
  };
}

export async function openConfig(target: string, flags: CommonFlags) {
  const source: Source = { target, tsconfig: flags.tsconfig };
  const type = await loadClass(source);
  const settings = settingsOf(type, flags);
  return { source, settings, ...configure(type, settings) };
}

/** For the commands that build. */
export function refuseUnsound({ state, unsetSecrets }: Configured): void {
  state.throwIfAny([...state.plan.problems, ...unsetSecrets.map(missingSecret)]);
}
