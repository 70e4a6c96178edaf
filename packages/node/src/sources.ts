// Finds what each source says about each input, and which of them wins. Nothing is converted here.
import { ConfigError, fail, type Plan, type Problem } from "../../core/src/internal.js";
import { Environment, type EnvironmentOptions, type Found } from "./environment.js";
import { entryOf, layOver, type Entry, type Table } from "./files/entry.js";
import { entriesByInput } from "./files/keys.js";
import { readSettingsFile } from "./files/read-file.js";
import { inputVariables, type InputVariable } from "./input-variables.js";
import { SEPARATOR, takesMembers, withMember } from "./objects/nested.js";
import { isUnreadableBlank, parseText } from "./parse-text.js";
import { readEach, type FileName } from "./text-file.js";
import { warnOfSlips } from "./unread.js";

export interface SourceOptions extends EnvironmentOptions {
  /** With "APP", `dbAddress` comes from `APP_DB_ADDRESS`. */
  prefix?: string;
  /** JSON, YAML or TOML files whose keys are input names. A later one wins, and any variable wins over them all. */
  files?: FileName | readonly FileName[];
  /** Lets a variable such as `DB__PORT` set the member `port` of the input `db`. */
  nested?: boolean;
}

export interface InputText {
  readonly text: string;
  /** The variable that gave it. */
  readonly source: string;
  /** The line of an env file that set that variable. */
  readonly place?: string;
  /** It is a secret, or shares a part with one through expansion. */
  readonly isSecret: boolean;
}

/** What the sources hold for an input: one variable's text, or an entry. */
export type Offer = InputText | { readonly entry: Entry; readonly isSecret: boolean };

export interface Offers {
  readonly offers: Map<string, Offer>;
  /** By input: why one of its variables could not be read. */
  readonly faults: Map<string, Problem>;
}

export class Sources {
  readonly inputs: readonly InputVariable[];
  /** Those of a whole file, of a key that is no input, or of `load`. */
  readonly problems: Problem[] = [];
  readonly hasFiles: boolean;
  readonly #options: SourceOptions;
  readonly #secrets = new Map<string, string | undefined>();
  readonly #environment: Environment;
  /** By input, what the files and `load` give. */
  readonly #entries = new Map<string, Entry>();
  /** The variables that may set a member, each after any that sets the object around it. */
  readonly #nested: readonly string[] = [];

