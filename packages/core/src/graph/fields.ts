import { problem, type ErrorCode, type Problem } from "../errors.js";
import { NONE } from "../objects.js";
import type { TracedCall } from "../selectors/tracer.js";
import type { InputRules } from "../specs/input-types.js";
import type { Recipe } from "../specs/recipe.js";
import { didYouMean } from "../suggest.js";
import type { ConfigClass } from "../types/index.js";

/** One field of a config class, inherited or its own. */
export interface Declaration {
  readonly name: string;
  readonly recipe: Recipe;
  /** The class that declared it. */
  readonly declaredBy: ConfigClass;
  /** The `design:type` that the compiler emitted, if it did. */
  readonly emittedType: unknown;
  /** The name of the scope that it belongs to. */
  readonly scope: string | undefined;
  /** Missing for an input, for `@value()`, and where tracing failed. */
  call: TracedCall | undefined;
  rules: InputRules | undefined;
  /** A value's initialiser, or what an input gives when it is left out. */
  fallback: { readonly value: unknown } | undefined;
}

/** One config of a tree: a class with its local inputs. */
export interface Branch {
  readonly index: number;
  readonly type: ConfigClass;
  /** The shortest address that leads here, with a dot after it; empty for the root. */
  readonly prefix: string;
  readonly depth: number;
  readonly parent: Branch | undefined;
  readonly fields: Map<string, Field>;
  /** The local inputs that the parent gave, by name. Only kinds/child reads the values. */
  readonly given: ReadonlyMap<string, unknown>;
  /** Begins the variables of the local inputs that the parent left out. */
  readonly envPrefix: string | undefined;
  /**
   * container/view.ts caches the class of this config's views here, so that making a scope needs no
   * look-up.
   */
  viewClass: unknown;
  quickViews: number;
}

export interface Field {
  /** The index of its node and of its slot. */
  readonly id: number;
  readonly address: string;
  readonly owner: Branch;
  readonly declaration: Declaration;
  child: Branch | undefined;
}

/** Where a path stopped: at the first field that is no child config, or at an unknown name. */
export interface Destination {
  readonly branch: Branch;
  readonly field: Field | undefined;
  /** With a field, the names past it. Without one, the unknown name and those past it. */
  readonly rest: readonly string[];
}

export const isChild = (field: Field): boolean => !!field.declaration.recipe.kind.holdsConfig;

export function follow(
  branch: Branch,
  path: readonly string[],
  childOf?: (field: Field) => Branch | undefined,
): Destination {
  for (let step = 0; ; step++) {
    const field = branch.fields.get(path[step]);
    const next = field && step + 1 < path.length && (childOf ? childOf(field) : field.child);
    if (!next) {
      const passed = field ? step + 1 : step;
      return { branch, field, rest: passed < path.length ? path.slice(passed) : NONE };
    }
    branch = next;
  }
}

export const noSuchField = (code: ErrorCode, branch: Branch, name: string): Problem =>
  problem(
    code,
    branch.prefix + name,
    `${branch.type.name} has no field "${name}".` +
      (name.includes(".")
        ? ` For an address with dots, use container.get("${branch.prefix + name}"), or perturb() to set it.`
        : didYouMean(name, branch.fields.keys()) || " Declare it there with a spec."),
  );

/** The field at a dotted address, for when a miss is no error and needs no search for a near name. */
export function findField(root: Branch, address: string): Field | undefined {
  const { field, rest } = follow(root, address.split("."));
  return rest.length ? undefined : field;
}

/** The field at a dotted address, or the problem with that address. */
export function fieldAt(root: Branch, address: string): Field | Problem {
  const { branch, field, rest } = follow(root, address.split("."));
  if (!field) return noSuchField("UNKNOWN_FIELD", branch, rest[0]);
  return rest.length
    ? problem("UNKNOWN_FIELD", address, `an address ends at a field, here ${field.address}.`)
    : field;
}
