import { runInThisContext } from "node:vm";
import { Config } from "../index.js";
import { placeOf } from "./config-class.js";

/** A class that extends `Base`, declared on line 3 of a file. */
const declaredIn = (filename, Base, source = "class App extends Base {}") =>
  runInThisContext(`(Base) =>\n\n${source}`, { filename })(Base);

test.each(["/app/config.js", "/my app (2)/(shop)/config.js", "C:\\app\\config.js"])(
  "a class in %s is placed at its file and line",
  (file) => {
    expect(placeOf(declaredIn(file, Config))).toBe(`${file}:3:1`);
  },
);

test("a class is not placed at one of its many bases", () => {
  let Base = Config;
  for (let depth = 0; depth < 200; depth++) Base = declaredIn("/base.js", Base);
  expect(placeOf(declaredIn("/app.js", Base))).toBe("/app.js:3:1");
});

test("a class that was compiled to a function with a helper is placed at its own line", () => {
  const callSuper = (type) => Reflect.construct(Config, [], type);
  const type = declaredIn("/app.js", callSuper, "function App() { return Base(App); }");
  expect(placeOf(type)).toMatch(/^\/app\.js:3:\d+$/);
});

test("placing a class runs no initialiser, and leaves the stack limit as it was", () => {
  const initialise = jest.fn();
  const limit = Error.stackTraceLimit;
  class App extends Config {
    x = initialise();
  }
  expect(placeOf(App)).toContain("config-class.test.ts");
  expect(initialise).not.toHaveBeenCalled();
  expect(Error.stackTraceLimit).toBe(limit);
});