  constructor(
    readonly plan: Plan,
    options: SourceOptions,
  ) {
    this.hasFiles = !!options.files;
    this.#options = options;
    this.inputs = inputVariables(plan, options.prefix);
    for (const { isSecret, variables } of this.inputs) {
      if (isSecret) variables.forEach((file, variable) => this.#secrets.set(variable, file));
    }
    this.#environment = new Environment(options, this.#secrets, this.problems);
    const addFile = (path: string) => this.add(readSettingsFile(path, this.problems));
    readEach(options.files ?? [], "files", addFile, this.problems);
    if (!options.nested) return;
    const taken = new Set(this.inputs.flatMap(({ variables }) => [...variables].flat()));
    const names = [...this.#environment.names.keys()];
    this.#nested = names.filter((name) => name.includes(SEPARATOR) && !taken.has(name)).sort();
    for (const input of this.inputs.filter(({ isSecret }) => isSecret)) {
      for (const [name] of this.#membersOf(input)) this.#secrets.set(name, undefined);
    }
  }

  /** Lays the keys of a file, or of what `load` gave, over those so far. */
  add(table: Table | undefined): void {
    if (!table) return;
    for (const [name, entry] of entriesByInput(this.plan, table, this.problems)) {
      this.#entries.set(name, layOver(this.#entries.get(name), entry));
    }
  }

  /** For the inputs that are not `isGiven` in some other way. */
  find(isGiven: (name: string) => boolean): Offers {
    const found = new Map<string, { whole?: Found; entry?: Entry; parts: string[] }>();
    const secretParts = new Set(this.#secrets.keys());
    const faults = new Map<string, Problem>();
    for (const input of this.inputs) {
      if (isGiven(input.name)) continue;
      try {
        const whole = this.#variableFor(input);
        const parts = [...(whole?.madeFrom ?? [])];
        const entry = this.#entryFor(input, whole, parts);
        found.set(input.name, { whole, entry, parts });
        if (input.isSecret) for (const part of parts) secretParts.add(part);
      } catch (thrown) {
        if (!(thrown instanceof ConfigError)) throw thrown;
        faults.set(input.name, thrown.problems[0]);
      }
    }
    const offers = new Map<string, Offer>();
    for (const input of this.inputs) {
      const { whole, entry, parts = [] } = found.get(input.name) ?? {};
      const isSecret = input.isSecret || parts.some((part) => secretParts.has(part));
      if (entry) offers.set(input.name, { entry, isSecret });
      else if (whole) {
        const { text, source, place } = whole;
        offers.set(input.name, { text, source, place, isSecret });
      }
    }
    return { offers, faults };
  }

  /** After `find`, which shows the variables that only expansion reads. */
  warnOfSlips(): void {
    warnOfSlips(this.inputs, this.#environment, this.#options.prefix);
  }

  #variableFor({ name, field, variables, isSecret, isRequired }: InputVariable): Found | undefined {
    const { rules, fallback } = field.declaration;
    const hasEntry = this.#entries.has(name);
    const findFirst = (isLeftOut: (text: string) => boolean) => {
      let inEnvFile: Found | undefined;
      for (const variable of variables.keys()) {
        // The environment wins over env files, whichever name each uses.
        if (inEnvFile && !this.#environment.has(variable)) continue;
        const found = this.#environment.find(variable, isLeftOut);
        if (found && !found.place) return found;
        inEnvFile ??= found;
      }
      return inEnvFile;
    };
    // A secret that a template left blank must not hide the real one.
    const isBlank = (text: string) =>
      (isSecret && !text && (hasEntry || variables.size > 1)) ||
      isUnreadableBlank(text, rules, fallback?.value);
    const mayFallThrough = !isRequired || hasEntry || variables.size > 1;
    let found = mayFallThrough ? findFirst(isBlank) : undefined;
    if (!found && isRequired && !hasEntry) found = findFirst(() => false);
    if (found?.isEmptyFile && isRequired) {
      fail("INPUT", found.source, "its file is empty. Write the secret to it.");
    }
    return found;
  }

  /** Each variable that names a member of an input, with the words after the input's own. The last wins. */
  #membersOf({ field, variables }: InputVariable): [variable: string, words: string[]][] {
    if (!this.#nested.length || !takesMembers(field)) return [];
    return [...variables.keys()].reverse().flatMap((variable) => {
      const start = variable + SEPARATOR;
      return this.#nested
        .filter((name) => name.startsWith(start))
        .map((name): [string, string[]] => [name, name.slice(start.length).split(SEPARATOR)]);
    });
  }

  /** Nothing where one variable gives the whole value. Adds the variables that it uses to `parts`. */
  #entryFor(input: InputVariable, whole: Found | undefined, parts: string[]): Entry | undefined {
    const { name, field } = input;
    const members = this.#membersOf(input).flatMap(([variable, words]) => {
      const found = this.#environment.find(variable);
      // The environment's whole value wins over an env file's member.
      const isBeaten = found?.place && whole && !whole.place && input.variables.has(whole.source);
      return found && !isBeaten ? { words, found } : [];
    });
    if (whole && !members.length) return undefined;
    let entry = whole ? objectIn(whole) : this.#entries.get(name);
    for (const { words, found } of members) {
      const place = found.place ? `${found.source} (${found.place})` : found.source;
      const next = withMember(field, entry, words, { place, text: found.text });
      if (typeof next === "string")
        fail("INPUT", field.address, `wrong input in ${place}: ${next}.`);
      entry = next;
      parts.push(...found.madeFrom);
    }
    return entry;
  }
}

/** A variable's JSON object, for others to set members of. */
function objectIn({ text, source }: Found): Entry | undefined {
  if (!text.trim()) return undefined;
  const verdict = parseText(text, undefined, {});
  if (verdict.refusal === undefined) return entryOf(verdict.value, source);
  fail("INPUT", source, `${verdict.refusal}, as other variables set its members.`);
}
