import {
  accept,
  ConfigState,
  CONSTANT,
  findField,
  forwardChain,
  isObject,
  isSchema,
  judge,
  planOf,
  problem,
  type ConfigClass,
  type Field,
  type InputValues,
  type Problem,
} from "../../core/src/internal.js";
import { applySaved, missingSecret } from "../../inspect/src/load.js";
import { secretNodes } from "../../inspect/src/secrets.js";
import { mayBeOff, neededOf } from "../../node/src/input-variables.js";
import { toJson } from "../../node/src/parse-text.js";
import { readOffer, readText, type TextModel } from "../../node/src/read-offer.js";
import { isLongInteger, toExactJson } from "../../node/src/readings.js";
import { loadClass, type Source } from "./load-class.js";
import { unpack } from "./packed-entry.js";
import { openSettings, type Given, type SettingFlags, type Settings } from "./settings.js";

/** The flags of every command that takes a config. */
export interface CommonFlags extends SettingFlags {
  readonly tsconfig?: string;
  readonly json?: boolean;
}

/** The input type and the present value that a field goes by, looking through forwards. */
function modelOf({ graph }: ConfigState, field: Field): TextModel | undefined {
  for (const { kind, target, field: passed } of forwardChain(graph, field.id)) {
    const { rules, fallback } = passed.declaration;
    if (rules?.type) return { rules, present: fallback?.value };
    if (kind === CONSTANT) return target == null ? undefined : { present: target };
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
  const { text, value, source, place, entry } = given;
  if (entry && field) {
    return readOffer(field, { entry: unpack(entry), isSecret: !!given.isSecret }, problems);
  }
  if (text === undefined) return value;
  const model = field && modelOf(state, field);
  if (!field || !model) {
    // An input with no type takes text, so digits are no number to it.
    if (
      field &&
      !field.declaration.rules &&
      typeof value !== "number" &&
      isLongInteger(text.trim())
    ) {
      const message = `${source} is an integer too long to hold exactly. For text, put it in double quotes.`;
      problems.push(problem("INPUT", field.address, message));
    }
    if (value !== undefined) return value;
    // An input with no type takes text, as it does from the environment.
    const json = field?.declaration.rules ? undefined : toJson(text);
    if (field && isObject(json) && toExactJson(text) === undefined) {
      const message = `${source} has an integer too long to hold exactly. For text, put it in double quotes.`;
      problems.push(problem("INPUT", field.address, message));
    }
    return json === undefined ? text : json;
  }
  const read = (isSecret: boolean, into: Problem[]) =>
    readText(field, model, { text, source, place, isSecret }, into);
  // Only a refusal pays for finding the secrets: a scan reads text for every case.
  const refusals: Problem[] = [];
  const reading = read(true, refusals);
  return refusals.length
    ? read(!!given.isSecret || secretNodes(state).has(field.id), problems)
    : reading;
}

/** The value that `--set` or a saved file puts in a field's place. */
function readValue(
  state: ConfigState,
  address: string,
  given: Given,
  problems: Problem[],
): unknown {
  const field = fieldIn(state, address);
  const before = problems.length;
  const reading = readGiven(state, field, given, problems);
  if (!field || problems.length > before) return reading;
  if (given.value === undefined)
    return accept(field, reading, problems, secretNodes(state).has(field.id));
  // A saved value is what the field gave, so no schema parses it again. Where a schema would turn
  // YAML's spelling into another type, YAML's own reading is the one that stands for the result.
  const { rules } = field.declaration;
  if (given.text === undefined || !rules || !isSchema(rules.type)) return reading;
  const verdict = judge(rules, reading);
  return verdict.refusal === undefined && typeof verdict.value === typeof reading
    ? reading
    : given.value;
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
  const state = new ConfigState(planOf(type));
  const { plan } = state;
  const problems: Problem[] = [];
  const inputs = new Map<string, unknown>();
  const scopeInputs = new Map<string, unknown>();
  // These wait until it is known which modules are off.
  const unmet = new Map(Object.entries(settings.faults ?? {}));
  for (const [name, given] of Object.entries(settings.inputs)) {
    const ofScope = plan.inputs.has(name)
      ? undefined
      : plan.scopeInputs.find(({ declaration }) => declaration.name === name);
    const before = problems.length;
    const value = readGiven(state, ofScope ?? plan.inputs.get(name)?.[0], given, problems);
    if (problems.length === before) (ofScope ? scopeInputs : inputs).set(name, value);
    else if (mayBeOff(plan, name)) unmet.set(name, problems.splice(before)[0]);
  }
  problems.push(...state.takeInputs(Object.fromEntries(inputs)));

  // One --set may stand for several declarations of a global input. It is read and reported once.
  const bySource = new Map<string, unknown>();
  const values = Object.entries(settings.values).map(([address, given]): [string, unknown] => {
    if (!bySource.has(given.source))
      bySource.set(given.source, readValue(state, address, given, problems));
    return [address, bySource.get(given.source)];
  });
  state.throwIfAny(problems);
  applySaved(state, { values: Object.fromEntries(values), forwards: settings.forwards });
  state.throwIfAny(neededOf(state, unmet));
  return {
    state,
    scopeInputs: Object.fromEntries(scopeInputs),
    unsetSecrets: settings.secrets.filter((name) => !inputs.has(name)),
  };
}

export async function openConfig(target: string, flags: CommonFlags) {
  const source: Source = { target, tsconfig: flags.tsconfig };
  const type = await loadClass(source);
  const { settings } = await openSettings(type, flags);
  return { source, settings, ...configure(type, settings) };
}

/** For the commands that build. */
export function refuseUnsound({ state, unsetSecrets }: Configured): void {
  state.throwIfAny([...state.plan.problems, ...unsetSecrets.map(missingSecret)]);
}
