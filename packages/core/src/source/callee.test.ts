import { unlessSourceIs } from "../../fixtures/source.js";
import { staticCalleeOf } from "./callee.js";

const { test } = unlessSourceIs("hidden");
const labelOf = (text) => staticCalleeOf(new Function(`return ${text}`)());

test.each([
  "(url) => Pool.open(url)",
  "url=>Pool.open(url)",
  "async(url)=>await Pool.open(url)",
  "async url => await\n  Pool.open(url)",
  "(url) => pool_1.Pool.open(url)",
])("the label of %j is Pool.open, however it was compiled", (text) => {
  expect(labelOf(text)).toBe("Pool.open");
});

test.each(["(pool) => pool.open()", "(urls) => urls.map((url) => Pool.open(url))"])(
  "%j does not go straight to a static method, and has no label",
  (text) => expect(labelOf(text)).toBeUndefined(),
);
