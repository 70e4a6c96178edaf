// Ways to use the types that compiled against 0.1.0, and must go on compiling. Compiled, never run.
import {
  Config,
  forward,
  getConfig,
  getContainer,
  globalInput,
  localInput,
  merge,
  perturb,
  scoped,
  scopeInput,
  singleton,
  value,
  type Container,
  type Spec,
} from "specwire";
import { scan } from "specwire/scan";
import { testUnit } from "specwire/testing";
import { is } from "./is.js";
import { Car, MockEngine, type Engine } from "./models.js";

export class App extends Config {
  @value() text = "t";
  @value() items: Iterable<string> = [];
  @value() numbers: ArrayLike<number> = [];
  @value() limits: Record<string, number> = {};
  @value() options: { name?: string; length?: number } = {};
  @singleton(MockEngine) engine!: Engine;
  @singleton(Car, (c) => [c.engine]) car!: Car;
}

export function aSpecFitsByWhatItMakesNotByItsMembers(config = getConfig(App)) {
  const text = value("text");
  const numbers = value([1]);
  const limits = value({ max: 1 });
  const empty = value({});
  config.items = text;
  config.items = config.text;
  config.numbers = numbers;
  config.limits = limits;
  config.limits = merge({ max: 1 }, { min: 0 });
  config.options = empty;
  perturb(config, { items: text });
  void scan(App, { grid: { items: [text] }, run: () => 1 });
  const inApp: Spec<Iterable<string>, App> = text;
  config.items = inApp;
  // @ts-expect-error a stored spec of another type
  config.items = numbers;
  // @ts-expect-error the same, for a dictionary
  config.limits = text;
  // @ts-expect-error a stored spec has only the members of what it makes
  forward(limits.min);
}

export async function typeArgumentsOfTestUnit() {
  const { unit } = await testUnit<App, Car, jest.Mock>(App, (c) => c.car, { fn: jest.fn });
  is<Car>()(unit, true);
  // @ts-expect-error a field of another type
  await testUnit<App, Car, jest.Mock>(App, (c) => c.text, { fn: jest.fn });
}

export class TypeArgumentsOfInputs extends Config {
  @globalInput<TypeArgumentsOfInputs>() untyped = 1;
  @globalInput<TypeArgumentsOfInputs, StringConstructor>(String) text = "";
  @localInput<TypeArgumentsOfInputs, StringConstructor, true>(String, { optional: true })
  optional?: string;
  // @ts-expect-error a field of another type
  @globalInput<TypeArgumentsOfInputs, StringConstructor>(String) count = 1;
}
export const secret = <C>(): Spec<string, C> =>
  globalInput<C, StringConstructor>(String, { secret: true });

export function configWithAGenericField<T>(type: new () => T): unknown {
  class Generic extends Config {
    @singleton(type) made!: T;
  }
  return getContainer(getConfig(Generic));
}

export function standInForAContainer(real: Container<App>): Container<App> {
  const { config, get, has, resolve, createScope, clear, dispose } = real;
  return { config, get, has, resolve, createScope, clear, dispose, [Symbol.asyncDispose]: dispose };
}

declare function takesSpecFunctions(cached: typeof singleton, input: typeof globalInput): void;
takesSpecFunctions(scoped, scopeInput);
takesSpecFunctions(singleton, localInput);

export const { createScope: exportedMethod } = getContainer(getConfig(App));
