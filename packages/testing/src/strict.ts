import { builtinModule, fail, isObject } from "../../core/src/internal.js";

/** How each runner replaces what a mock function does, and how a user would give it an answer. */
const RUNNERS = [
  { method: "mockImplementation", example: "mockReturnValue(…)" },
  { holder: "mock", method: "mockImplementation", example: "mock.mockImplementation(() => …)" },
  { method: "callsFake", example: "returns(…)" },
];

function show(argument: unknown): string {
  const util = builtinModule<{ inspect(value: unknown, options: object): string }>("node:util");
  if (util) return util.inspect(argument, { breakLength: Infinity });
  try {
    return JSON.stringify(argument) ?? String(argument);
  } catch {
    return typeof argument;
  }
}

/** Makes a mock function throw. Any stub then replaces that, in the runner's own way. */
export function refuseCalls(mockFunction: object, path: string): void {
  for (const { holder, method, example } of RUNNERS) {
    const owner: unknown = holder ? Reflect.get(mockFunction, holder) : mockFunction;
    const implement: unknown = isObject(owner) && Reflect.get(owner, method);
    if (typeof implement !== "function") continue;
    implement.call(owner, (...args: unknown[]) => {
      throw new Error(
        `${path}(${args.map(show).join(", ")}) was called, but is not stubbed. ` +
          `Write mocks.${path}.${example}, in the \`stub\` option if the constructor calls it.`,
      );
    });
    return;
  }
  fail("WIRING", path, "`strict` needs the mock functions of Jest, Vitest, node:test or Sinon.");
}
