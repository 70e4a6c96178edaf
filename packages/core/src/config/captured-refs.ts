// A draft's refs are valid in selectors only. These checks find them in the code of a perturbation.
import { findField, type Field } from "../graph/fields.js";
import { CONSTANT } from "../graph/basic-kinds.js";
import { dataAt, isObject, isPlain, textOf } from "../objects.js";
import { isLoose, refuseAsValue, type Reference } from "../selectors/refs.js";
import { outerUses, testsOuterVariable } from "../selectors/variables.js";
import { recipeOf, type Recipe } from "../specs/recipe.js";
import { isMock } from "../specs/targets.js";
import { wiringOf, wiringWithin } from "../specs/wiring.js";
import type { ConfigState } from "./state.js";

/** An object itself, or what stands in it if it is a literal. A mock's source is its library's. */
const partsOf = (given: unknown): object[] =>
  (isPlain(given) ? Object.keys(given).map((key) => dataAt(given, key)) : [given]).filter(
    (part): part is object => isObject(part) && !wiringOf(part) && !isMock(part),
  );

/** The source of a function, or of an instance's class and those that it extends. */
function sourcesOf(part: object): string[] {
  if (typeof part === "function") return [textOf(part)];
  const prototype = Reflect.getPrototypeOf(part);
  return prototype ? [textOf(dataAt(prototype, "constructor")), ...sourcesOf(prototype)] : [];
}

const codeIn = (given: unknown) => partsOf(given).flatMap(sourcesOf);

const hasPrivateFields = (part: object) =>
  typeof part !== "function" && sourcesOf(part).some((text) => text.includes("this.#"));

const codeOfSpec = ({ target, args }: Recipe) => [target, args].flatMap(codeIn);

/** Whether a ref is to an input or a plain value, which is easily taken for that value. */
function isSetting({ plan }: ConfigState, { path }: Reference): boolean {
  const field = findField(plan.root, path.join("."));
  if (!field) return false;
  const { kind, target } = plan.nodes[field.id];
  return !!field.declaration.rules || (kind === CONSTANT && !isObject(target));
}

/**
 * Refuses a ref that was put in a variable, and that a function among the assigned things then uses.
 * One that they could only be hiding is left for `getContainer`, as it may yet be given to a field.
 */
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
  }
  const settings = loose.filter((reference) => isSetting(state, reference));
  const mayHideOne =
    settings.length > 0 &&
    (texts.some(testsOuterVariable) || partsOf(recipe?.target ?? given).some(hasPrivateFields));
  if (mayHideOne) for (const reference of settings) (state.suspects ??= new Set()).add(reference);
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
