import {
  containerFor,
  Control,
  fail,
  planOf,
  requestOf,
  selectFields,
  selectionOf,
  warnOfUnknownOptions,
  type Branch,
  type Config,
  type ConfigClass,
  type Container,
  type Deferred,
  type Field,
  type Refs,
} from "../../core/src/internal.js";
import { isolate } from "./isolate.js";
import { createMock } from "./mock.js";
import type { Mocks } from "./mock-types.js";
import { testState, type TestOptions } from "./test-container.js";

interface PlainOptions<C, Fn> extends TestOptions<C> {
  /** Makes one mock function: `jest.fn`, `vi.fn` or `() => mock.fn()`. */
  fn: () => Fn;
  /** Dependencies to build for real. */
  real?: (c: Refs<C>) => readonly Deferred<unknown>[];
  /** Calling a method that was not stubbed throws, where it would give `undefined`. */
  strict?: boolean;
}

interface StubOptions<C, Fn> extends PlainOptions<C, Fn> {
  /** For a bare function type, the compiler would look at a generic `vi.fn` only after `stub`. */
  fn: (() => Fn) & object;
  /** Runs before the unit is built, for the answers that its constructor needs. */
  stub: (mocks: Mocks<C, NoInfer<Fn>>) => unknown;
}

type UnitOptions<C, Fn> = (PlainOptions<C, Fn> & { stub?: undefined }) | StubOptions<C, Fn>;

export interface Unit<C, T, Fn> extends AsyncDisposable {
  readonly unit: T;
  /** Laid out like the config, with the very objects that the unit received. */
  readonly mocks: Mocks<C, Fn>;
}

function mocksOf(branch: Branch, met: Set<number>, scope: Container<Config>): object {
  const mocks = {};
  branch.fields.forEach(({ id, address, child }, name) => {
    let childMocks: object | undefined;
    const get = () => {
      if (child) return (childMocks ??= mocksOf(child, met, scope));
      return met.has(id)
        ? scope.get(address)
        : fail("UNKNOWN_FIELD", address, "has no mock: the unit does not depend on it directly.");
    };
    Object.defineProperty(mocks, name, { get });
  });
  return mocks;
}

/**
 * Builds one field for real, with a mock for each object that it depends on directly. Values,
 * inputs, perturbed fields and those in `real` stay real. `inputs` takes scope inputs too.
 *
 * @example const { unit, mocks } = await testUnit(AppConfig, (c) => c.checkout, { fn: jest.fn });
 */
export async function testUnit<
  C extends Config,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a field that is `any` gives no T to infer
  T = any,
  Fn = unknown,
  Picked = unknown,
>(
  type: ConfigClass<C>,
  pick: (c: Refs<C>) => Deferred<T> & Picked,
  options: UnitOptions<NoInfer<C>, Fn>,
): Promise<Unit<C, T, Fn>> {
  warnOfUnknownOptions("testUnit", options, ["fn", "real", "inputs", "perturb", "stub", "strict"]);
  const { scopeInputs, root } = planOf(type);
  const inputsWhere = (isWanted: (declared: Field[]) => boolean) =>
    Object.fromEntries(
      Object.entries(options.inputs ?? {}).filter(([name]) =>
        isWanted(scopeInputs.filter(({ declaration }) => declaration.name === name)),
      ),
    );
  const inputsOf = (scope?: string) =>
    inputsWhere((declared) =>
      declared.some(({ declaration }) => declaration.recipe.options.scope === scope),
    );
  const state = testState(
    type,
    inputsWhere(({ length }) => !length),
    options.perturb,
  );
  const { picks } = selectionOf(state, pick);
  if (picks.length !== 1 || picks[0].rest.length)
    fail("WIRING", "", "testUnit takes one field, as in (c) => c.checkout.");
  const real = requestOf(state, options.real ?? (() => [])).picks.map(({ field }) => field.id);
  const met = isolate(state, picks[0].field.id, real, (address, prototype) =>
    createMock(address, () => options.fn(), prototype, options.strict),
  );

  const container = containerFor<Config>(state);
  const dispose = () => container.dispose();
  try {
    // The unit is built in one scope of each name, and that is also where its `current` reads.
    const scope = [...new Control(container).scopeNames, undefined].reduce(
      (outer, name) => outer.createScope(inputsOf(name), { name }),
      container,
    );
    const control = new Control(scope);
    control.makeDefault();
    const mocks = mocksOf(root, met, scope) as Mocks<C, Fn>; // the plan lays it out so
    if (options.stub) await options.stub(mocks);
    // In an object, so that a thenable unit is not adopted.
    const assemble = ([unit]: unknown[]) => ({
      unit,
      mocks,
      [Symbol.asyncDispose]: dispose,
    });
    // The cast: the selector and the plan give it these types.
    return (await control.resolve(selectFields([picks[0].field], assemble))) as Unit<C, T, Fn>;
  } catch (error) {
    await dispose().catch(console.error);
    throw error;
  }
}
