import { arrows, ConfigError, fail, type Problem } from "../../core/src/internal.js";
import { LIMIT_MIB, readEnvFiles, type Assignment, type EnvFile } from "./env-file.js";
import { expand, MAX_NESTING } from "./expand.js";
import { readExactText } from "./text-file.js";

export interface EnvironmentOptions {
  /** `process.env` unless given. */
  env?: Readonly<Record<string, string | undefined>>;
  /** One env file or several. A later one wins, and the environment wins over them all. */
  envFile?: EnvFile | readonly EnvFile[];
  /** Expands `${NAME}` and `${NAME:-fallback}` in env files. */
  expand?: boolean;
}

export interface Found {
  readonly text: string;
  /** The variable that gave the text. */
  readonly source: string;
  /** The line of an env file that set it. */
  readonly place?: string;
  /** That variable, and all that were expanded into it. */
  readonly madeFrom: ReadonlySet<string>;
  /** It is from a secret file with nothing in it, such as a failed export leaves. */
  readonly isEmptyFile?: boolean;
}

/** Variables, from the environment, env files and secret files. Each is worked out when asked for. */
export class Environment {
  readonly #env: NonNullable<EnvironmentOptions["env"]>;
  readonly #files: Map<string, Assignment[]>;
  readonly #expands: boolean;
  readonly #secrets: ReadonlyMap<string, string | undefined>;
  readonly #values = new Map<Assignment, Found>();
  /** Every variable that was looked for. */
  readonly asked = new Set<string>();
  // Kept, since a pipe can be read only once.
  readonly #secretFiles = new Map<string, string>();

  /** `secrets` has the secret variables, each with the variable that may name a file for it. An unreadable env file goes to `problems`. */
  constructor(
    { env = process.env, envFile, expand = false }: EnvironmentOptions,
    secrets: ReadonlyMap<string, string | undefined>,
    problems: Problem[],
  ) {
    this.#env = env;
    this.#files = readEnvFiles(envFile, problems);
    this.#expands = expand;
    this.#secrets = secrets;
  }

  /** A variable's text. Text that `isLeftOut` counts as unset. A doubtful line throws. */
  find(name: string, isLeftOut?: (text: string) => boolean): Found | undefined {
    return this.#find(name, [], isLeftOut);
  }

  /** Whether the environment itself sets a variable. */
  has(name: string): boolean {
    return this.#env[name] !== undefined;
  }

  get hasFiles(): boolean {
    return this.#files.size > 0;
  }

  /** The variables that are set, each with whether an env file sets it. */
  get names(): Map<string, boolean> {
    const names = new Map(Object.keys(this.#env).map((name) => [name, false]));
    this.#files.forEach((assignments, name) => {
      if (assignments.some(({ text, doubt }) => text || !doubt)) names.set(name, true);
    });
    return names;
  }

  /** `route` has the assignments that are being expanded, the outermost first. */
  #find(name: string, route: Assignment[], isLeftOut?: (text: string) => boolean) {
    this.asked.add(name);
    let found: Found | undefined;
    for (const candidate of this.#candidates(name, route)) {
      if (isLeftOut?.(candidate.text)) continue;
      found = candidate;
      break;
    }
    const inFile = found?.text ? undefined : this.#fromSecretFile(name, route);
    return inFile && !isLeftOut?.(inFile.text) ? inFile : found;
  }

  *#candidates(name: string, route: Assignment[]): Generator<Found> {
    const assignments = this.#files.get(name) ?? [];
    const asker = route.at(-1);
    // In PATH=${PATH}:bin, the name stands for what it was before that line.
    const first = asker?.name === name ? assignments.indexOf(asker) + 1 : 0;
    const text = this.#env[name];
    if (!first && typeof text === "string") yield { text, source: name, madeFrom: new Set([name]) };
    for (const assignment of assignments.slice(first)) yield this.#valueOf(assignment, route);
  }

  #valueOf(assignment: Assignment, outer: Assignment[]): Found {
    const { name, place, text, doubt, isLiteral } = assignment;
    const refuse = (reason: string) => fail("INPUT", place, `${name}: ${reason}`);
    if (doubt) refuse(doubt);
    const madeFrom = new Set([name]);
    if (!this.#expands || isLiteral) return { text, source: name, place, madeFrom };
    const known = this.#values.get(assignment);
    if (known) return known;

    const route = [...outer, assignment];
    if (outer.includes(assignment)) {
      const loop = route.slice(outer.indexOf(assignment)).map((step) => step.name);
      refuse(`it is expanded in a loop: ${arrows(loop)}. Give one of them a plain value.`);
    }
    if (route.length > MAX_NESTING) refuse(`variables are nested past ${MAX_NESTING} levels.`);
    const lookUp = (used: string) => {
      const found = this.#find(used, route);
      for (const part of found?.madeFrom ?? [used]) madeFrom.add(part);
      return found?.text;
    };
    const describeUnset = (used: string) => {
      if (used === name) return "it is expanded in a loop, as it refers to itself.";
      // What only looks like a name may be a piece of a password.
      const isHidden = /[a-z]/.test(used) && route.some((step) => this.#secrets.has(step.name));
      return `${isHidden ? "a variable in it" : used} is not set. Set it, or write \${NAME:-fallback}.`;
    };
    const found = {
      text: expand(text, { lookUp, describeUnset, refuse }),
      source: name,
      place,
      madeFrom,
    };
    this.#values.set(assignment, found);
    return found;
  }

  #fromSecretFile(name: string, route: Assignment[]): Found | undefined {
    const source = this.#secrets.get(name);
    const path = source && this.#find(source, route);
    if (!path || !path.text) return undefined;
    let text = this.#secretFiles.get(path.text);
    try {
      text ??= readExactText(path.text, LIMIT_MIB);
    } catch (thrown) {
      if (!(thrown instanceof ConfigError)) throw thrown;
      const isHidden = [...path.madeFrom].some((part) => this.#secrets.has(part));
      fail("INPUT", source, isHidden ? "its file cannot be read. Check the path." : thrown.message);
    }
    this.#secretFiles.set(path.text, text);
    const value = text.replace(/(\r\n|\n|\r)$/, "");
    return { text: value, source, madeFrom: new Set([name]), isEmptyFile: !text };
  }
}
