import {
  planOf,
  warn,
  warnOfUnknownOptions,
  type CompleteInputs,
  type Config,
  type ConfigClass,
  type ConfigState,
  type GivenInputs,
} from "../../core/src/internal.js";
import { Reading, type Purpose } from "./reading.js";
import { Sources, type SourceOptions } from "./sources.js";

export interface ReadOptions<C> extends SourceOptions {
  /** These win over the environment. */
  inputs?: GivenInputs<C>;
}

export const READ_OPTIONS = ["inputs", "prefix", "env", "envFile", "expand", "files", "nested"];

export interface ReadResult<C> {
  /** Those that could be read. */
  readonly inputs: CompleteInputs<C>;
  /** Throws for the others, unless their module is off in this config, or else by these inputs. */
  readonly check: (state?: ConfigState) => void;
}

export function readSources(
  type: ConfigClass,
  options: SourceOptions & { inputs?: object },
): Reading {
  return new Reading(new Sources(planOf(type), options), options.inputs);
}

/** Throws the one report, unless every problem is in a module that could be off. */
export function resultOf<C>(reading: Reading, purpose: Purpose = {}): ReadResult<C> {
  reading.sources.warnOfSlips();
  // The cast: `check` or `getConfig` refuses any that is missing, and each has passed its input's type.
  return { inputs: reading.inputs as CompleteInputs<C>, check: reading.checker(purpose) };
}

/**
 * Reads a config's inputs from the environment and from settings files, each parsed by its type, for
 * `getConfig`. One error lists all that are missing or wrong, except those of a module that is off.
 *
 * @example getConfig(AppConfig, readInputs(AppConfig, { files: ["settings.yaml"], envFile: ".env" }));
 */
export function readInputs<C extends Config>(
  type: ConfigClass<C>,
  options: ReadOptions<NoInfer<C>> = {},
): CompleteInputs<C> {
  warnOfUnknownOptions("readInputs", options, READ_OPTIONS);
  if (typeof Reflect.get(options, "load") === "function") {
    warn("UNKNOWN_OPTION", "", 'readInputs cannot wait for "load", and ignores it. Use bootstrap.');
  }
  const { inputs, check } = resultOf<C>(readSources(type, options));
  check();
  return inputs;
}
