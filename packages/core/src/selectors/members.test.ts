import { inBothModes } from "../../fixtures/disposal.js";
import { unlessSourceIs } from "../../fixtures/source.js";
import { Box } from "../../fixtures/support.js";
import { forward, lazy, prototype, scoped, select, singleton, value, wrap } from "../index.js";
import { keepThis, memberAt } from "./members.js";

const compiled = (text) => new Function(`return ${text}`)();

class Sdk {
  name = "sdk";
  mailer = {
    name: "mailer",
    who() {
      return this.name;
    },
  };
  who() {
    return this.name;
  }
}

unlessSourceIs("hidden").test.each([
  ["a method", "({ name: 'x', f() { return this.name } })"],
  ["a method with an arrow in it", "({ name: 'x', f() { return [0].map(n => this.name)[0] } })"],
  ["a function", "({ name: 'x', f: function () { return this.name } })"],
  ["an async method", "({ name: 'x', async f() { return this.name } })"],
  [
    "a method that calls super",
    "({ __proto__: { g() { return this.name } }, name: 'x', f() { return super.g() } })",
  ],
])("%s keeps its object, and is one function at each read", async (_, text) => {
  const owner = compiled(text);
  owner.f.extra = 1;
  const method = memberAt(owner, ["f"]);
  expect([await method(), method.extra]).toEqual(["x", 1]);
  expect(memberAt(owner, ["f"])).toBe(method);
});

test("a built-in method keeps its object", () => {
  expect(memberAt({ map: new Map([[1, 2]]) }, ["map", "get"])(1)).toBe(2);
});

test.each([
  "class { constructor() { this.a = 1 } }",
  "Object.assign(function () { this.a = 1 }, { prototype: { method() {} } })",
  "Object.assign(function () { return this }, { _isMockFunction: true })",
  "function () { return 1 }",
  "() => this",
  "name => this",
  "name=>this",
  "async () => this",
  "async()=>this",
  "Math.max",
  "{ a: 1 }",
])("the member %s needs no object, and comes as it is", (text) => {
  const found = compiled(`(${text})`);
  expect(memberAt({ found }, ["found"])).toBe(found);
});

test("a method of a primitive comes as it is", () => {
  expect(keepThis("text", "trim", "text".trim)).toBe("text".trim);
});

test("a path past null gives undefined", () => {
  expect(memberAt({ a: null }, ["a", "b"])).toBeUndefined();
  expect(memberAt({ a: { b: 1 } }, ["a", "b"])).toBe(1);
});

test("an inherited method is bound, whatever its source says", () => {
  const owner = Object.create({ run: compiled("function () { return eval('th' + 'is') }") });
  expect(memberAt(owner, ["run"])()).toBe(owner);
});

inBothModes((open) => {
  unlessSourceIs("hidden").test.each([
    (c) => [c.sdk.who, c.sdk.mailer.who],
    (c) => [c.sdk.who, c.sdk.mailer.who, () => {}],
    ({ sdk }) => [sdk.who, sdk.mailer.who],
  ])("%s injects methods with their objects", (selector) => {
    const { box } = open({ sdk: singleton(Sdk), box: prototype(Box, selector) }).config;
    const [outer, inner] = box.args;
    expect([outer(), inner()]).toEqual(["sdk", "mailer"]);
  });

  test("a method keeps its object where a selector hands it to an inner spec", () => {
    const box = prototype(Box, ({ sdk: { who } }) => [prototype(Box, () => [who])]);
    const [inner] = open({ sdk: singleton(Sdk), box }).config.box.args;
    const [who] = inner.args;
    expect(who()).toBe("sdk");
  });

  test("a member is read again at each injection", () => {
    const { config } = open({ sdk: singleton(Sdk), box: prototype(Box, (c) => [c.sdk.name]) });
    expect(config.box.args).toEqual(["sdk"]);
    config.sdk.name = "new";
    expect(config.box.args).toEqual(["new"]);
  });

  test.each([
    ["with ?.", (c) => [c.sdk?.mailer.name], (got) => got],
    ["without ?.", (c) => [c.sdk.mailer.name], (got) => got],
    ["beside a callback", (c) => [c.sdk.mailer.name, () => {}], (got) => got],
    ["under lazy", (c) => [lazy(c.sdk.mailer.name)], (get) => get()],
    ["under select", (c) => [select(c.on, { true: c.sdk.mailer.name })], (got) => got],
  ])("a ref past undefined gives undefined %s", (_, selector, read) => {
    const fields = { on: value(true), sdk: value(undefined), box: prototype(Box, selector) };
    expect(read(open(fields).config.box.args[0])).toBeUndefined();
  });

  test("a ref past undefined leaves the other arguments, and what callbacks see, as they are", () => {
    const { box } = open({
      on: value(true),
      none: value(undefined),
      options: value({ port: 80 }),
      box: prototype(Box, (c) => {
        const { on } = c;
        const { port, host } = c.options;
        return [on, port, host, c.none.mailer.name, lazy(c.on), () => [on, port, host]];
      }),
    }).config;
    const [getOn, read] = box.args.splice(-2);
    expect([box.args, getOn()]).toStrictEqual([[true, 80, undefined, undefined], true]);
    expect(read()).toStrictEqual([true, 80, undefined]);
  });

  test("a variable that is undefined, and is injected beside its member, fails as the code would", () => {
    const box = prototype(Box, ({ on, sdk }) => [on, sdk, sdk.name]);
    const { config } = open({ on: value(true), sdk: value(undefined), box });
    expect(() => config.box).toThrow(/Cannot read properties of undefined/);
  });

  test.each([
    ["singleton", singleton, 1],
    ["scoped", scoped, 2],
    ["prototype", prototype, 4],
  ])("wrap keeps the lifetime of a forward to a member of a %s", (_, spec, wrappers) => {
    const app = open(
      { sdk: spec(Sdk), mailer: forward((c) => c.sdk.mailer) },
      { mailer: wrap((mailer) => ({ mailer })) },
    );
    const scopes = [app.createScope(), app.createScope()];
    const read = scopes.flatMap(({ config }) => [config.mailer, config.mailer]);
    expect(new Set(read).size).toBe(wrappers);
  });
});
