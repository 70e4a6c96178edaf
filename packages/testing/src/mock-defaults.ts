// The language and printers call some methods and rely on the result. Those are mocks like any other,
// but where one gives `undefined`, as it does until it is stubbed, its default here answers.
import { isObject } from "../../core/src/internal.js";
import { hasMethod, type Key } from "./mock-names.js";

export type Default = (...args: unknown[]) => unknown;

export interface Mocked {
  readonly mock: object;
  readonly prototype: object | undefined;
  /** What its `toString` gives by default. */
  readonly label: string;
  /** What it is as text or a number, unless `toString` or `valueOf` is stubbed. */
  readonly primitive: () => unknown;
}

function toPrimitive({ mock, label, primitive }: Mocked, hint: unknown): unknown {
  for (const name of hint === "string" ? ["toString", "valueOf"] : ["valueOf", "toString"]) {
    const method: unknown = Reflect.get(mock, name);
    const result: unknown = typeof method === "function" ? method.call(mock) : label;
    if (result !== label && !isObject(result)) return result;
  }
  return primitive();
}

export function defaultOf(key: Key, mocked: Mocked): Default | undefined {
  const { mock, prototype, label } = mocked;
  switch (key) {
    case "toString":
      return () => label;
    case "toJSON":
      // An empty object that prints with the name of the class, and has none of the class's code.
      return (): unknown => prototype && Object.create({ constructor: prototype.constructor });
    case Symbol.toPrimitive:
      return (hint) => toPrimitive(mocked, hint);
    case Symbol.iterator:
      return function* () {};
    case Symbol.asyncIterator:
      return async function* () {};
  }
  const builtIns = prototype ? Object.prototype : Function.prototype;
  const builtIn: unknown = hasMethod(builtIns, key) && Reflect.get(builtIns, key);
  if (typeof builtIn !== "function") return undefined;
  return (...args): unknown => {
    // `patch.apply(doc, "text")` can only mean a method of that name.
    if (key === "apply" && !isObject(args[1] ?? [])) return undefined;
    return Reflect.apply(builtIn, mock, args);
  };
}
