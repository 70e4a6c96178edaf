import { ConfigError, describeThrown, fail } from "../errors.js";
import { INSPECT, isProbe } from "../probes.js";
import type { Recipe } from "../specs/recipe.js";
import { BRAND, refuseSetting, Wiring } from "../specs/wiring.js";

/** The `origin` of refs that come from a selector's `c`; any other is a config's serial number. */
export const FROM_SELECTOR = 0;

/** A path to a field, and perhaps on into its object. Users hold it behind a proxy. */
export class Reference extends Wiring {
  /** A property was read from it, so it is a step on the way to another ref. */
  isStep = false;
  isUsed = false;

  constructor(
    readonly path: readonly string[],
    readonly origin: number,
    readonly run?: Run,
  ) {
    super();
  }

  get text(): string {
    return [this.origin ? "config" : "c", ...this.path].join(".");
  }
}

// Node calls this with the proxy as `this`, or with the target when told to show proxies.
Object.defineProperty(Reference.prototype, INSPECT, {
  value(this: Reference) {
    const brand = this[BRAND];
    const reference = brand instanceof Reference ? brand : this;
    reference.isUsed = true;
    return `[ref ${reference.text}]`;
  },
});

const RIGHT_FORMS =
  "A ref has no value until the build. To compute, use prototype((x) => …, (c) => [c.x]); " +
  "to choose, select(); to spread, merge(); to construct, singleton(Class, …); to defer, lazy().";

export function refuseAsValue(...suspects: Reference[]): never {
  const names = new Set(suspects.map(({ text }) => text));
  fail("WIRING", "", `${[...names].join(" or ")} is used as a value. ${RIGHT_FORMS}`);
}

let activeRun: Run | undefined;

/** One evaluation of a spec's selector and those of its inner specs. */
export class Run {
  readonly reads: Reference[] = [];
  readonly #results = new Map<Recipe, unknown[]>();
  readonly #c: unknown = new Proxy(new Reference([], FROM_SELECTOR, this), traps);

  /** With the reads of an earlier run, each read that ended a path there gives `undefined` here. */
  constructor(readonly replay?: readonly Reference[]) {}

  argsOf(recipe: Recipe): unknown[] {
    let args = this.#results.get(recipe);
    if (!args) this.#results.set(recipe, (args = evaluate(this, recipe, this.#c)));
    return args;
  }
}

function evaluate(run: Run, { args: selector }: Recipe, c: unknown): unknown[] {
  const outerRun = activeRun;
  activeRun = run;
  try {
    // The cast: `c` has the shape of whichever config the selector was written for.
    const args =
      selector === undefined ? [] : typeof selector === "function" && selector(c as never);
    return Array.isArray(args)
      ? args
      : fail("WIRING", "", "give the arguments as a selector that returns an array: (c) => [c.x].");
  } catch (thrown) {
    if (thrown instanceof ConfigError) throw thrown;
    const lastRead = run.reads.at(-1);
    const hint = lastRead ? ` Is ${lastRead.text} used as a value? ${RIGHT_FORMS}` : "";
    fail("WIRING", "", `its selector threw ${describeThrown(thrown)}.${hint}`);
  } finally {
    activeRun = outerRun;
  }
}

export function makeRef(path: readonly string[], origin: number): unknown {
  const reference = new Reference(path, origin, activeRun);
  if (activeRun) {
    const position = activeRun.reads.push(reference) - 1;
    if (activeRun.replay?.[position]?.isStep === false) return undefined;
  }
  return new Proxy(reference, traps);
}

const traps: ProxyHandler<Reference> = {
  get(reference, key) {
    if (key === BRAND) return reference;
    if (key === Symbol.toPrimitive || key === Symbol.iterator) refuseAsValue(reference);
    if (typeof key === "symbol" || key === "then") return undefined;
    if (!activeRun && isProbe(key)) {
      return key === "toJSON" ? () => `[ref ${reference.text}]` : undefined;
    }
    if (!reference.origin && reference.run !== activeRun) {
      fail("WIRING", "", `${reference.text}.${key} is read outside its selector. Pass lazy(c.x).`);
    }
    reference.isStep = true;
    return makeRef([...reference.path, key], reference.origin);
  },
  set: (reference, key) => refuseSetting(reference.path.join("."), key),
  ownKeys: refuseAsValue,
};
