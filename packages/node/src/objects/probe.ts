// Asking a Standard Schema about the members of an object. It describes none, so its behaviour must show them.
import { isPlain, type InputRules } from "../../../core/src/internal.js";
import { ownMember, type Path } from "../files/entry.js";

export interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export interface Outcome {
  readonly issues: readonly Issue[];
  /** Only without issues. */
  readonly output?: unknown;
}

export type Validate = (value: unknown) => Outcome;

interface Schema {
  readonly "~standard": {
    validate(value: unknown): {
      readonly value?: unknown;
      readonly issues?: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
      }[];
      readonly then?: (onValue: undefined, onError: () => void) => unknown;
    };
  };
}

/** A schema that throws or is asynchronous gives one issue without words. `judge` has those. */
export const validatorOf =
  ({ type }: InputRules): Validate =>
  (value) => {
    try {
      const result = (type as Schema)["~standard"].validate(value); // callers have seen that it is one
      result.then?.(undefined, () => {});
      const issues = Array.from(result.issues ?? [], ({ message, path = [] }) => ({
        message,
        path: Array.from(path, (step) => (typeof step === "object" ? step.key : step)),
      }));
      if (!result.then) return { issues, output: issues.length ? undefined : result.value };
    } catch {
      // As for a promise.
    }
    return { issues: [{ path: [], message: "" }] };
  };

export const idOf = (path: readonly PropertyKey[]): string => JSON.stringify(path.map(String));

export const valueAt = (data: unknown, path: Path): unknown => path.reduce(ownMember, data);

/** What libraries read from any object. */
const NO_MEMBERS = new Set(["then", "constructor", "toJSON", "__proto__"]);

/** By the id of each object's path, the members that the schema looks at, whether they are there or not. */
export function membersAsked(validate: Validate, data: unknown): Map<string, Set<string>> {
  const asked = new Map<string, Set<string>>();
  function watched(value: unknown, path: Path): unknown {
    if (!isPlain(value)) return value;
    if (Array.isArray(value)) return value.map((item, at) => watched(item, [...path, at]));
    const names = new Set<string>();
    asked.set(idOf(path), names);
    const note = (key: PropertyKey) =>
      typeof key === "string" && !NO_MEMBERS.has(key) && names.add(key);
    const members = Object.entries(value).map(([key, each]) => [
      key,
      watched(each, [...path, key]),
    ]);
    return new Proxy<object>(Object.fromEntries(members) as object, {
      get: (target, key): unknown => (note(key), Reflect.get(target, key)),
      has: (target, key) => (note(key), Reflect.has(target, key)),
    });
  }
  validate(watched(data, []));
  return asked;
}
