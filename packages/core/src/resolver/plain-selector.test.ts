import { Recipe } from "../specs/recipe.js";
import { isPlainSelector, listedPaths } from "./plain-selector.js";
import { trace } from "./trace.js";

// From text, as a compiler would reformat these.
const recipeOf = (selector) => new Recipe("singleton", Array, selector);
const compiled = (text) => new Function(`return ${text}`)();

test.each(["(c) => [c.a]", "c=>[c.a.b,c.c1]", "(refs) => [\n  refs.a,\n  refs.thenable,\n]"])(
  "reading %j gives what running it gives",
  (text) => {
    const selector = compiled(text);
    expect(listedPaths(text)).toEqual(
      trace(recipeOf((c) => selector(c))).args.map(({ path }) => path.join(".")),
    );
  },
);

test.each([
  "(c) => [C.a]",
  "(c) => [cc.a]",
  "(c) => [d.a]",
  "(c) => [c]",
  "(c) => [c.a ?? 1]",
  "(c) => [c.a, , c.b]",
  "(c) => [c.a.then]",
  "(c) => [c.a()]",
  "(c) => [c.a][0]",
  "async (c) => [c.a]",
  "(c) => c",
  "(c) => d.a",
  "(c) => c.a.then",
  "(c) => c.a ?? c.b",
  "(c) => c[name]",
])("%j must be run", (text) => {
  expect([listedPaths(text), isPlainSelector(text)]).toEqual([null, false]);
});
