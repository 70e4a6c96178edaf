import { z } from "zod";
import { configOf } from "../../core/fixtures/support.js";
import { getConfig, getContainer, globalInput } from "../../core/src/index.js";
import { loadConfig, saveConfig } from "./index.js";

const appOf = (type) => configOf({ x: globalInput(type, { optional: true }) });

test.each([
  [Boolean, "false", "boolean"],
  [Number, "80", "number"],
  [Number, "many", "number"],
  [[1, 2], "1", "number"],
  [z.boolean(), "false", "boolean"],
  [z.coerce.boolean(), "false", "boolean"],
  [z.number().catch(1), "80", "number"],
])("saved text in place of a number or boolean is refused (%#)", (type, x, expected) => {
  expect(() => loadConfig(appOf(type), { specwire: 1, values: { x } })).toThrow(
    `x: wrong saved value: expected ${expected}, got string`,
  );
});

test.each([
  [Number, null],
  [Number, false],
  [["a", "b"], "c"],
  [z.number().max(5), 10],
  [z.number().transform((n) => n * 2), 10],
  [z.number().transform(String), "10"],
  [z.string().transform((text) => `${text}!`), "a"],
  [z.string().transform((text) => text.split(",")), ["a"]],
  [z.union([z.literal("auto"), z.coerce.number()]), "auto"],
])("a perturbed input loads as it was saved, and no schema changes it (%#)", (type, x) => {
  const App = appOf(type);
  const config = getConfig(App);
  config.x = x;
  expect(getContainer(loadConfig(App, saveConfig(config))).config.x).toEqual(x);
});
