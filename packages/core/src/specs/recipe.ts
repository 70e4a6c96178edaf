import type { Spec } from "../types.js";
import { record } from "./metadata.js";
import { BRAND, refuseSetting, Wiring, wiringOf } from "./wiring.js";

export type InputKind = "globalInput" | "localInput" | "scopeInput";
export type Kind =
  | InputKind
  | "value"
  | "singleton"
  | "prototype"
  | "scoped"
  | "forward"
  | "singletonList"
  | "singletonTuple"
  | "singletonDict"
  | "child"
  | "merge"
  | "select"
  | "lazy"
  | "wrap";

export type Selector = (c: never) => unknown;

export interface RecipeOptions {
  readonly dispose?: ((made: never) => unknown) | false;
  readonly init?: (made: never) => unknown;
  readonly optional?: boolean;
  readonly secret?: boolean;
  readonly env?: string | false;
  readonly description?: string;
}

const NO_OPTIONS: RecipeOptions = {};

/** A spec's arguments as the user gave them. The resolver checks them, as it knows the field. */
export class Recipe extends Wiring {
  constructor(
    readonly kind: Kind,
    /** The class or function; an input's type; the branch names of a select. */
    readonly target?: unknown,
    readonly args?: Selector,
    readonly options = NO_OPTIONS,
    readonly isAsync = false,
  ) {
    super();
  }
}

export const isInput = (kind: Kind): kind is InputKind =>
  kind === "globalInput" || kind === "localInput" || kind === "scopeInput";

/** Whether a spec of this kind runs a class or function of the user's. */
export const runsTarget = (kind: Kind): boolean => /^(singleton|prototype|scoped|wrap)$/.test(kind);

/** A selector as it is; anything else, such as a ref, as a selector that gives it. */
export const asSelector = (source: unknown): Selector =>
  // The cast: refs are objects, so a function that is no spec is a selector.
  typeof source === "function" && !wiringOf(source) ? (source as Selector) : () => source;

const unsettable: ProxyHandler<object> = { set: (_, key) => refuseSetting("", key) };

export function toSpec<T, C>(recipe: Recipe): Spec<T, C> {
  const spec = (target: unknown, context: unknown, descriptor?: unknown) =>
    record(recipe, target, context, descriptor);
  spec[BRAND] = recipe;
  // What a spec yields is known to the compiler alone.
  return new Proxy(spec, unsettable) as Spec<T, C>;
}
