import type { Config, ConfigClass } from "../../core/src/internal.js";
import { READ_OPTIONS, readEnvironment, type ReadOptions } from "./read-inputs.js";

/** The options that say where inputs come from. */
export type SettingsOptions<C> = ReadOptions<C>;

export const SETTINGS_OPTIONS = READ_OPTIONS;

/** Reads the inputs of a whole tree from every source, for `bootstrap` and for Nest. */
export function readSettings<C extends Config>(
  type: ConfigClass<C>,
  options: SettingsOptions<NoInfer<C>>,
): Promise<ReturnType<typeof readEnvironment<C>>> {
  return Promise.resolve().then(() => readEnvironment<C>(type, options));
}
