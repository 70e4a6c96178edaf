// Finds the refs that a selector uses as if they were values.
import { textOf } from "../objects.js";
import { recipeCount, type Recipe } from "../specs/recipe.js";
import { wiringWithin } from "../specs/wiring.js";
import { Reference, refuseAsValue } from "./refs.js";
import { hasChoice, onlyReadsPlainly, operandsIn } from "./text.js";
import { Tracer, type Call } from "./tracer.js";
import { countVariableUses } from "./variables.js";

/** A ref that is not built first stays a ref at the build, so only specwire may be given it. */
export function refuseEscapes({ calls }: Tracer): void {
  const staysRef = (read: Reference) => !read.isEager || !!read.origin;
  for (const call of calls.values()) {
    const text = textOf(call.recipe.args);
    for (const read of call.reads.filter(staysRef)) {
      if (countVariableUses(text, read.path.join(".")) > read.uses + read.steps) {
        refuseAsValue(read);
      }
    }
    for (const held of call.opaque.flatMap((made) => wiringWithin(made, true))) {
      if (held instanceof Reference && held.parent && staysRef(held)) refuseAsValue(held);
    }
  }
}

const CONFIRMATIONS = 10;

/** Runs the selector with its refs undefined, which shows any that it tested. */
export function refuseTests(first: Tracer, recipe: Recipe, leaves: Reference[]): void {
  const probe = new Tracer(first.reads);
  try {
    probe.call(recipe, false, 0);
  } catch {
    refuseAsValue(...leaves);
  }
  const isSameIn = ({ outline }: Tracer, at: number) => Object.is(first.outline[at], outline[at]);
  const length = leaves.length && Math.max(first.outline.length, probe.outline.length);
  let changed = Array.from({ length }, (_, at) => at).filter((at) => !isSameIn(probe, at));
  // Further runs clear a literal that only the clock or chance changed.
  for (let round = 0; changed.length; round++) {
    if (round === CONFIRMATIONS) refuseAsValue(...leaves);
    const [withRefs, without] = [new Tracer(), new Tracer(first.reads)];
    withRefs.call(recipe, false, 0);
    changed = changed.filter((at) => isSameIn(withRefs, at));
    if (changed.length) without.call(recipe, false, 0);
    changed = changed.filter((at) => !isSameIn(without, at));
  }
  const mayChoose = [...first.calls.keys()].some(({ args }) => hasChoice(textOf(args)));
  const others = [...probe.calls.keys()];
  [...first.calls.values()].forEach((call, at) => {
    const { kind, target } = call.recipe;
    call.isRepeatable = !mayChoose && !kind.isPerRun && Object.is(target, others[at]?.target);
  });
}

/** Runs the selector with its refs equal to each literal in its text, which shows any that it compared. */
export function refuseComparisons({ recipe, reads, specsMade }: Call): void {
  const text = textOf(recipe.args);
  const leaves = reads.filter((read) => !read.steps);
  if (!leaves.length || !hasChoice(text) || onlyReadsPlainly(text, leaves.length)) return;
  const pathsOf = (all: readonly Reference[]) => all.map((read) => read.text).join();
  for (const operand of new Set(operandsIn(text))) {
    const probe = new Tracer(reads, operand);
    const specsBefore = recipeCount();
    try {
      probe.argsOf(recipe);
    } catch {
      continue; // the stand-in does not suit some other use of it
    }
    if (pathsOf(probe.reads) !== pathsOf(reads) || recipeCount() - specsBefore !== specsMade) {
      refuseAsValue(...leaves);
    }
  }
}
