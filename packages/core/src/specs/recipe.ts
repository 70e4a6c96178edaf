import { warnOfUnknownOptions } from "../warnings.js";
import type { Kind } from "./kind.js";
import { Wiring, wiringOf } from "./wiring.js";

export type Selector = (c: never) => unknown;

export interface RecipeOptions {
  readonly dispose?: ((made: never) => unknown) | boolean;
  readonly init?: (made: never) => unknown;
  readonly commit?: (made: never) => unknown;
  readonly scope?: string;
  readonly default?: unknown;
  readonly optional?: boolean;
  readonly onDemand?: boolean;
  readonly secret?: boolean;
  readonly env?: string | readonly string[] | false;
  readonly envPrefix?: string;
  readonly description?: string;
  readonly when?: Selector;
}

export const NO_OPTIONS: RecipeOptions = {};

const OPTION_NAMES =
  "dispose init commit scope default optional onDemand secret env envPrefix description when".split(
    " ",
  );

export function warnOfSpecOptions({ options }: Recipe, address: string): void {
  if (options !== NO_OPTIONS) warnOfUnknownOptions(address, options, OPTION_NAMES, options);
}

let recipesMade = 0;

/** Grows with each spec, which shows when a selector makes more of them than it did before. */
export const recipeCount = (): number => recipesMade;

/** A spec's arguments as the user gave them. They are checked later, once the field is known. */
export class Recipe extends Wiring {
  constructor(
    readonly kind: Kind,
    /** The class or function, an input's type, a value: whatever the kind keeps here. */
    readonly target?: unknown,
    readonly args?: Selector,
    readonly options = NO_OPTIONS,
    readonly isAsync = false,
    /** The target is called, whatever it looks like. */
    readonly isCalled = false,
  ) {
    super();
    recipesMade++;
  }
}

export function recipeOf(value: unknown): Recipe | undefined {
  const wiring = wiringOf(value);
  return wiring instanceof Recipe ? wiring : undefined;
}

/** A selector as it is; anything else, such as a ref, as a selector that gives it. */
export const asSelector = (source: unknown): Selector =>
  // The cast: refs are objects, so a function that is no spec is a selector.
  typeof source === "function" && !wiringOf(source) ? (source as Selector) : () => source;
