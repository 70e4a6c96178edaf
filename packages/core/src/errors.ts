export type ErrorCode = keyof typeof classes;

/** One thing that is wrong: its kind, the field it concerns, and how to fix it. */
export interface Problem {
  readonly code: ErrorCode;
  readonly address: string;
  readonly message: string;
  /** For a cycle, the addresses round the loop; the first stands again at the end. */
  readonly cycle?: readonly string[];
}

/** Shared by every copy of the package, as a bundler may load it once for each route. */
const IS_CONFIG_ERROR = Symbol.for("specwire.error");

const SHOWN_PROBLEMS = 50;
const SHOWN_STEPS = 8;

const line = ({ address, message, cycle }: Problem): string =>
  address && !cycle ? `${address}: ${message}` : message;

/**
 * The base of every specwire error. `code` and `address` are those of the first problem.
 * Catch these errors; their constructors are not public API.
 */
export class ConfigError extends Error {
  readonly code: ErrorCode;
  readonly address: string;
  // Not enumerable: a logged error would repeat its whole message.
  declare readonly problems: readonly Problem[];

  constructor(
    problems: readonly Problem[],
    title?: string,
    options?: { cause?: unknown; notes?: readonly string[] },
  ) {
    const lines = problems.slice(0, SHOWN_PROBLEMS).map(line);
    const count = problems.length;
    if (title) lines.unshift(`${count} problem${count > 1 ? "s" : ""} in ${title}`);
    if (count > SHOWN_PROBLEMS) lines.push("… see error.problems for the rest.");
    super(lines.concat(options?.notes ?? []).join("\n  "), options);
    this.code = problems[0].code;
    this.address = problems[0].address;
    Object.defineProperty(this, "problems", { value: problems });
  }
}
Object.defineProperty(ConfigError.prototype, IS_CONFIG_ERROR, { value: true });
Object.defineProperty(ConfigError, Symbol.hasInstance, {
  value(this: typeof ConfigError, found: unknown): boolean {
    const { prototype } = this;
    if (!(typeof found === "object" && found && IS_CONFIG_ERROR in found)) return false;
    return (
      this === ConfigError ||
      Object.prototype.isPrototypeOf.call(prototype, found) ||
      (Object.hasOwn(prototype, "name") && Reflect.get(found, "name") === prototype.name)
    );
  },
});

/** An input is missing, extra, of the wrong type, or declared by two config classes. */
export class InputConfigError extends ConfigError {}
/** A frozen config was perturbed, or `container.config` was written to. */
export class FrozenConfigError extends ConfigError {}
/** A field that does not exist was perturbed. */
export class NewKeyConfigError extends ConfigError {}
/** A child config was replaced. */
export class SetChildConfigError extends ConfigError {}
/** A property was set on a spec or ref, as in `config.car.engine = x`. */
export class PerturbSpecError extends ConfigError {}
/** A field that does not exist was read or referred to. */
export class UnknownFieldError extends ConfigError {}
/** A declaration is malformed. */
export class WiringError extends ConfigError {}
/** Fields need each other to be built first. */
export class CycleError extends ConfigError {
  /** The addresses round the loop; the first stands again at the end. */
  readonly cycle: readonly string[] = this.problems[0].cycle ?? [];
}
/** A singleton reaches a scoped field, or a scoped field was read outside a scope. */
export class LifetimeError extends ConfigError {}
/** A constructor or factory threw. `cause` is what it threw. */
export class BuildError extends ConfigError {
  /** The addresses from the requested field to the one that failed. */
  declare readonly path: readonly string[];
}
/** An async field was read before `resolve` had built it. */
export class NotReadyError extends ConfigError {}
/** A container or scope was used after its disposal. */
export class DisposedError extends ConfigError {}
/** Disposers threw. All the others still ran. */
export class DisposeError extends ConfigError {
  /** What each failing disposer threw, in the order of `problems`. */
  declare readonly errors: readonly unknown[];
}

/** Takes the name from an object key, which a minifier leaves alone. */
function named(holder: Record<string, typeof ConfigError>): typeof ConfigError {
  const [[name, type]] = Object.entries(holder);
  type.prototype.name = name;
  return type;
}

const classes = {
  INPUT: named({ InputConfigError }),
  FROZEN: named({ FrozenConfigError }),
  NEW_KEY: named({ NewKeyConfigError }),
  SET_CHILD: named({ SetChildConfigError }),
  PERTURB_SPEC: named({ PerturbSpecError }),
  UNKNOWN_FIELD: named({ UnknownFieldError }),
  WIRING: named({ WiringError }),
  CYCLE: named({ CycleError }),
  LIFETIME: named({ LifetimeError }),
  BUILD: named({ BuildError }),
  NOT_READY: named({ NotReadyError }),
  DISPOSED: named({ DisposedError }),
  DISPOSE: named({ DisposeError }),
};

export const problem = (code: ErrorCode, address: string, message: string): Problem => ({
  code,
  address,
  message,
});

/** All the problems of one check, as one error of the first problem's class. */
export const report = (
  problems: readonly Problem[],
  title?: string,
  notes?: readonly string[],
): ConfigError => new classes[problems[0].code](problems, title, { notes });

export function fail(code: ErrorCode, address: string, message: string): never {
  throw report([problem(code, address, message)]);
}

/** A mistake in a spec. The caller knows which field it is in, and adds the address. */
export function refuse(message: string): never {
  fail("WIRING", "", message);
}

/** Lists what was thrown while handling one field as that field's problems. */
export const problemsOf = (thrown: unknown, address: string): Problem[] =>
  thrown instanceof ConfigError
    ? thrown.problems.map((found) => ({ ...found, address }))
    : [problem("WIRING", address, describeThrown(thrown))];

/** Anything can be thrown, and not everything can be turned into a string. */
export function describeThrown(thrown: unknown): string {
  try {
    return String(thrown);
  } catch {
    return typeof thrown;
  }
}

export const arrows = (path: readonly string[]): string =>
  (path.length > 2 * SHOWN_STEPS
    ? [...path.slice(0, SHOWN_STEPS), "…", ...path.slice(-SHOWN_STEPS)]
    : path
  ).join(" -> ");
