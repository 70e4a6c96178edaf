import { fail } from "../errors.js";
import { enforceLimit, MAX_ARGUMENT_DEPTH } from "../limits.js";
import { Recipe } from "../specs/recipe.js";
import { wiringOf } from "../specs/wiring.js";
import { listedPaths, textOf } from "./plain-selector.js";
import { Reference, refuseAsValue, Run } from "./refs.js";
import {
  Call,
  Constant,
  holdsWiring,
  isPlain,
  Template,
  type Part,
  type Plain,
} from "./template.js";

/** Finds, in another run of the selector, what stands at one position. */
type Locator = (run: Run) => unknown;

/** The arguments of one spec, while they are traced. */
interface Context {
  readonly seen: Set<unknown>;
  needsRerun: boolean;
  readonly isOpaque: boolean;
}

// The cast: where another run has another shape this throws, which counts as a difference.
const within =
  (at: Locator, key: PropertyKey): Locator =>
  (run) =>
    (at(run) as Plain)[key];

/**
 * Learns a spec's arguments by running its selector up to three times:
 * once for the refs; once more if it holds literals, to tell its own from outside ones;
 * and once with the refs undefined, which shows any that it branched on.
 */
class Tracer {
  readonly #first = new Run();
  #second?: Run;
  readonly #calls = new Map<Recipe, Call>();
  /** What a run with the refs undefined must give; in the order that the first run went. */
  readonly #expectations: ((probe: Run) => boolean)[] = [];

  call(recipe: Recipe, locate: (run: Run) => Recipe, depth: number): Call {
    enforceLimit(depth, MAX_ARGUMENT_DEPTH, "levels of nested arguments");
    const values = this.#first.argsOf(recipe);
    const at = (run: Run) => run.argsOf(locate(run));
    const context = { seen: new Set(), needsRerun: false, isOpaque: recipe.kind === "value" };
    this.#expectations.push((probe) => at(probe).length === values.length);
    let args = Array.from(values, (value, index) =>
      this.#part(value, within(at, index), context, depth + 1),
    );
    if (context.needsRerun) {
      // One rerun serves all the arguments, so that they share what the selector made.
      const holes = new Map([...args.entries()].filter(([, arg]) => !(arg instanceof Constant)));
      const list = new Template(values as unknown as Plain, holes); // arrays are indexed alike
      list.rerun = () => at(new Run());
      args = [list];
    }
    const call = new Call(recipe, args, context.needsRerun);
    this.#calls.set(recipe, call);
    return call;
  }

  #part(value: unknown, at: Locator, context: Context, depth: number): Part {
    const wiring = context.isOpaque ? undefined : wiringOf(value);
    if (wiring instanceof Reference) {
      if (!wiring.origin && wiring.run !== this.#first) {
        fail("WIRING", "", `${wiring.text} was kept from another selector. Use this one's own c.`);
      }
      wiring.isUsed = true;
      this.#expectations.push((probe) => {
        const found = at(probe);
        return found === undefined || wiringOf(found) instanceof Reference;
      });
      return wiring;
    }
    if (wiring instanceof Recipe) {
      // The cast: as in `within`.
      const locate = (run: Run) => wiringOf(at(run)) as Recipe;
      return this.#calls.get(wiring) ?? this.call(wiring, locate, depth);
    }
    const isSameIn = (run: Run) => Object.is(value, at(run));
    const isFixed = isSameIn((this.#second ??= new Run()));
    const isOpen = !context.isOpaque && isPlain(value) && !context.seen.has(value);
    if (isOpen && (!isFixed || holdsWiring(value)))
      return this.#template(value, at, context, depth);
    if (isFixed) {
      // One more run clears a literal that only the clock changed.
      this.#expectations.push((probe) => isSameIn(probe) || !isSameIn(new Run()));
      return new Constant(value);
    }
    context.needsRerun = true;
    return new Template();
  }

  #template(source: Plain, at: Locator, context: Context, depth: number): Template {
    enforceLimit(depth, MAX_ARGUMENT_DEPTH, "levels of nested arguments");
    context.seen.add(source);
    const template = new Template(source);
    if (!Object.getPrototypeOf(source)) context.needsRerun = true;
    const keys = Array.isArray(source) ? Object.keys(source) : Reflect.ownKeys(source);
    for (const key of keys) {
      const property = Object.getOwnPropertyDescriptor(source, key);
      if (!property?.enumerable || !("value" in property)) context.needsRerun = true;
      if (property?.get) continue;
      const hole = this.#part(property?.value, within(at, key), context, depth + 1);
      if (!(hole instanceof Constant)) template.holes.set(key, hole);
    }
    this.#expectations.push(
      (probe) => Object.keys(at(probe) ?? 0).length === Object.keys(source).length,
    );
    return template;
  }

  refuseMisusedRefs(): void {
    const { reads } = this.#first;
    const unused = reads.find((read) => !read.isUsed && !read.isStep);
    if (unused) refuseAsValue(unused);
    if (!reads.length) return;
    const probe = new Run(reads);
    let holds = false;
    try {
      holds =
        this.#expectations.every((check) => check(probe)) && probe.reads.length === reads.length;
    } catch {
      // The selector took another way when its refs were undefined.
    }
    if (!holds) refuseAsValue(...reads.filter((read) => !read.isStep));
  }
}

const NONE: readonly never[] = [];

export function trace(recipe: Recipe): Call {
  const paths = recipe.args === undefined ? NONE : listedPaths(textOf(recipe.args));
  if (paths) return new Call(recipe, NONE, false, paths);
  const tracer = new Tracer();
  const call = tracer.call(recipe, () => recipe, 0);
  tracer.refuseMisusedRefs();
  return call;
}
