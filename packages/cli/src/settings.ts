import {
  findField,
  inputKeyOf,
  planOf,
  report,
  type ConfigClass,
  type Plan,
  type Problem,
} from "../../core/src/internal.js";
import type { Json } from "../../inspect/src/json.js";
import { mayBeOff } from "../../node/src/input-variables.js";
import { readOffer } from "../../node/src/read-offer.js";
import { addLoaded, type AnySettings } from "../../node/src/read-settings.js";
import { Sources, type Offer } from "../../node/src/sources.js";
import type { FileName } from "../../node/src/text-file.js";
import { toData } from "./data.js";
import { contentOf, pack, type PackedEntry } from "./packed-entry.js";
import { readSavedFile } from "./saved-file.js";
import { optionsOf } from "./settings-module.js";
import { UsageError } from "./terminal.js";

/** A value as it was typed or saved. Text is read later, by the type of its field. */
export interface Given {
  readonly text?: string;
  /** With `text` too, this is used where the field has no type to go by. */
  readonly value?: Json;
  /** The flag or variable that it came from, for messages. */
  readonly source: string;
  /** The line of an env file that set that variable. */
  readonly place?: string;
  /** What settings files, `load` or nested variables gave. `value` then only stands for it in a scan's hash. */
  readonly entry?: PackedEntry;
  /** The text is a secret, or was expanded from one. */
  readonly isSecret?: boolean;
}

/** What a command line says about a config. It is JSON, so that threads and workers can take it. */
export interface Settings {
  readonly inputs: Record<string, Given>;
  readonly values: Record<string, Given>;
  readonly forwards: Record<string, string>;
  /** The secret inputs that must be given although they have a default. */
  readonly secrets: string[];
  /** By input, why its variable could not be read. It matters only if the input's module is on. */
  readonly faults?: Record<string, Problem>;
}

export interface SettingFlags {
  readonly input?: readonly string[];
  readonly envFile?: readonly FileName[];
  readonly files?: readonly FileName[];
  readonly nested?: boolean;
  readonly settings?: string;
  /** No flag: the command reads only wiring, so it leaves a Nest root's vault alone. */
  readonly needsNoValues?: boolean;
  readonly expand?: boolean;
  readonly prefix?: string;
  readonly set?: readonly string[];
  readonly forward?: readonly string[];
  readonly load?: string;
}

export function splitPair(flag: string, pair: string): [name: string, text: string] {
  const at = pair.indexOf("=");
  // It does not quote the pair, which may be a secret.
  if (at < 1) throw new UsageError(`${flag} takes name=value, and one has no name or no "=".`);
  return [pair.slice(0, at).trim(), pair.slice(at + 1)];
}

/**
 * A global input has one value for the whole tree, so `--set` on one of its declarations is for them
 * all. Flags that give its declarations different values or forwards each keep to their own.
 */
function addressesToSet(
  { root, inputs }: Plan,
  address: string,
  texts: ReadonlyMap<string, string>,
  forwards: ReadonlyMap<string, string>,
): string[] {
  const field = findField(root, address);
  const key = field ? inputKeyOf(field) : address;
  const declarations = key && inputs.get(key);
  if (!declarations) return [address];
  const isSameInput = (other: string) => {
    const found = findField(root, other);
    return !!found && declarations.includes(found);
  };
  const isSetApart =
    [...forwards.keys()].some(isSameInput) ||
    [...texts].some(([other, text]) => text !== texts.get(address) && isSameInput(other));
  return isSetApart
    ? [address]
    : declarations.map((found) => (found === field ? address : found.address));
}

/** An input that a settings module gives in code. */
function givenInCode(given: unknown): Given {
  const value = toData(given);
  const isText = typeof value === "string" && typeof given !== "string";
  return { value, source: "inputs", ...(isText && { text: value }) };
}

