import { inspect } from "node:util";
import { SOURCE } from "../../fixtures/source.js";
import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import {
  Config,
  forward,
  getConfig,
  getContainer,
  lazy,
  merge,
  prototype,
  singleton,
  value,
  wrap,
} from "../index.js";

const leaves = { a: value(1), b: value(2), options: value({ n: 3 }) };
const draft = () => getConfig(configOf(leaves));
const refusal = (selector) =>
  caught(() => getConfig(configOf({ ...leaves, wrong: singleton(Box, selector) }))).message;

test("a ref prints as its path, and may be awaited or probed", async () => {
  const { n } = draft().options;
  expect(inspect(n)).toBe("[ref config.options.n]");
  expect(inspect(n, { showProxy: true })).toContain("[ref config.options.n]");
  expect(JSON.stringify({ n })).toBe('{"n":"[ref config.options.n]"}');
  expect([(await n) === n, n.nodeType, n[Symbol.toStringTag]]).toEqual([
    true,
    undefined,
    undefined,
  ]);
});

test("in a selector, a member may have a name that loggers probe for", () => {
  const { config } = containerOf({
    url: value({ href: "/home" }),
    box: singleton(Box, ({ url }) => [url.href]),
  });
  expect(config.box.args).toEqual(["/home"]);
});

test("a member of a ref cannot be set", () => {
  expect(() => (draft().options.inner.n = 1)).toThrow(/options\.inner/);
});

test.each([
  [
    ({ a, b }) => [a, b, a ? singleton(Box) : 2],
    /c\.a or c\.b is used as a value\. A ref has no value/,
  ],
  [({ a }) => [lazy(a), a ? 1 : 2], /c\.a is used as a value/],
  [(c) => [c.options.n + 1], /c\.options\.n is used as a value/],
  [(c) => [[...c.options]], /wrong.*c\.options is used as a value\./],
  [
    (c) => [c.b, c.options, c.a()],
    /selector threw TypeError.* Is c\.a used as a value\? A ref has no value/,
  ],
  [() => [JSON.parse("{")], /selector threw SyntaxError[^?]*\.(\n|$)/],
  [(c) => ((a) => [lazy(a), new Box(a)])(c.a), /c\.a is used as a value/],
])("%s is refused", (selector, message) => {
  expect(refusal(selector)).toMatch(message);
});

test.each(["abaa", "ababb"])(
  "a literal that changes by chance, as %s, is no test of a ref",
  (hosts) => {
    let runs = 0;
    const box = singleton(Box, ({ a }) => [lazy(a), hosts[runs++] ?? "a"]);
    expect(containerOf({ ...leaves, box }).config.box.args[0]()).toBe(1);
  },
);

test("a selector that reads the clock, or counts, is not taken for one that tests a ref", () => {
  let runs = 0;
  const { config } = containerOf({ ...leaves, box: singleton(Box, ({ a }) => [a, runs++]) });
  expect(config.box.args).toEqual([1, runs - 1]);
});

test("a selector that counts beside a lazy ref is not taken for one that tests it", () => {
  let runs = 0;
  const box = singleton(Box, ({ a }) => [lazy(a), runs++]);
  expect(containerOf({ ...leaves, box }).config.box.args[1]).toBe(runs - 1);
});

test("a forward may not fall back from its field, but an entry of its list may", () => {
  const aliasOf = (selector) =>
    containerOf({ none: value(undefined), alias: forward(selector) }).config.alias;
  expect(() => aliasOf((c) => c.none ?? 1)).toThrow(/alias: c\.none is used as a value/);
  expect(aliasOf((c) => [c.none ?? 1])).toEqual([1]);
});

test("a selector for resolve, which is run only once, may not test a ref", async () => {
  const app = containerOf({ none: value(undefined) });
  await expect(app.resolve((c) => [c.none ?? 1])).rejects.toThrow(/c\.none is used as a value/);
});

test("a ref that is kept from one selector is refused in another", () => {
  let kept;
  containerOf({
    ...leaves,
    box: singleton(Box, (c) => ((ref) => ((kept ??= ref), [ref]))(c.options)),
  });
  expect(refusal(() => [kept])).toMatch(/c\.options was kept from another selector/);
  expect(refusal(() => [kept.n])).toMatch(/c\.options\.n is read outside its selector/);
});

test.each([
  ["an assigned object", (config) => new Box(config.a)],
  ["an object in a selector", (config) => ((a) => singleton(Box, () => [a, new Box(a)]))(config.a)],
])("a config's ref inside %s is refused", (_, assigned) => {
  const config = draft();
  expect(() => (config.b = assigned(config))).toThrow(/config\.a is used as a value/);
});

test("a config's ref that a wrapper reads is refused", () => {
  const config = draft();
  config.b = wrap((b) => [b, config.a]);
  expect(() => getContainer(config).get("b")).toThrow(/config\.a/);
});

test("a callback among the arguments of merge sees the value of a ref", () => {
  const box = singleton(Box, ({ a }) => [merge({ a }, { get: () => a })]);
  expect(containerOf({ ...leaves, box }).config.box.args[0].get()).toBe(1);
});

