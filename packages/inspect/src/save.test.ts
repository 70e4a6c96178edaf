import { readFileSync } from "node:fs";
import { z } from "zod";
import { Box, caught, configOf } from "../../core/fixtures/support.js";
import { getConfig, getContainer, globalInput, singleton, wrap } from "../../core/src/index.js";
import { Cars, inputs } from "../fixtures/cars.js";
import { diffConfigs, loadConfig, saveConfig } from "./index.js";

const version1 = JSON.parse(readFileSync(`${__dirname}/../fixtures/saved-v1.json`, "utf8"));
const secrets = { apiKey: inputs.apiKey };

test("the fixture of version 1 loads whole, and is what saving gives", () => {
  const config = getConfig(Cars, inputs);
  config.engines.token = { list: [1, null, "007"] };
  config.engines.engine = config.engines.mockEngine;
  expect(saveConfig(config)).toEqual(version1);
  const loaded = loadConfig(Cars, version1, secrets);
  expect(diffConfigs(config, loaded).changed).toEqual([]);
  const { car, engines } = getContainer(loaded).config;
  expect(car.args[0]).toBe(engines.mockEngine);
  expect(engines.token).not.toBe(version1.values["engines.token"]);
});

test("secrets are asked for again, with a default or without", () => {
  expect(() => loadConfig(Cars, version1)).toThrow(/apiKey: this secret input.*Give it again/);
  const App = configOf({ key: globalInput(String, { secret: true }) });
  const saved = saveConfig(getConfig(App, { key: "hunter2" }));
  expect(saved).toEqual({ specwire: 1, inputs: {}, values: {}, forwards: {} });
  expect(() => loadConfig(App, saved)).toThrow(/key: missing input/);
});

test("an input is saved as it was given, so its schema parses it once", () => {
  const App = configOf({ list: globalInput(z.string().transform((text) => text.split(","))) });
  expect(
    getContainer(loadConfig(App, saveConfig(getConfig(App, { list: "a,b" })))).config.list,
  ).toEqual(["a", "b"]);
});

const loop = {};
loop.self = loop;

test.each(
  [
    singleton(Box),
    wrap(String),
    new Date(),
    NaN,
    -0,
    undefined,
    1n,
    () => {},
    { deep: [new Map()] },
    new Array(2),
    { [Symbol()]: 1 },
    loop,
  ].map((given) => [given]),
)("what JSON cannot hold is an error that names the address (%#)", (given) => {
  const config = getConfig(Cars, inputs);
  config.engines.token = given;
  expect(caught(() => saveConfig(config))).toMatchObject({
    address: "engines.token",
    message: expect.stringMatching(/cannot/),
  });
});

test("a perturbed secret is refused, not saved", () => {
  const config = getConfig(Cars, inputs);
  config.engines.apiKey = "hunter2";
  expect(() => saveConfig(config)).toThrow(/engines\.apiKey: a secret/);
});

test.each([
  [{ specwire: 2 }, /version 2 is unknown/],
  [{ value: {} }, /no such key. Did you mean "values"/],
  [{ values: [] }, /values: must be an object/],
  [{ values: { "engines.tokn": 1 } }, /engines\.tokn.*Did you mean "token"/],
  [{ values: JSON.parse('{"__proto__": {"polluted": 1}}') }, /no field "__proto__"/],
  [{ forwards: { car: "engines.nope" } }, /car: Engines has no field "nope"/],
  [{ forwards: { car: "garage.args" } }, /ends at a field/],
  [{ inputs: { dbAddress: 5 } }, /expected string/],
])("%j is refused", (change, message) => {
  expect(() => loadConfig(Cars, { ...version1, ...change }, secrets)).toThrow(message);
});