/** What the flags and the saved file say. Flags win. */
function typedSettings(plan: Plan, flags: SettingFlags, inCode: object = {}): Settings {
  const inputs = new Map(Object.entries(inCode).map(([name, given]) => [name, givenInCode(given)]));
  const values = new Map<string, Given>();

  const saved = flags.load === undefined ? undefined : readSavedFile(flags.load);
  for (const [section, target] of [
    ["inputs", inputs],
    ["values", values],
  ] as const) {
    for (const [key, value] of Object.entries(saved?.[section] ?? {})) {
      target.set(key, { value, text: saved?.spelling(section, key), source: key });
    }
  }
  const forwards = new Map(Object.entries(saved?.forwards ?? {}));

  const pairs = (flag: "input" | "set" | "forward") =>
    (flags[flag] ?? []).map((pair) => splitPair(`--${flag}`, pair));
  for (const [name, text] of pairs("input")) inputs.set(name, { text, source: `--input ${name}` });
  const forwarded = new Map(pairs("forward"));
  for (const [address, to] of forwarded) {
    forwards.set(address, to.trim());
    values.delete(address);
  }
  const set = new Map(pairs("set"));
  for (const [address, text] of set) {
    if (forwarded.has(address)) {
      throw new UsageError(`${address} has both --set and --forward. Keep one.`);
    }
    for (const target of addressesToSet(plan, address, set, forwarded)) {
      values.set(target, { text, source: `--set ${address}` });
      forwards.delete(target);
    }
  }

  return {
    inputs: Object.fromEntries(inputs),
    values: Object.fromEntries(values),
    forwards: Object.fromEntries(forwards),
    secrets: saved?.secrets ?? [],
  };
}

/** The flags add their files to those of a settings module, and win over its other options. */
function sourcesOf(
  plan: Plan,
  flags: SettingFlags,
  env?: AnySettings["env"],
  options: AnySettings = {},
): Sources {
  const files = (list: "envFile" | "files") =>
    (options[list] ?? flags[list]) && [options[list] ?? [], flags[list] ?? []].flat();
  return new Sources(plan, {
    env: env ?? options.env,
    prefix: flags.prefix ?? options.prefix,
    expand: flags.expand ?? options.expand,
    nested: flags.nested ?? options.nested,
    envFile: files("envFile"),
    files: files("files"),
  });
}

function givenOf(offer: Offer): Given {
  if ("text" in offer) return offer;
  const { entry, isSecret } = offer;
  return { entry: pack(entry), value: contentOf(entry), source: entry.place, isSecret };
}

/** What was typed wins over every other source. */
function joined(typed: Settings, sources: Sources): Settings {
  const { plan } = sources;
  const { offers, faults } = sources.find((name) => Object.hasOwn(typed.inputs, name));
  const certain = [...faults].flatMap(([name, fault]) => (mayBeOff(plan, name) ? [] : fault));
  const problems = [...sources.problems, ...certain];
  if (problems.length) {
    for (const { name, field } of sources.inputs) {
      const offer = offers.get(name);
      if (offer && !mayBeOff(plan, name)) readOffer(field, offer, problems);
    }
    throw report(problems, plan.root.type.name);
  }
  const found = [...offers].map(([name, offer]) => [name, givenOf(offer)] as const);
  return {
    ...typed,
    inputs: { ...Object.fromEntries(found), ...typed.inputs },
    ...(faults.size > 0 && { faults: Object.fromEntries(faults) }),
  };
}

/** By the flags alone, without a settings module. */
export function settingsOf(type: ConfigClass, flags: SettingFlags, env = process.env): Settings {
  const plan = planOf(type);
  return joined(typedSettings(plan, flags), sourcesOf(plan, flags, env));
}

/** The typed inputs as `getConfig` would be given them. */
export function typedInputs({ inputs }: Sources, typed: Settings["inputs"], problems: Problem[]) {
  const read = inputs.flatMap(({ name, field, isSecret }) => {
    if (!Object.hasOwn(typed, name)) return [];
    const { text, value, source } = typed[name];
    const given =
      text === undefined ? value : readOffer(field, { text, source, isSecret }, problems);
    return [[name, given] as const];
  });
  return Object.fromEntries(read);
}

/** Opens every source that the flags name, and runs the `load` of a settings module. */
export async function openSources(
  type: ConfigClass,
  flags: SettingFlags,
  env?: AnySettings["env"],
) {
  const plan = planOf(type);
  const options = await optionsOf(type, flags);
  const typed = typedSettings(plan, flags, options.inputs);
  const sources = sourcesOf(plan, flags, env, options);
  await addLoaded(sources, { ...options, inputs: typedInputs(sources, typed.inputs, []) });
  return { typed, sources };
}

export async function openSettings(
  type: ConfigClass,
  flags: SettingFlags,
  env?: AnySettings["env"],
) {
  const { typed, sources } = await openSources(type, flags, env);
  const settings = joined(typed, sources);
  sources.warnOfSlips();
  return { settings, sources };
}
