import { problem, problemsOf, type Problem } from "../errors.js";
import { Config, READS_THIS, runInitialisers } from "../specs/config-class.js";
import { recordedFields, type Recorded } from "../specs/metadata.js";
import { isInput, Recipe } from "../specs/recipe.js";
import { isObject, refuseOtherCopy, wiringOf } from "../specs/wiring.js";
import type { ConfigClass } from "../types.js";
import { fitsOf, inputFallback, isSchema, type InputRules } from "./input-types.js";
import type { Call } from "./template.js";
import { trace } from "./trace.js";

/** One field of a config class, inherited or its own. */
export interface Declaration {
  readonly name: string;
  readonly recipe: Recipe;
  /** The prototype of the class whose decorator declared it. */
  readonly declaredBy: object;
  /** Missing if tracing failed. */
  call?: Call;
  rules?: InputRules;
  /** A value's initialiser, or what an input gives when it is left out. */
  fallback?: { readonly value: unknown };
}

export interface ClassDeclarations {
  readonly fields: Map<string, Declaration>;
  /** Addressed by field name alone. */
  readonly problems: Problem[];
}

const NO_DECORATOR = "has no decorator. Add one, such as @value(), or move it out of the config.";

const takesInitialiser = ({ kind, args }: Recipe) => isInput(kind) || (kind === "value" && !args);

function inputRules({ recipe: { target, options }, emittedType }: Recorded): InputRules {
  const isEmitted =
    typeof emittedType === "function" && emittedType !== Object && emittedType !== Function;
  const type = isEmitted ? emittedType : target;
  return {
    type,
    fits: fitsOf(type),
    isEmitted,
    optional: !!options.optional,
    secret: !!options.secret,
  };
}

/** Reads a config class: its decorators, those of its ancestors, and its initialisers. */
export function declarationsOf(type: ConfigClass): ClassDeclarations {
  const fields = new Map<string, Declaration>();
  const problems: Problem[] = [];
  const refuse = (name: string, message: string) => problems.push(problem("WIRING", name, message));
  const initialised = new Set<string>();

  const lineage: object[] = [];
  for (
    let at: unknown = type.prototype;
    isObject(at) && at !== Config.prototype;
    at = Object.getPrototypeOf(at)
  ) {
    lineage.unshift(at);
  }
  for (const declaredBy of lineage) {
    for (const name of Object.getOwnPropertyNames(declaredBy)) {
      if (name !== "constructor") refuse(name, NO_DECORATOR);
    }
    recordedFields(declaredBy)?.forEach((recorded, name) => {
      const { recipe } = recorded;
      const rules = isInput(recipe.kind) ? inputRules(recorded) : undefined;
      fields.set(name, { name, recipe, declaredBy, rules, call: undefined, fallback: undefined });
      if (takesInitialiser(recipe)) initialised.add(name);
    });
  }

  let initials = new Map<string, unknown>();
  try {
    initials = runInitialisers(type, (name) => refuse(name, READS_THIS));
  } catch (thrown) {
    problems.push(...problemsOf(thrown, ""));
  }
  initials.forEach((initial, name) => {
    if (!fields.has(name)) refuse(name, NO_DECORATOR);
    else if (initial !== undefined && !initialised.has(name)) {
      refuse(name, "has both a spec and an initialiser. Keep one.");
    }
  });

  fields.forEach((field, name) => {
    const { recipe, rules } = field;
    try {
      if (!(recipe instanceof Recipe)) refuseOtherCopy();
      if (!takesInitialiser(recipe)) return void (field.call = trace(recipe));
      const value = initials.get(name);
      if (wiringOf(value)) refuse(name, "its initialiser is a spec. Write it as the decorator.");
      if (
        rules?.type &&
        typeof rules.type !== "function" &&
        !Array.isArray(rules.type) &&
        !isSchema(rules.type)
      ) {
        refuse(
          name,
          "an input's type is a class, an array of choices or a schema; options come second.",
        );
      }
      field.fallback = rules ? inputFallback(rules, value) : { value };
    } catch (thrown) {
      problems.push(...problemsOf(thrown, name));
    }
  });
  return { fields, problems };
}
