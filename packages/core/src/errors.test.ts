import { caught } from "../fixtures/support.js";
import { ConfigError, CycleError, WiringError } from "./index.js";

test("instanceof holds for an error of another copy", async () => {
  jest.resetModules();
  const other = await import("./index.js");
  const error = caught(() => other.getConfig(undefined));
  expect(other.ConfigError).not.toBe(ConfigError);
  expect([ConfigError, WiringError, CycleError].map((type) => error instanceof type)).toEqual([
    true,
    true,
    false,
  ]);
  expect(
    [new Error("x"), null, { name: "WiringError" }].some((each) => each instanceof WiringError),
  ).toBe(false);
});
