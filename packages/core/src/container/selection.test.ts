import { Box, configOf, containerOf, rejection } from "../../fixtures/support.js";
import {
  current,
  forward,
  getConfig,
  getContainer,
  globalInput,
  group,
  lazy,
  merge,
  prototype,
  scoped,
  select,
  singleton,
  singletonList,
  singletonTuple,
  value,
  withScope,
} from "../index.js";

const jobs = group("jobs");

describe("helpers in what a container is asked for", () => {
  const unchosen = jest.fn();
  const open = () =>
    containerOf({
      mode: singleton.async(async () => "a"),
      a: singleton.async(async () => "A"),
      b: singleton(unchosen),
      options: value({ port: 80 }),
      thenable: value({ then: (settle) => settle("adopted") }),
      tx: scoped(Box),
      adds: jobs.add((c) => [c.a, [1]]),
    });

  test.each([
    [() => jobs.all(), ["A", [1]]],
    [(c) => ({ all: jobs.all(), port: c.options.port }), { all: ["A", [1]], port: 80 }],
    [(c) => select(c.mode, { a: c.a, b: c.b }), "A"],
    [(c) => [select(c.mode, { a: [c.options.port, jobs.all()], b: [c.b] })], [[80, ["A", [1]]]]],
    [(c) => merge(c.options, { host: c.a }), { port: 80, host: "A" }],
    [() => prototype(Box, (c) => [c.a]), new Box("A")],
    [() => [value(1), forward((c) => c.a), singletonList((c) => [c.a])], [1, "A", ["A"]]],
  ])("%s", async (selector, expected) => {
    expect(await open().resolve(selector)).toEqual(expected);
    expect(unchosen).not.toHaveBeenCalled();
  });

  test("a thenable inside the result is not adopted", async () => {
    const container = open();
    const [chosen] = await container.resolve((c) => [select(c.mode, { a: c.thenable })]);
    expect(chosen).toBe(container.config.thenable);
  });

  test("lazy, current and withScope give their functions", async () => {
    const [a, tx, inScope] = await open().resolve((c) => [
      lazy.async(c.a),
      current(c.tx),
      withScope(c),
    ]);
    expect(await a()).toBe("A");
    expect(await inScope({}, (scope) => tx() === scope.config.tx)).toBe(true);
  });

  test("a scope gives its own members", async () => {
    const container = containerOf({ tx: scoped(Box), adds: jobs.add((c) => [c.tx]) });
    const scope = container.createScope();
    expect((await scope.resolve(() => jobs.all()))[0]).toBe(scope.config.tx);
    expect((await rejection(container.resolve(() => jobs.all()))).message).toMatch(/is scoped/);
  });

  test.each([
    () => singleton(Box),
    () => [scoped(Box)],
    () => prototype.async(async () => 1),
    () => lazy(jobs.all()),
  ])("what only a field can be is refused: %s", async (selector) => {
    expect((await rejection(open().resolve(selector))).message).toMatch(
      /Declare the spec as a field/,
    );
  });
});

describe("a ref or helper as the whole list of arguments", () => {
  const fields = {
    isOn: globalInput(Boolean),
    job: value("job"),
    pair: singletonTuple((c) => [c.job, 2]),
    holder: value({ list: [Box, 2] }),
  };

  test.each([
    [(c) => select(c.isOn, { true: [c.job], false: [] }), true, ["job"]],
    [(c) => select(c.isOn, { true: [c.job], false: [] }), false, []],
    [(c) => select(c.isOn, { true: c.pair, false: c.holder.list }), true, ["job", 2]],
    [(c) => c.pair, true, ["job", 2]],
    [(c) => c.holder.list, true, [Box, 2]],
  ])("%s, with %s, cold and hot", (selector, isOn, expected) => {
    const { config } = containerOf(
      {
        ...fields,
        adds: jobs.add(selector),
        box: prototype(Box, selector),
        called: prototype.from(selector, (...args) => args),
        outer: prototype(Box, () => [prototype(Box, selector)]),
        each: prototype(Box, () => jobs.all()),
      },
      { isOn },
    );
    for (let turn = 0; turn < 250; turn++) {
      const { box, called, outer, each } = config;
      expect([box.args, called, outer.args[0].args, each.args]).toEqual(Array(4).fill(expected));
    }
  });

  test("it may be async, or a ref of a draft", async () => {
    const config = getConfig(
      configOf({
        list: singleton.async(async () => [1, 2]),
        a: singleton(Box, (c) => c.list),
        b: value(0),
      }),
    );
    const { list } = config;
    config.b = singleton(Box, () => list);
    expect(await getContainer(config).resolve((c) => [c.a.args, c.b.args])).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  test("what gives no array is refused, before the build where its declaration shows it", () => {
    const using = (db) => () => containerOf({ db, user: singleton(Box, (c) => c.db) });
    for (const db of [singleton(Box), value("text")]) expect(using(db)).toThrow(/returns an array/);
    const { config } = using(singleton(() => "text"))();
    expect(() => config.user).toThrow(/returns an array/);
  });

  test("spreading a helper says what to write", () => {
    expect(() => containerOf({ box: singleton(Box, () => [...jobs.all()]) })).toThrow(
      /Join lists in from/,
    );
  });
});

test("resolve builds a prototype in a program that has called no helper", () =>
  jest.isolateModulesAsync(async () => {
    const fresh = await import("../index.js");
    class App extends fresh.Config {
      n = fresh.value(1);
    }
    const app = fresh.getContainer(fresh.getConfig(App));
    expect(await app.resolve((c) => fresh.prototype(Box, () => [c.n]))).toEqual(new Box(1));
  }));
