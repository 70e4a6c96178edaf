// Learns what a selector does: from its text where that tells all, and else by running it.
import { literalOf, onlyReadsPlainly, type Literal } from "../source/selectors.js";
import type { Recipe } from "../specs/recipe.js";
import { refuseChoices, refuseEscapes, refuseTests, staysRef } from "./misuse.js";
import { C, evaluate, refuseAsValue, type SelectorHooks } from "./refs.js";
import { TracedCall, Tracer } from "./tracer.js";

interface TraceOptions {
  /** It was written where a draft is at hand, and so may hold the draft's refs. */
  readonly isBesideDraft?: boolean;
  /** It may never be run with the built values. */
  readonly isRunOnce?: boolean;
}

function traceByRunning(recipe: Recipe, options?: TraceOptions): TracedCall {
  const tracer = new Tracer();
  const call = tracer.call(recipe, false, 0);
  const leaves = tracer.reads.filter((read) => !read.steps);
  const unused = leaves.find((read) => !read.uses);
  if (unused) refuseAsValue(unused);
  const hasInner = tracer.calls.size > 1;
  // The graph assumes that a forward gives the field that it names, so a test must not change that.
  const isForward = recipe.kind.passes === "value" && call.parts[0]?.position === 0;
  const untestable = options?.isRunOnce || isForward ? leaves : leaves.filter(staysRef);
  if (untestable.length) refuseTests(untestable, tracer, recipe);
  if (
    untestable.length < leaves.length &&
    (hasInner || !onlyReadsPlainly(recipe.args, leaves.length))
  ) {
    refuseChoices(leaves, tracer, recipe);
  }
  if (hasInner || options?.isBesideDraft) refuseEscapes(tracer);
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
function literalIn(recipe: Recipe): Literal | undefined {
  const { selector, toArguments }: SelectorHooks = recipe.kind;
  const literal = toArguments ? undefined : literalOf(recipe.args);
  if (!literal || !(selector ? selector === "one" : literal.body[0] === "[")) return undefined;
  return !literal.body.includes("this.") || readsConfig(recipe, literal) ? literal : undefined;
}

export function trace(recipe: Recipe, options?: TraceOptions): TracedCall {
  if (recipe.args === undefined) return new TracedCall(recipe);
  const literal = literalIn(recipe);
  if (!literal) return traceByRunning(recipe, options);
  const call = new TracedCall(recipe);
  call.literal = literal;
  return call;
}

/** A spec's arguments from a run of its own, with refs in place of values. */
export const sampleArguments = (recipe: Recipe): unknown[] => new Tracer().argsOf(recipe);
