import * as v from "valibot";
import { z } from "zod";
import { globalInput } from "../../core/src/index.js";
import { read } from "../fixtures/settings.js";

describe("a list", () => {
  test.each([
    [globalInput(Array), "a, b", ["a", "b"]],
    [globalInput(Array), "007", ["007"]],
    [globalInput(Array), "a,,b c, ", ["a", "b c"]],
    [globalInput(Array), '["a,b", 1, "9007199254740993"]', ["a,b", 1, "9007199254740993"]],
    [globalInput(Array), "[100000000000000000000]", [1e20]],
    [[globalInput(), ["x"]], "1, 2", ["1", "2"]],
    [[globalInput(), [80]], "1, 2", [1, 2]],
    [[globalInput(Array), [true]], "on,off", [true, false]],
    [globalInput(z.array(z.string())), "1, b", ["1", "b"]],
    [globalInput(z.array(z.number())), "1", [1]],
    [globalInput(z.array(z.coerce.boolean())), "true, false", [true, false]],
    [globalInput(z.tuple([z.string(), z.number()])), "db, 5432", ["db", 5432]],
    [globalInput(v.array(v.number())), "1, 2", [1, 2]],
  ])("takes commas or JSON (%#)", (spec, text, expected) => {
    expect(read(spec, text)).toEqual(expected);
  });

  test.each([
    [globalInput(Array), '["a", "b"', /a list such as a, b or a JSON array/],
    [globalInput(Array), "[a, b]", /JSON array/],
    [globalInput(Array), '"a", "b"', /JSON array/],
    [globalInput(Array), "[9007199254740993]", /JSON array/],
    [globalInput(z.array(z.coerce.string())), "[9223372036854775808]", /too long/],
    [globalInput(z.array(z.string())), "['a', 'b']", /expected array/],
    [[globalInput(), [80]], "1, x", /expected a number as item 2/],
    [[globalInput(), [{ a: 1 }]], "a, b", /expected a JSON array/],
  ])("refuses broken JSON and items of the wrong type (%#)", (spec, text, expected) => {
    expect(() => read(spec, text)).toThrow(expected);
  });
});

describe("an empty variable", () => {
  test.each([
    [[globalInput(Number), 3000], 3000],
    [[globalInput(), true], true],
    [[globalInput(), ["a"]], ["a"]],
    [[globalInput(["a", "b"]), "b"], "b"],
    [globalInput(URL, { optional: true }), undefined],
    [globalInput(z.url().optional()), undefined],
    [globalInput(z.coerce.number().default(3000)), 3000],
    [globalInput(z.coerce.boolean().default(true)), true],
    [[globalInput(z.number().catch(1)), 3000], 3000],
    [globalInput(v.optional(v.pipe(v.string(), v.transform(Number)), "3000")), 3000],
  ])("counts as left out where its type cannot read it (%#)", (spec, expected) => {
    expect(read(spec, "")).toEqual(expected);
  });

  test.each([
    [[globalInput(String), "a"], ""],
    [globalInput(z.string().default("a")), ""],
    [[globalInput(z.string().catch("")), "a"], ""],
    [[globalInput(["", "a"]), "a"], ""],
    [[globalInput(z.enum(["", "1"]).transform(Boolean)), true], false],
  ])("is a value where its type can (%#)", (spec, expected) => {
    expect(read(spec, "")).toBe(expected);
  });

  test("is wrong for a required input", () => {
    expect(() => read(globalInput(Array), "")).toThrow(/wrong input X=""/);
  });
});
