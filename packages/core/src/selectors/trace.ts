// Learns what a selector does: from its text where that tells all, and else by running it.
import { textOf } from "../objects.js";
import type { Recipe } from "../specs/recipe.js";
import { refuseComparisons, refuseEscapes, refuseTests } from "./misuse.js";
import { C, evaluate, refuseAsValue } from "./refs.js";
import { countPlainReads, hasChoice, literalOf, onlyReadsPlainly, type Literal } from "./text.js";
import { Call, Tracer } from "./tracer.js";

/** Learns a selector by running it. `mayHoldConfigRefs`: it was written where a config is at hand. */
export function traceByRunning(recipe: Recipe, mayHoldConfigRefs?: boolean): Call {
  const tracer = new Tracer();
  const call = tracer.call(recipe, false, 0);
  const leaves = tracer.reads.filter((read) => !read.steps);
  const unused = leaves.find((read) => !read.uses);
  if (unused) refuseAsValue(unused);
  const hasInner = tracer.calls.size > 1;
  const text = textOf(recipe.args);
  const mayTest = () =>
    hasChoice(text)
      ? !onlyReadsPlainly(text, leaves.length)
      : countPlainReads(text) !== leaves.length;
  if (hasInner || (leaves.length && mayTest())) {
    refuseTests(tracer, recipe, leaves);
    tracer.calls.forEach(refuseComparisons);
  }
  if (hasInner || mayHoldConfigRefs) refuseEscapes(tracer);
  return call;
}

/** The text cannot tell a config's `this` from that of another class. */
function readsConfig(recipe: Recipe, { paths }: Literal): boolean {
  let reads = 0;
  try {
    evaluate({ read: () => (reads++, C.proxy) }, recipe);
  } catch {
    return false;
  }
  return reads === paths.join(".").split(".").length;
}

/** What a selector's text says, if that is all that there is to know. */
export function literalIn(recipe: Recipe): Literal | undefined {
  const { selector, toArguments } = recipe.kind;
  const literal = toArguments ? undefined : literalOf(textOf(recipe.args));
  if (!literal || !(selector ? selector === "one" : literal.body[0] === "[")) return undefined;
  return !literal.body.includes("this.") || readsConfig(recipe, literal) ? literal : undefined;
}

export function trace(recipe: Recipe, mayHoldConfigRefs?: boolean): Call {
  if (recipe.args === undefined) return new Call(recipe);
  const literal = literalIn(recipe);
  if (!literal) return traceByRunning(recipe, mayHoldConfigRefs);
  const call = new Call(recipe);
  call.literal = literal;
  return call;
}

/** A spec's arguments from a run of its own, with refs in place of values. */
export const sampleArguments = (recipe: Recipe): unknown[] => new Tracer().argsOf(recipe);
