// A draft's refs are valid in selectors only. These checks find them in the code of a perturbation.
import { findField, type Field } from "../graph/fields.js";
import { CONSTANT } from "../graph/basic-kinds.js";
import { dataAt, isObject, isPlain, textOf } from "../objects.js";
import { isLoose, refuseAsValue, type Reference } from "../selectors/refs.js";
import { outerUses, testsOuterVariable } from "../selectors/variables.js";
import { recipeOf, type Recipe } from "../specs/recipe.js";
import { wiringOf, wiringWithin } from "../specs/wiring.js";
import type { ConfigState } from "./state.js";

/** The source of a function or class, of an instance's class, or of each function in an object literal. */
function codeIn(given: unknown): string[] {
  if (!isObject(given) || wiringOf(given)) return [];
  if (typeof given === "function") return [textOf(given)];
  if (!isPlain(given)) return [textOf(dataAt(Reflect.getPrototypeOf(given) ?? {}, "constructor"))];
  return Object.keys(given).map((key) => textOf(dataAt(given, key)));
}

const codeOfSpec = ({ target, args }: Recipe) => [target, args].flatMap(codeIn);

/** Whether a ref is to an input or a plain value, which is easily taken for that value. */
function isSetting({ plan }: ConfigState, { path }: Reference): boolean {
  const field = findField(plan.root, path.join("."));
  if (!field) return false;
  const { kind, target } = plan.nodes[field.id];
  return !!field.declaration.rules || (kind === CONSTANT && !isObject(target));
}

/** A ref that was put in a variable, and that a function among the assigned things then uses. */
export function refuseCaptured(state: ConfigState, field: Field, given: unknown): void {
  // One that stands in the assigned literal is built there, but not in that literal's functions.
  const within = isPlain(given) ? wiringWithin(given) : [];
  const loose = state.recentRefs?.filter((ref) => isLoose(ref) || within.includes(ref));
  if (!loose?.length) return;
  const recipe = recipeOf(given);
  const texts = recipe ? codeOfSpec(recipe) : codeIn(given);
  for (const reference of loose) {
    const name = reference.path[reference.path.length - 1];
    // `db = singleton(() => db)` gives a fake of that name.
    const isFake = (text: string) =>
      reference.path.join(".") === field.address && text.replace(/^[^=]*=>\s*/, "") === name;
    // The name may be another variable's. A call would not be silent, so there it gets the benefit of the doubt.
    const isUse = (after: string) => isLoose(reference) || !after.endsWith("(");
    if (texts.some((text) => !isFake(text) && outerUses(text, name).some(isUse))) {
      refuseAsValue(reference);
    }
    const mayHide = (text: string) =>
      testsOuterVariable(text) || (!recipe && /\bthis\.#/.test(text));
    if (isSetting(state, reference) && texts.some(mayHide))
      (state.suspects ??= new Set()).add(reference);
  }
}

/** Whether a perturbation's function reads this name from a variable outside it, as in `() => config.debug`. */
export function isReadByPerturbation(state: ConfigState, name: string): boolean {
  const { overrides, added } = state.graph;
  return [...overrides.values(), ...added]
    .filter(({ field }) => state.isPerturbed(field))
    .flatMap(({ kind, target, recipe }) => {
      if (!recipe || kind === CONSTANT) return codeIn(target);
      // One with no code inside it runs only at the build, where a read is caught as it happens.
      return codeOfSpec(recipe).filter((text) => !kind.makes || /[{]|=>[^]*=>|await/.test(text));
    })
    .some((text) =>
      text.match(/[\w$]+(\.[\w$]+)+/g)?.some((path) => {
        const [start, ...rest] = path.split(".");
        return (
          start !== "this" &&
          !(start in globalThis) &&
          rest.includes(name) &&
          outerUses(text, start).length
        );
      }),
    );
}
