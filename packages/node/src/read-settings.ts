import {
  planOf,
  type Config,
  type ConfigClass,
  type FoundInputs,
  type Inputs,
} from "../../core/src/internal.js";
import { runLoad } from "./load.js";
import { READ_OPTIONS, resultOf, type ReadOptions, type ReadResult } from "./read-inputs.js";
import { Reading, type Purpose } from "./reading.js";
import { Sources, type SourceOptions } from "./sources.js";

/** An input's own type, or text to convert, or some of its members. A child's inputs stand under its name. */
type ByName<C> = { readonly [Name in keyof Inputs<C>]?: Inputs<C>[Name] | string | object };

/** They may go by address too. It is a union because an interface fits no index signature. */
type Loaded<C> =
  ByName<C> | (ByName<C> & Readonly<Record<`${string}.${string}`, unknown>>) | undefined;

/** The options that say where inputs come from. */
export interface SettingsOptions<C> extends ReadOptions<C> {
  /**
   * Gives inputs from an async source, such as a vault. Variables win over them, and they win over
   * `files`. `found` has the valid inputs so far, defaults too, and lacks any that is missing or wrong.
   */
  load?: (found: FoundInputs<C>) => Loaded<C> | PromiseLike<Loaded<C>>;
}

export const SETTINGS_OPTIONS = [...READ_OPTIONS, "load"];

/** The same, for any config. */
export interface AnySettings extends SourceOptions {
  inputs?: object;
  load?: (found: never) => unknown;
}

/** Adds what `load` gives to the sources. */
export async function addLoaded(sources: Sources, { inputs, load }: AnySettings): Promise<void> {
  if (!load) return;
  const found = Object.fromEntries(new Reading(sources, inputs).values());
  const hasSecrets = sources.inputs.some(({ isSecret }) => isSecret);
  // The cast: these are the inputs of the config that `load` was written for.
  sources.add(await runLoad(() => load(found as never), hasSecrets, sources.problems));
}

export async function readAllSources(type: ConfigClass, options: AnySettings): Promise<Reading> {
  const sources = new Sources(planOf(type), options);
  await addLoaded(sources, options);
  return new Reading(sources, options.inputs);
}

/** Reads the inputs of a whole tree from every source, for `bootstrap` and for Nest. */
export async function readSettings<C extends Config>(
  type: ConfigClass<C>,
  options: SettingsOptions<NoInfer<C>>,
  purpose?: Purpose,
): Promise<ReadResult<C>> {
  return resultOf<C>(await readAllSources(type, options), purpose);
}
