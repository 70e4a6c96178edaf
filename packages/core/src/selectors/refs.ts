import { ConfigError, describeThrown, fail, refuse } from "../errors.js";
import { NONE } from "../objects.js";
import { INSPECT, isProbe } from "../probes.js";
import type { Kind } from "../specs/kind.js";
import type { Recipe, Selector } from "../specs/recipe.js";
import { running, type Reader } from "../specs/running-selector.js";
import { BRAND, refuseSetting, Wiring, wiringOf } from "../specs/wiring.js";

/** The `origin` of refs that come from a selector's `c`; any other is a config's serial number. */
export const FROM_SELECTOR = 0;

/** A path to a field, and perhaps on into its object. Users hold it behind a proxy. */
export class Reference extends Wiring {
  /** How many further refs were read from it. */
  steps = 0;
  /** How many times it stood among the arguments. */
  uses = 0;
  /** Specwire was given it, or a member of it. */
  isUsed = false;
  /** It, or a member of it, is built before the spec that read it: it is not just under a `lazy`. */
  isEager = false;
  #proxy: unknown;

  constructor(
    readonly path: readonly string[],
    readonly origin: number,
    readonly parent?: Reference,
    /** The trace that read it. */
    readonly reader?: Reader,
  ) {
    super();
  }

  get proxy(): unknown {
    return (this.#proxy ??= new Proxy(this, traps));
  }

  get text(): string {
    return [this.origin ? "config" : "c", ...this.path].join(".");
  }

  markUsed(): void {
    this.uses++;
    for (let at = this as Reference | undefined; at; at = at.parent) at.isUsed = true; // widened, to end the loop
  }

  step(key: string, reader?: Reader): Reference {
    this.steps++;
    return new Reference([...this.path, key], this.origin, this, reader);
  }

  // Node calls this with the proxy as `this`, or with the target when told to show proxies.
  [INSPECT](): string {
    const brand = this[BRAND];
    const reference = brand instanceof Reference ? brand : this;
    reference.markUsed();
    return `[ref ${reference.text}]`;
  }
}

const RIGHT_FORMS =
  "A ref has no value until the build. To compute, use from() or prototype((x) => …, (c) => [c.x]); " +
  "to choose, select(); to spread, merge(); to defer, lazy(); to read a setting of a draft, peek().";

export function refuseAsValue(...suspects: Reference[]): never {
  const names = new Set(suspects.map(({ text }) => text));
  refuse(`${[...names].join(" or ")} is used as a value. ${RIGHT_FORMS}`);
}

export function refuseLateRead(text: string, address = ""): never {
  fail(
    "WIRING",
    address,
    `${text} is read outside its selector, as a callback does. Pass lazy(c.x), or use from().`,
  );
}

/** Reads one name further from a ref, in a selector or outside one. */
export function readFrom(from: Reference, key: string, address?: string): unknown {
  if (running.reader) return running.reader.read(from, key);
  return from.origin ? from.step(key).proxy : refuseLateRead(`${from.text}.${key}`, address);
}

const traps: ProxyHandler<Reference> & { readonly address?: string } = {
  get(reference, key) {
    if (typeof key === "symbol") {
      if (key === Symbol.toPrimitive || key === Symbol.iterator) refuseAsValue(reference);
      return key === BRAND ? reference : undefined;
    }
    if (key === "then") return undefined;
    if (!running.reader && isProbe(key)) {
      return key === "toJSON" ? () => `[ref ${reference.text}]` : undefined;
    }
    return readFrom(reference, key, this.address);
  },
  set: (reference, key) => refuseSetting(reference.path.join("."), key),
  ownKeys: refuseAsValue,
};

/** The `c` of every selector. What a read of it gives is up to the active reader. */
export const C = new Reference(NONE, FROM_SELECTOR);

export const asList = (given: unknown): unknown[] =>
  Array.isArray(given)
    ? given
    : refuse("give the arguments as a selector that returns an array: (c) => [c.x].");

/** Whether a selector gave one ref or helper for its whole list of arguments, as `() => jobs.all()` does. */
export const isWholeList = (args: readonly unknown[]): boolean => "isWhole" in args;

/**
 * A `c` that knows its field's address, so that the error for a callback that reads it late can name
 * the field.
 */
export const cOf = (address: string): unknown => new Proxy(C, Object.assign({ address }, traps));

export interface SelectorHooks extends Kind {
  /** Makes the list of arguments, for a kind whose selector returns neither that list nor its one item. */
  toArguments?(this: void, returned: unknown): unknown[];
}

/** Runs a spec's selector, and gives the spec's arguments. */
export function evaluate(reader: Reader, recipe: Recipe, c = C.proxy): unknown[] {
  const { args: selector, kind }: { args?: Selector; kind: SelectorHooks } = recipe;
  const outer = running.reader;
  running.reader = reader;
  try {
    if (selector === undefined) return [];
    // The cast: `c` has the shape of whichever config the selector was written for.
    const result = typeof selector === "function" && selector(c as never);
    if (kind.toArguments) return kind.toArguments(result);
    if (kind.selector === "one" && typeof selector === "function") return [result];
    return wiringOf(result) ? Object.assign([result], { isWhole: true }) : asList(result);
  } finally {
    running.reader = outer;
  }
}

/** Turns what a selector threw during its trace into an error that says how to fix it. */
export function refuseThrow(thrown: unknown, lastRead: Reference | undefined): never {
  if (thrown instanceof ConfigError) throw thrown;
  const hint = lastRead ? ` Is ${lastRead.text} used as a value? ${RIGHT_FORMS}` : "";
  refuse(`its selector threw ${describeThrown(thrown)}.${hint}`);
}
