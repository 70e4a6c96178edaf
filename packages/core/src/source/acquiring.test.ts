import { loggedResources } from "../../fixtures/disposal.js";
import { unlessSourceIs } from "../../fixtures/source.js";
import { containerOf } from "../../fixtures/support.js";
import { collectWarnings } from "../../fixtures/warnings.js";
import { scoped, value } from "../index.js";

const { describe } = unlessSourceIs("hidden");
const { Resource, disposals } = loggedResources();
const warnings = collectWarnings();

/** Whether a scope disposes what this function gives for `held`. From text, to keep its spacing. */
async function isDisposed(text, held) {
  const outer = { Resource, _find: (from) => from.main, cov_1x: () => ({ f: [], s: [] }) };
  const make = new Function(...Object.keys(outer), `return ${text}`)(...Object.values(outer));
  const field = scoped.from((c) => [c.held, "main", ["main"]], make);
  const [byScope] = await disposals(containerOf({ held: value(held), field }));
  return byScope.length > 0;
}

class Registry {
  main = new Resource("pool");
  get(key) {
    return this[key];
  }
  acquire() {
    return this.main;
  }
}

describe("an object that a long-lived instance holds", () => {
  test.each([
    "(from) => from.acquire()",
    "(from) => from.\n  acquire ()",
    "(from) => [from.acquire()][0]",
    "from=>{return[from.acquire()][0]}",
    "function (from) { function old() { return _find.apply(this, arguments); } return from.acquire(); }",
  ])("is disposed by %j, which calls a method for it", async (text) => {
    expect(await isDisposed(text, new Registry())).toBe(true);
  });

  test.each([
    "(from, key) => from[key.trim()]",
    "(from, key) => from?.[key.trim()]",
    "(from, key, keys) => from[keys[keys.length - 1].trim()]",
    "(from, key) => from.get(key.padEnd(2, key))",
    "(from,key)=>from.other??(key&&from.main)",
  ])("is left open by %j, which only looks it up", async (text) => {
    expect(await isDisposed(text, new Registry())).toBe(false);
  });

  test.each([
    "function find(_x) {\n    return _find.apply(this, arguments);\n  }",
    "function(n){return _find.apply(this,arguments)}",
  ])("is left open by %j, whose body Babel has moved", async (text) => {
    expect(await isDisposed(text, new Registry())).toBe(false);
  });
});

describe("an entry of a long-lived table", () => {
  test.each([
    "(table, key) => (table[key] ??= new Resource(key))",
    "(table,key)=>table[key]=new Resource(key)",
  ])("is disposed by %j, which puts it there", async (text) => {
    expect(await isDisposed(text, {})).toBe(true);
  });

  test("is left open by a function that destructures the table", async () => {
    const text = "(list) => { const [first] = list; return first; }";
    expect(await isDisposed(text, [new Resource("pool")])).toBe(false);
  });
});

describe("an object that is found nowhere", () => {
  const hiding = () => ({ get: () => new Resource("pool") });

  test.each([
    "from=>{const made={[Symbol.dispose]:Resource.prototype[Symbol.dispose]};return made}",
    "(from) => { const made = { [Symbol.dispose]: Resource.prototype[Symbol.dispose] }; return made; }",
    "((from) => from.get()).bind(null)",
  ])("gives no warning for %j, which may have made it", async (text) => {
    expect([await isDisposed(text, hiding()), warnings]).toEqual([true, []]);
  });

  test.each([
    "(from) => { return from.get(); }",
    "(from) => { cov_1x().f[0]++; cov_1x().s[1]++; return from.get(); }",
    "from=>{cov_1x().s[1]++\nreturn from.get()}",
  ])("gives a warning for %j, which only reads, with or without coverage", async (text) => {
    expect(await isDisposed(text, hiding())).toBe(true);
    expect(warnings).toMatchObject([{ code: "UNCLEAR_OWNER" }]);
  });
});
