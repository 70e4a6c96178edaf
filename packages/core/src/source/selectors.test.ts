import { unlessSourceIs } from "../../fixtures/source.js";
import { trace } from "../selectors/trace.js";
import { Recipe } from "../specs/recipe.js";
import * as selectors from "./selectors.js";

const { test } = unlessSourceIs("hidden");

// From text, as a compiler would reformat these.
const recipeOf = (selector) => new Recipe({}, Array, selector);
const compiled = (text) => new Function(`return ${text}`)();
const literalOf = (text) => selectors.literalOf(compiled(text));
const onlyReadsPlainly = (text, count) => selectors.onlyReadsPlainly(compiled(text), count);
const onlyCallsHelpers = (text, count) => selectors.onlyCallsHelpers(compiled(text), count);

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

test.each([
  ["c=>c.db", ["db"], "c.db", "ref"],
  ["(refs)  =>  refs.infra.db", ["infra.db"], "refs.infra.db", "ref"],
  ["() => [this.db]", ["db"], "[this.db]", "list"],
  ["refs=>[refs.db,refs.log]", ["db", "log"], "[refs.db,refs.log]", "list"],
  ["(c)  =>  [ c.db , c.a.b , ]", ["db", "a.b"], "[ c.db , c.a.b , ]", "list"],
  ["(c) => ({ db: c.db , n: -10.25 })", ["db"], "({ db: c.db , n: -10.25 })", undefined],
  ["() => 30", [], "30", undefined],
  ["() => [true, false]", [], "[true, false]", undefined],
])("%j is read as its paths, body and form", (text, paths, body, form) => {
  expect(literalOf(text)).toEqual({ paths, body, form });
});

test.each([
  "(c) => [c.a].concat(c.b)",
  "(c) => [c.a] [0]",
  "(c) => [c.a,, c.b]",
  "(d) => (c) => [c.a]",
  "(c) =>  { a: [c.a] }",
])("%j is more than a literal", (text) => {
  expect(literalOf(text)).toBeUndefined();
});

test.each([
  ["(refs) => [refs.a, () => 1]", 1, true],
  ["(c) => [c.a, c.b, new Map()]", 2, true],
  ["(c) => [ c.a , options.b ]", 1, true],
  ["(c) => [c.a, () => c]", 1, false],
  ["(c) => [c.a||1]", 1, false],
  ["(c) => [c.a ?? 1, options.b]", 1, false],
  ["(c) => [c.a ?? 1]", 1, false],
  ["() => [this.a]", 1, true],
  ["function (c) { return [c.a]; }", 1, false],
])("whether %j does nothing with its c but %i plain reads: %p", (text, count, expected) => {
  expect(onlyReadsPlainly(text, count)).toBe(expected);
});

test.each([
  ["(c) => [lazy(c.a), current.async(c.b), checks.all()]", 3, true],
  ['(refs) => [{ ...pick(refs, "a"), b: refs.b }]', 1, true],
  ['(c) => [(0, index_1.pick)(c.infra, "a", "b")]', 1, true],
  ["c=>[(0,lib.core.lazy)(c.a)]", 1, true],
  ['() => [pick(this, "a")]', 1, true],
  ['(c) => [pick(other, "a")]', 1, false],
  ["(c) => [lazy(c.a)]", 2, false],
  ["(c) => [lazy(c.a), outside]", 1, false],
  ["(c) => [lazy(outside)]", 1, false],
])("whether %j is a literal but for %i helpers: %p", (text, count, expected) => {
  expect(onlyCallsHelpers(text, count)).toBe(expected);
});

test("each ref in a literal's text is matched whole, and no number is", () => {
  expect("[refs.infra.db,{n:1.5,log:$.log}]".match(selectors.REF)).toEqual([
    "refs.infra.db",
    "$.log",
  ]);
});

test("a text with no word in it reads nothing", () => {
  expect(onlyReadsPlainly("() => []", 0)).toBe(false);
});