test("data from outside may be of any depth, but what a selector makes may not", () => {
  const nest = (inner) => Array.from({ length: 150 }).reduce((at) => ({ at }), inner);
  const outside = nest(1);
  const box = singleton(Box, (c) => [c.options.n, { outside }]);
  expect(containerOf({ ...leaves, box }).config.box.args[1].outside).toBe(outside);
  expect(refusal((c) => [nest(c.a)])).toMatch(/more than 100 levels of nested arguments/);
  const endless = () => [singleton(Box, endless)];
  expect(refusal(endless)).toMatch(/more than 100 levels of nested arguments/);
});

test("a selector that needs a lazy ref to be there is refused, by the ref's name", () => {
  const selector = ({ a }) => {
    if (!a) throw new Error("missing");
    return [lazy(a)];
  };
  expect(refusal(selector)).toMatch(/wrong: c\.a is used as a value/);
});

test("a selector's own refusal is reported as it is", () => {
  expect(refusal((c) => [`${c.a}`])).not.toContain("selector threw");
});

test("a selector that makes fewer specs without its ref is refused", () => {
  expect(refusal(({ a }) => [a, a ? prototype(Box) : 1])).toMatch(/c\.a is used as a value/);
});

test("a ref is no thenable inside a selector either", () => {
  const box = singleton(Box, ({ a }) => (a?.then ? [] : [a]));
  expect(containerOf({ ...leaves, box }).config.box.args).toEqual([1]);
});

test("a getter or an object beside an inner spec may hold a ref that is built first", () => {
  const withGetter = (n) => ({
    get n() {
      return n;
    },
  });
  const box = singleton(Box, ({ a }) => [a, withGetter(a), new Box(a), prototype(Box)]);
  const { args } = containerOf({ ...leaves, box }).config.box;
  expect([args[1].n, args[2].args]).toEqual([1, [1]]);
});

test("a variable that is only deferred, however often, is no escape", () => {
  const box = singleton(Box, ({ a }) => [lazy(a), lazy(a)]);
  const { args } = containerOf({ ...leaves, box }).config.box;
  expect(args.map((get) => get())).toEqual([1, 1]);
});

test("large data from outside is not searched, and large data that a selector makes is", () => {
  let looks = 0;
  const watched = new Proxy({}, { ownKeys: () => (looks++, []) });
  const outside = [...Array(200_000).fill(0), watched];
  const { config } = containerOf({
    ...leaves,
    given: singleton(Box, (c) => [c.a, outside]),
    made: singleton(Box, (c) => [[...Array(20_000).fill(0), prototype(Box)], c.a]),
  });
  expect(config.given.args[1] === outside).toBe(true);
  if (SOURCE !== "hidden") expect(looks).toBe(0); // a shortcut, which needs the selector's text
  expect(config.made.args[0].at(-1)).toEqual(new Box());
});

test("a spec at the end of a long list that a selector makes is built, after its refs too", () => {
  const box = singleton(Box, (c) => [c.a, [...Array(20_000).fill(0), prototype(Box)]]);
  expect(containerOf({ ...leaves, box }).config.box.args[1].at(-1)).toEqual(new Box());
});

test("arguments may have holes", () => {
  const box = singleton(Box, (c) => [Object.assign([], { 2: c.a })]);
  expect(containerOf({ ...leaves, box }).config.box.args).toEqual([[undefined, undefined, 1]]);
});

test.each([
  [(c) => [c.none ?? 1], [1]],
  [({ none }) => [none, none ? 1 : 2], [undefined, 2]],
  [({ a }) => [a, ...(a ? [] : [1])], [1]],
  [(c) => [singleton(Box, () => [c.none ?? 1])], [new Box(1)]],
  [(c) => [merge(c.options, { a: c.none || 1 })], [{ n: 3, a: 1 }]],
])("%s tests a ref that is built first, and so gets the truth", (selector, args) => {
  const fields = { ...leaves, none: value(undefined), box: singleton(Box, selector) };
  expect(containerOf(fields).config.box.args).toEqual(args);
});

test("a callback that reads c or this is blamed on its own field", () => {
  class App extends Config {
    db = singleton(Box);
    job = singleton(Box, () => [() => this.db]);
    task = singleton(Box, (c) => [c.db]);
  }
  const ofThis = caught(getContainer(getConfig(App)).config.job.args[0]);
  expect(ofThis.message).toMatch(
    /job: a function in App reads `this` outside a selector.*lazy\(this\.db\)/,
  );
  const { config } = containerOf({ db: singleton(Box), job: singleton(Box, (c) => [() => c.db]) });
  const ofC = caught(config.job.args[0]);
  expect([ofThis.address, ofC.address]).toEqual(["job", "job"]);
});

test("a getter that reads c is blamed on its own field", () => {
  const job = singleton(Box, (c) => [
    {
      get a() {
        return c.a;
      },
    },
  ]);
  const [options] = containerOf({ ...leaves, job }).config.job.args;
  expect(caught(() => options.a).address).toBe("job");
});
