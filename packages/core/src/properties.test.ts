import fc from "fast-check";
import { applications, childClass, CLASSES, locate, pathOf } from "../fixtures/models.js";
import { FAILED, Reference, shapeOf } from "../fixtures/reference.js";
import { configOf } from "../fixtures/support.js";
import * as compiler from "./building/jit.js";
import * as specwire from "./index.js";
import { jit } from "./building/program.js";

const { child, forward, getConfig, getContainer, lazy, localInput, perturb, select, value, wrap } =
  specwire;

function realise(model, events) {
  function target({ isClass, isAsync, delay, fails }, name) {
    class Made {
      constructor(tag, ...args) {
        Object.assign(this, { label: `${name}/${tag}`, args });
        events.started.push(this.label);
        if (fails) throw new Error(this.label);
        events.built.push(this.label);
      }
      [Symbol.dispose]() {
        events.disposed.push(this.label);
      }
    }
    if (!isAsync) return isClass ? Made : (...args) => new Made(...args);
    return async (...args) => {
      for (let turn = 0; turn < delay * 7; turn++) await null;
      return new Made(...args);
    };
  }
  function wire(spec, owner, position, name, c) {
    const inner = (part, number, refs = c) =>
      wire(part, owner, position, `${name}.${number}`, refs);
    if (spec.is === "ref") return pathOf(spec, owner, position).reduce((at, key) => at[key], c);
    if (spec.is === "literal") return c ? spec.value : value(spec.value);
    if (spec.is === "nested") return { list: [inner(spec.inner, 0)] };
    if (spec.is === "lazy") return lazy(inner(spec.inner, 0));
    if (spec.is === "select")
      return select(c.tag, { 0: inner(spec.branches[0], 0), 1: inner(spec.branches[1], 1) });
    if (spec.is === "forward") return forward((refs) => inner(spec.inner, 0, refs));
    if (spec.is === "wrap") return wrap((wrapped) => ({ wrapped }));
    const make = spec.isAsync ? specwire[spec.is].async : specwire[spec.is];
    return make(target(spec, name), (refs) => [
      refs.tag,
      ...spec.args.map((arg, number) => inner(arg, number, refs)),
    ]);
  }
  const types = [];
  for (let owner = CLASSES - 1; owner >= 0; owner--) {
    const { fields, children } = model.classes[owner];
    const specs = { tag: localInput(Number) };
    fields.forEach(
      (spec, position) =>
        (specs[`f${position}`] = wire(spec, owner, position, `${owner}.${position}`)),
    );
    children.forEach(({ tag }, number) => {
      const type = types[childClass(model, owner, number)];
      if (type) specs[`k${number}`] = child(type, () => ({ tag }));
    });
    types[owner] = configOf(specs);
  }
  const config = getConfig(types[0], { tag: 0 });
  model.perturbations.forEach(({ place, spec }, number) => {
    const { owner, path } = locate(model, place);
    perturb(config, { [path.join(".")]: wire(spec, owner, place.field, `p${number}`) });
  });
  return config;
}

function expectDependentsFirst(reference, disposed) {
  const byLabel = new Map(
    reference.nodes.filter((node) => node.args).map((node) => [node.label, node]),
  );
  const nodes = disposed.map((label) => byLabel.get(label));
  const tooEarly = nodes.filter((earlier, at) =>
    nodes
      .slice(at + 1)
      .some(
        (later) =>
          reference.reach(later, false).has(earlier) ||
          (reference.reach(later, true).has(earlier) && !reference.reach(earlier, true).has(later)),
      ),
  );
  expect(tooEarly.map(({ label }) => label)).toEqual([]);
}

async function compare(model, options) {
  const events = { started: [], built: [], disposed: [] };
  const reference = new Reference(model);
  const config = realise(model, events);
  let container;
  let problems = [];
  try {
    container = getContainer(config, options);
  } catch (error) {
    problems = error.problems;
  }
  expect([...new Set(problems.map(({ code }) => code))]).toEqual(reference.problemCodes);
  expect(events.started).toEqual([]);
  if (!container) return problems[0].code;

  const paths = model.reads.map((place) => locate(model, place).path);
  const scopes = [container.createScope(), container.createScope()];
  const read = async (scope, path) => {
    const node = reference.at(path);
    const isAsync = [node, ...reference.reach(node, false)].some((found) => found.isAsync);
    try {
      return await (isAsync ? scope.resolve(path.join(".")) : scope.get(path.join(".")));
    } catch (error) {
      expect([error.code, error.path[0].split(".").at(-1)]).toEqual(["BUILD", path.at(-1)]);
      expect(
        reference.nodes.some(({ label, fails }) => fails && label === error.cause.message),
      ).toBe(true);
      return FAILED;
    }
  };
  const expected = [new Map(), new Map()].flatMap((scope) =>
    paths.map((path) => reference.evaluate(reference.at(path), scope)),
  );
  const readAll = (scope) => Promise.all(paths.map((path) => read(scope, path)));
  const first = readAll(scopes[0]);
  // In half the models, the second scope finds the async singletons built.
  if (paths.length % 2) await first;
  const actual = (await Promise.all([first, readAll(scopes[1])])).flat();
  expect(shapeOf(actual)).toEqual(shapeOf(expected));

  const disposed = [];
  for (const holder of [...scopes, container]) {
    await holder.dispose();
    const batch = events.disposed.splice(0);
    expect(new Set(batch).size).toBe(batch.length);
    expectDependentsFirst(reference, batch);
    const lifetime = holder === container ? "singleton" : "scoped";
    expect(
      reference.nodes.filter(({ label, is }) => batch.includes(label) && is !== lifetime),
    ).toEqual([]);
    disposed.push(...batch);
  }
  const prototypes = new Set(
    reference.nodes.filter(({ is }) => is === "prototype").map(({ label }) => label),
  );
  // With no label twice in a batch, this also shows that each singleton was built once.
  expect(disposed.toSorted()).toEqual(
    events.built.filter((label) => !prototypes.has(label)).toSorted(),
  );
  expect(events.started.filter((label) => !reference.needed.has(label))).toEqual([]);
  return expected.includes(FAILED) ? "BUILD" : "built";
}

test.each([false, true])(
  "random applications agree with the reference, with jit: %p",
  async (useJit) => {
    jit.hotReads = 0;
    const generate = jest.spyOn(compiler, "compile");
    const outcomes = { CYCLE: 0, LIFETIME: 0, BUILD: 0, built: 0 };
    // Most applications with a scoped field would be refused, so most get none.
    const withoutScopes = applications
      .map((model) => structuredClone(model))
      .map(function unscope(part) {
        if (part?.is === "scoped") part.is = "singleton";
        if (typeof part === "object" && part) Object.values(part).forEach(unscope);
        return part;
      });
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(applications, withoutScopes),
        async (model) => void outcomes[await compare(model, { jit: useJit })]++,
      ),
      { seed: 20261220, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000) },
    );
    // A fault in the generated source would only make it fall back, so see that it still compiles.
    expect(generate.mock.results.slice(-200).some(({ value }) => value)).toBe(useJit);
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(40);
  },
);
