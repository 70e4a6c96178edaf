import { Box, caught, containerOf } from "../../fixtures/support.js";
import { merge, prototype, scoped, scopeInput, singleton, value } from "../index.js";

test("from gets built values, and has the lifetime of its spec", async () => {
  const container = containerOf({
    n: value(2),
    id: scopeInput(),
    one: singleton.from(
      (c) => [c.n],
      (n) => new Box(n),
    ),
    many: prototype.from(
      (c) => [{ one: c.one }],
      ({ one }) => new Box(one),
    ),
    each: scoped.async.from(
      (c) => [c.id],
      async (id) => new Box(id),
      { init: (box) => box.args.push("ready") },
    ),
  });
  const { config } = container;
  expect([config.one === config.one, config.many === config.many]).toEqual([true, false]);
  expect(config.many).toEqual(new Box(new Box(2)));
  expect(await container.createScope({ id: 1 }).resolve("each")).toEqual(new Box(1, "ready"));
});

test("its function is called, never constructed", () => {
  function Legacy() {
    return this;
  }
  Legacy.prototype.method = () => {};
  expect(containerOf({ x: singleton.from(() => [], Legacy) }).config.x).toBeUndefined();
});

test("a static factory that fails for lack of `this` points to from", () => {
  class Bus {
    static create() {
      return new this();
    }
  }
  const { config } = containerOf({
    lost: singleton(Bus.create),
    kept: singleton.from(
      () => [],
      () => Bus.create(),
    ),
  });
  expect(caught(() => config.lost).message).toMatch(/without its `this`.*from\(/);
  expect(config.kept).toBeInstanceOf(Bus);
});

test("a spec cannot be spread", () => {
  const selector = (c) => [{ ...merge(c.a), more: 1 }];
  expect(() => containerOf({ a: value({}), x: singleton(Box, selector) })).toThrow(
    /x: a spec is spread/,
  );
});

test.each([() => [singleton(Box).args], (c) => [merge(c.a).n], () => [singleton(Box).name]])(
  "%s is refused, as a spec has no members",
  (selector) => {
    expect(() => containerOf({ a: value({ n: 1 }), x: singleton(Box, selector) })).toThrow(
      /x: ".*" is read from a spec/,
    );
  },
);
