import {
  report,
  warnOfUnknownOptions,
  type Config,
  type ConfigClass,
} from "../../core/src/internal.js";
import { DEFAULT, isRecord, isTable, placesOf } from "./files/entry.js";
import { readSources, type ReadOptions } from "./read-inputs.js";
import { readAllSources, SETTINGS_OPTIONS, type SettingsOptions } from "./read-settings.js";
import type { Reading } from "./reading.js";
import type { Offer } from "./sources.js";

const HIDDEN = "(secret)";

export interface ExplainedInput {
  /** The key that `getConfig` takes: the input's name, or the address of a child's local input. */
  readonly address: string;
  /** "(secret)" for a secret that has one. */
  readonly value: unknown;
  /** A variable, a file and line, "inputs", "load", "default" or "unset". Several, if an object was merged. */
  readonly source: string;
  /** Why it has no value, if what was given is wrong. */
  readonly problem?: string;
}

function sourceOf(offer: Offer, model: unknown): string {
  if ("text" in offer) return offer.place ? `${offer.source} (${offer.place})` : offer.source;
  const { entry } = offer;
  const keepsDefault =
    isTable(entry) && isRecord(model) && Object.keys(model).some((key) => !entry.members.has(key));
  return [...new Set(placesOf(entry)), ...(keepsDefault ? [DEFAULT] : [])].join(", ");
}

export function explain(reading: Reading): ExplainedInput[] {
  const { plan, inputs, problems } = reading.sources;
  if (plan.problems.length || problems.length) {
    const wrong = [...reading.wrong.values()].flat();
    throw report([...plan.problems, ...problems, ...wrong], plan.root.type.name);
  }
  reading.sources.warnOfSlips();
  const values = reading.values();
  return inputs.map(({ name, field, variable, isSecret }) => {
    const offer = reading.offers.get(name);
    const wrong = reading.wrong.get(name);
    const value = values.get(name);
    const isHidden = (isSecret || offer?.isSecret) && value !== undefined;
    let source = reading.unset.has(name) ? "unset" : DEFAULT;
    if (offer) source = sourceOf(offer, field.declaration.fallback?.value);
    else if (Object.hasOwn(reading.inputs, name)) source = "inputs";
    else if (wrong) source = variable ?? source;
    const problem = wrong?.map(({ message }) => message).join(" ");
    return { address: name, value: isHidden ? HIDDEN : value, source, ...(problem && { problem }) };
  });
}

/**
 * Lists each input with its value and where that came from, for a log at the start or for a puzzle.
 * It takes the options of `bootstrap`, and gives a promise if they have `load`. A missing or wrong
 * input is listed; a file that cannot be read, or has an unknown key, throws.
 *
 * @example console.table(explainInputs(AppConfig, { files: ["settings.yaml"] }));
 */
export function explainInputs<C extends Config>(
  type: ConfigClass<C>,
  options?: ReadOptions<NoInfer<C>> & { load?: undefined },
): ExplainedInput[];
export function explainInputs<C extends Config>(
  type: ConfigClass<C>,
  options: ReadOptions<NoInfer<C>> & Required<Pick<SettingsOptions<NoInfer<C>>, "load">>,
): Promise<ExplainedInput[]>;
export function explainInputs<C extends Config>(
  type: ConfigClass<C>,
  options: SettingsOptions<NoInfer<C>>,
): ExplainedInput[] | Promise<ExplainedInput[]>;
export function explainInputs<C extends Config>(
  type: ConfigClass<C>,
  options: SettingsOptions<C> = {},
): ExplainedInput[] | Promise<ExplainedInput[]> {
  warnOfUnknownOptions("explainInputs", options, SETTINGS_OPTIONS);
  return options.load
    ? readAllSources(type, options).then(explain)
    : explain(readSources(type, options));
}
