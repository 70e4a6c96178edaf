import { Recipe } from "../specs/recipe.js";
import { literalOf } from "./text.js";
import { trace } from "./trace.js";

// From text, as a compiler would reformat these.
const recipeOf = (selector) => new Recipe({}, Array, selector);
const compiled = (text) => new Function(`return ${text}`)();

test.each([
  "(c) => [c.a]",
  "c=>[c.a.b,c.c1]",
  "(refs) => [\n  refs.a,\n  refs.thenable,\n]",
  '(c) => [{ a: c.a, list: [1.5, c.b.c, "x y"] }, null]',
])("reading %j gives what running it gives", (text) => {
  const selector = compiled(text);
  expect(literalOf(text).paths).toEqual(
    trace(recipeOf((c) => selector(c))).parts.map(({ wiring }) => wiring.path.join(".")),
  );
});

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
  "(c) => { a: c.a }",
  "(c) => [{ a }]",
  "(c) => [{ [c.a]: 1 }]",
  "(c) => [c.a][c.b]",
  "(c) => [[c.a]({ a: 1 })]",
  '(c) => ["c.a"]',
  "() => [c.a]",
])("%j must be run", (text) => {
  expect(literalOf(text)).toBeUndefined();
});
