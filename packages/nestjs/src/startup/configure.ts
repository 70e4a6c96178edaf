// A container's config, with the inputs and perturbations of the application and then of its tests.
import {
  ConfigError,
  createState,
  draftOf,
  report,
  warnOfUnknownOptions,
  type Branch,
  type Config,
  type ConfigClass,
  type ConfigState,
  type InputValues,
  type Plan,
} from "../../../core/src/internal.js";
import type { SettingsOptions } from "../../../node/src/read-settings.js";
import type { Settings } from "../options.js";
import type { TestSettings } from "./test-settings.js";

const READ_THEM = "Give forRoot the option `settings: {}`, which reads the inputs of every config.";

const WHERE_INPUTS_GO =
  "In Nest, give inputs to forRoot, or give it `settings: {}` to read those of every config from the environment.";

/** The core's message for an input speaks of `getConfig`, which a Nest application never calls. */
const stateFor: typeof createState = (type, inputs, isLenient) => {
  try {
    return createState(type, inputs, isLenient);
  } catch (thrown) {
    if (!(thrown instanceof ConfigError) || thrown.code !== "INPUT") throw thrown;
    throw report(thrown.problems, type.name, [WHERE_INPUTS_GO]);
  }
};

export interface Setup {
  readonly plan: Plan;
  readonly given: Settings<Config>;
  /** Missing where the application reads no inputs by itself. */
  readonly settings: SettingsOptions<Config> | undefined;
  readonly tests: readonly TestSettings<Config>[];
  /** With `forTesting` or an overridden field, an input may be missing until something reads it. */
  readonly isLenient: boolean;
  /** The addresses of the fields that Nest is certain to ask for. */
  readonly built: readonly string[];
  readonly branchesOf: (type: ConfigClass) => readonly Branch[];
}

async function read(
  { plan, given: { perturb }, settings, isLenient, built }: Setup,
  given: InputValues,
) {
  // Imported here, so that an application without inputs never loads the readers.
  const { readSettings, SETTINGS_OPTIONS } = await import("../../../node/src/read-settings.js");
  warnOfUnknownOptions("settings", settings, SETTINGS_OPTIONS);
  const inputs = { ...settings?.inputs, ...given };
  const purpose = { selectors: built, isPerturbed: !!perturb, isLenient };
  return readSettings(plan.root.type, { ...settings, inputs }, purpose);
}

/** A test names inputs from its own config. The root knows a local one by its whole address. */
const inputsOf = ({ type, settings }: TestSettings<Config>, { plan, branchesOf }: Setup) =>
  branchesOf(type).flatMap(({ prefix }) =>
    Object.entries(settings.inputs ?? {}).map(
      ([name, value]) => [plan.inputs.has(prefix + name) ? prefix + name : name, value] as const,
    ),
  );

export async function configure(setup: Setup): Promise<ConfigState> {
  const { plan, given, settings, tests, isLenient, branchesOf } = setup;
  const inputs = {
    ...given.inputs,
    ...Object.fromEntries(tests.flatMap((test) => inputsOf(test, setup))),
  };
  const isRead = settings && (plan.inputs.size || Object.keys(settings).length);
  const found = isRead ? await read(setup, inputs) : undefined;
  const state = stateFor(plan.root.type, found?.inputs ?? inputs, isLenient);
  await given.perturb?.(draftOf(state));
  for (const test of tests)
    for (const branch of branchesOf(test.type))
      await test.settings.perturb?.(draftOf(state, branch));
  found?.check(state);
  if (!settings && [...plan.inputs.keys()].some((name) => !Object.hasOwn(inputs, name))) {
    const { warnOfUnreadVariables } = await import("../../../node/src/unread.js");
    warnOfUnreadVariables(state, READ_THEM);
  }
  return state;
}
