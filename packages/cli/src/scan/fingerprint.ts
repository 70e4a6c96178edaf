// Tells one scan's journal from another's. Stored journals hold these hashes, so what goes into them must not change.
import { findField, type ConfigClass, type ConfigState } from "../../../core/src/internal.js";
import { fieldsVariedBy } from "../../../scan/src/vary.js";
import {
  settingsOf,
  splitPair,
  type Given,
  type SettingFlags,
  type Settings,
} from "../settings.js";
import { digest } from "./jobs.js";
import { wholeSecrets } from "./secrets.js";

type Grid = Readonly<Record<string, readonly string[]>>;
type Flags = SettingFlags & { readonly run: string };

export interface Fingerprints {
  readonly current: string;
  /** What version 0.1 wrote for this command, when `--grid` and `--set` changed only the declaration that they named. */
  former(): string;
}

/** The inputs that stay out even of a hash. */
function secretNames(state: ConfigState): Set<string> {
  const { plan } = state;
  const secrets = wholeSecrets(state);
  const inputs = plan.fields.filter(({ id, declaration }) => secrets.has(id) && declaration.rules);
  return new Set(inputs.flatMap(({ address, declaration }) => [declaration.name, address]));
}

/** The settings with each `--set` on its own address alone. */
function asTyped(type: ConfigClass, flags: Flags): Settings {
  const settings = settingsOf(type, { ...flags, set: [] });
  for (const [address, text] of (flags.set ?? []).map((pair) => splitPair("--set", pair))) {
    settings.values[address] = { text, source: `--set ${address}` };
    Reflect.deleteProperty(settings.forwards, address);
  }
  return settings;
}

/** The declarations of global inputs that a grid varies without naming them. */
function variedUnnamed({ plan }: ConfigState, grid: Grid): string[] {
  const named = Object.keys(grid).map((address) => findField(plan.root, address));
  return Object.keys(grid)
    .flatMap((address) => fieldsVariedBy(plan, address))
    .filter((field) => !named.includes(field))
    .map(({ address }) => address);
}

export function fingerprintsOf(
  type: ConfigClass,
  state: ConfigState,
  settings: Settings,
  grid: Grid,
  flags: Flags,
): Fingerprints {
  const secrets = secretNames(state);
  // What was given counts, not where it came from.
  const listed = (entries: [string, Given][]) =>
    entries
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, { text, value }]) => [key, text ?? value]);
  function partsOf({ inputs, values, forwards }: Settings) {
    const open = Object.entries(inputs).filter(
      ([name, { isSecret }]) => !secrets.has(name) && !(flags.expand && isSecret),
    );
    const given = [listed(open), listed(Object.entries(values))];
    return [state.title, grid, flags.run, given, Object.entries(forwards).sort()];
  }
  return {
    current: digest([...partsOf(settings), ...variedUnnamed(state, grid)]),
    former: () => digest(partsOf(asTyped(type, flags))),
  };
}
