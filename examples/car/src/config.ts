import {
  child,
  Config,
  forward,
  globalInput,
  localInput,
  prototype,
  singleton,
  value,
} from "specwire";
import { Car, CarFactory, DbEngine, MockEngine, type Engine } from "./car.js";

export class EngineConfig extends Config {
  @globalInput(String) dbAddress = "localhost";
  @localInput(String) tokenPrefix!: string;
  @value() tokenSuffix = ".bar";

  @prototype(
    (prefix: string, suffix: string) => prefix + suffix,
    (c) => [c.tokenPrefix, c.tokenSuffix],
  )
  token!: string;

  @singleton(DbEngine, (c) => [c.dbAddress, c.token]) dbEngine!: DbEngine;
  @singleton(MockEngine) mockEngine!: MockEngine;

  // The switch: everything that needs an engine refers to this field.
  @forward((c) => c.dbEngine) engine!: Engine;
}

export class CarConfig extends Config {
  @child(EngineConfig, () => ({ tokenPrefix: "foo" })) engines!: EngineConfig;

  @singleton(Car, (c) => [c.engines.engine, "red"]) car!: Car;
  @singleton(CarFactory, (c) => [c.engines.engine]) factory!: CarFactory;
}
