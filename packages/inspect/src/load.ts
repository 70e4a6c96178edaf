import {
  assign,
  createState,
  didYouMean,
  draftOf,
  fail,
  fieldAt,
  findField,
  isPlain,
  isSchema,
  judge,
  memberAt,
  primitiveOf,
  problem,
  type Config,
  type ConfigClass,
  type ConfigState,
  type Draft,
  type InputRules,
  type GivenInputs,
  type Problem,
} from "../../core/src/internal.js";
import { copyJson, type Json } from "./json.js";
import { FORMAT_VERSION, type SavedConfig } from "./save.js";

const KEYS = ["specwire", "inputs", "values", "forwards", "secrets"];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isPlain(value) && !Array.isArray(value);
const isText = (value: unknown) => typeof value === "string";

/** Checks the form of saved data and copies it. */
export function parseSaved(data: unknown): Required<SavedConfig> {
  if (!isRecord(data) || !("specwire" in data)) {
    fail(
      "INPUT",
      "",
      `this is no saved config: expected an object with "specwire": ${FORMAT_VERSION}. Parse JSON text first.`,
    );
  }
  if (data.specwire !== FORMAT_VERSION) {
    fail(
      "INPUT",
      "specwire",
      `format version ${JSON.stringify(data.specwire)} is unknown; this release reads version ${FORMAT_VERSION}. Upgrade specwire.`,
    );
  }
  for (const key of Object.keys(data)) {
    if (!KEYS.includes(key))
      fail("INPUT", key, `a saved config has no such key.${didYouMean(key, KEYS)}`);
  }
  const section = <T extends Json>(name: string, read: (value: unknown, key: string) => T) => {
    const entries = data[name] ?? {};
    if (!isRecord(entries)) fail("INPUT", name, "must be an object.");
    return Object.fromEntries(
      Object.entries(entries).map(([key, value]) => [key, read(value, key)]),
    );
  };
  const values = section("values", copyJson);
  const forwards = section("forwards", (to, address) => {
    if (Object.hasOwn(values, address))
      fail("INPUT", address, "stands in both values and forwards. Keep one.");
    return isText(to) ? to : fail("INPUT", address, "a forward must be an address, as text.");
  });
  const secrets = data.secrets ?? [];
  if (!Array.isArray(secrets) || !secrets.every(isText))
    fail("INPUT", "secrets", "must be a list of input names.");
  return {
    specwire: FORMAT_VERSION,
    inputs: section("inputs", copyJson),
    values,
    forwards,
    secrets,
  };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The type of what an input would give for this text, if that can be told. */
function typeGiven(rules: InputRules, text: string): string | undefined {
  const { type } = rules;
  if (!isSchema(type) && !Array.isArray(type)) return primitiveOf(type);
  for (const reading of new Set([text, jsonIn(text)])) {
    const verdict = judge(rules, reading);
    if (verdict.refusal === undefined) return typeof verdict.value;
  }
  return undefined;
}

/**
 * Saved values skip their input's type: they are results, and the field's own type may be wider.
 * But text in place of a number or boolean is a slip, and "false" would count as true.
 */
function misplacedText({ plan }: ConfigState, values: object): Problem[] {
  return Object.entries(values).flatMap(([address, value]) => {
    const rules = findField(plan.root, address)?.declaration.rules;
    const type = rules && isText(value) ? typeGiven(rules, value) : undefined;
    const message = `wrong saved value: expected ${type}, got string. Write it without quotes.`;
    return type === "number" || type === "boolean" ? problem("INPUT", address, message) : [];
  });
}

/** Applies values and forwards, all or nothing. */
export function applySaved(
  state: ConfigState,
  { values, forwards }: Pick<SavedConfig, "forwards"> & { values: object },
): void {
  const { root } = state.plan;
  const problems = misplacedText(state, values);
  const refs = Object.entries(forwards).map(([address, to]): [string, unknown] => {
    const field = fieldAt(root, to);
    if ("code" in field) problems.push({ ...field, address });
    return [address, "code" in field ? undefined : memberAt(draftOf(state), to.split("."))];
  });
  state.throwIfAny(problems);
  assign(
    state,
    root,
    [...Object.entries(values), ...refs].map(([address, given]) => [address.split("."), given]),
  );
}

export const missingSecret = (name: string): Problem =>
  problem("INPUT", name, "this secret input is never saved or sent. Give it again.");

/**
 * A fresh config from what `saveConfig` gave. `inputs` supplies the secrets, and wins over saved inputs.
 *
 * @example loadConfig(AppConfig, JSON.parse(text), { dbPassword });
 */
export function loadConfig<C extends Config>(
  type: ConfigClass<C>,
  data: unknown,
  inputs?: GivenInputs<NoInfer<C>>,
): Draft<C> {
  const saved = parseSaved(data);
  const state = createState(type, { ...saved.inputs, ...inputs });
  state.throwIfAny(
    saved.secrets.filter((name) => !Object.hasOwn(state.inputs, name)).map(missingSecret),
  );
  applySaved(state, saved);
  return draftOf(state);
}
