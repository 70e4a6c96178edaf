import { problem, problemsOf, refuse, type Problem } from "../errors.js";
import { CONSTANT } from "../graph/basic-kinds.js";
import type { Declaration } from "../graph/fields.js";
import { isObject } from "../objects.js";
import { trace } from "../selectors/trace.js";
import { Config } from "../specs/config-class.js";
import { checkFieldName, recordedFields } from "../specs/decorators.js";
import { fitsOf, inputFallback, isSchema, type InputRules } from "../specs/input-types.js";
import { Recipe, recipeOf } from "../specs/recipe.js";
import { refuseOtherCopy, wiringOf } from "../specs/wiring.js";
import type { ConfigClass } from "../types/index.js";
import { READS_THIS, runInitialisers, type Initialisers } from "./initialisers.js";

export interface ClassDeclarations {
  readonly fields: Map<string, Declaration>;
  /** Their addresses are bare field names, as the class may be used at several places. */
  readonly problems: Problem[];
}

const NO_SPEC =
  "has no decorator, and is no spec. Write @value() before it or value(…) round it, or move it out of the config.";

/** The target of a `value()` that was given none. */
export const FROM_INITIALISER = {};

const declare = (
  name: string,
  recipe: Recipe,
  declaredBy: ConfigClass,
  emittedType?: unknown,
): Declaration => ({
  name,
  recipe,
  declaredBy,
  emittedType,
  scope: recipe.options.scope,
  call: undefined,
  rules: undefined,
  fallback: undefined,
});

function inputRules({ recipe: { target, options }, emittedType }: Declaration): InputRules {
  const isEmitted =
    typeof emittedType === "function" && emittedType !== Object && emittedType !== Function;
  const type = isEmitted ? emittedType : target;
  if (type && typeof type !== "function" && !Array.isArray(type) && !isSchema(type)) {
    refuse("an input's type is a class, an array of choices or a schema; options come second.");
  }
  const { optional, secret } = options;
  return { type, fits: fitsOf(type), isEmitted, optional: !!optional, secret: !!secret };
}

/** `initial` is the initialiser of a decorated field. */
function complete(field: Declaration, initial: unknown): void {
  const { recipe } = field;
  if (!(recipe instanceof Recipe)) refuseOtherCopy();
  const { kind, target, options } = recipe;
  const takesInitialiser = kind.input ? options.default === undefined : target === FROM_INITIALISER;
  if (initial !== undefined && !takesInitialiser) {
    refuse("has both a spec and an initialiser. Keep one.");
  }
  const value = takesInitialiser ? initial : kind.input ? options.default : target;
  if (takesInitialiser && wiringOf(value)) {
    refuse("its initialiser is a spec. Write it as the decorator, or drop the decorator.");
  }
  if (kind.input) field.fallback = inputFallback((field.rules = inputRules(field)), value);
  else if (kind.name === CONSTANT.name) field.fallback = { value };
  else field.call = trace(recipe);
}

/** By field, the position in the lineage of the class whose initialiser came last. */
function initialisingClasses(lineage: ConfigClass[], { assigned }: Initialisers) {
  const positions = new Map<string, number>();
  let done = 0;
  lineage.forEach((ancestor, position) => {
    let count = assigned.length;
    try {
      // A class's initialisers run straight after those of its parent.
      if (position < lineage.length - 1) count = runInitialisers(ancestor, true).assigned.length;
    } catch {
      count = done;
    }
    for (; done < count; done++) positions.set(assigned[done], position);
  });
  return positions;
}

/** Reads a config class: its decorators, those of its ancestors, and its initialisers. */
export function declarationsOf(type: ConfigClass): ClassDeclarations {
  const fields = new Map<string, Declaration>();
  const problems: Problem[] = [];
  const complain = (name: string, message: string) =>
    problems.push(problem("WIRING", name, message));

  const lineage: ConfigClass[] = [];
  for (let at: unknown = type; isObject(at) && at !== Config; at = Object.getPrototypeOf(at)) {
    lineage.unshift(at as ConfigClass); // all between a config class and Config are such
  }
  for (const ancestor of lineage) {
    const prototype = ancestor.prototype as object; // typed `any` by the library
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (name !== "constructor") complain(name, NO_SPEC);
    }
    recordedFields(prototype)?.forEach(({ recipe, emittedType }, name) =>
      fields.set(name, declare(name, recipe, ancestor, emittedType)),
    );
  }

  let initials = new Map<string, unknown>();
  try {
    const run = runInitialisers(type, lineage.length > 1);
    for (const name of run.readThis) complain(name, READS_THIS);
    initials = run.values;
    let positions: Map<string, number> | undefined;
    initials.forEach((initial, name) => {
      const recipe = recipeOf(initial);
      const decorated = fields.get(name);
      if (!recipe) return void (decorated ?? complain(name, NO_SPEC));
      checkFieldName(name);
      const position = (positions ??= initialisingClasses(lineage, run)).get(name) ?? 0;
      // Of a decorator and a plain field, that of the subclass wins.
      const lead = position - (decorated ? lineage.indexOf(decorated.declaredBy) : -1);
      if (lead > 0) fields.set(name, declare(name, recipe, lineage[position]));
      if (lead) initials.set(name, undefined);
    });
    if (positions) inSourceOrder(fields, initials);
  } catch (thrown) {
    problems.push(...problemsOf(thrown, ""));
  }

  fields.forEach((field, name) => {
    try {
      complete(field, initials.get(name));
    } catch (thrown) {
      problems.push(...problemsOf(thrown, name));
    }
  });
  return { fields, problems };
}

/**
 * Puts plain fields in their places among the decorated ones, as a group lists its members in the
 * order of the fields. A compiler that drops `x!: T` leaves no trace of that order.
 */
function inSourceOrder(fields: Map<string, Declaration>, initials: Map<string, unknown>): void {
  for (const name of initials.keys()) {
    const field = fields.get(name);
    if (field && fields.delete(name)) fields.set(name, field);
  }
}
