import { Box, configOf } from "../../../core/fixtures/support.js";
import {
  child,
  ConfigState,
  current,
  draftOf,
  forward,
  globalInput,
  lazy,
  localInput,
  perturb,
  planOf,
  prototype,
  scoped,
  scopeInput,
  select,
  singleton,
  value,
  wrap,
} from "../../../core/src/internal.js";
import { graphOf } from "../../../inspect/src/graph.js";
import { pageDataOf } from "./facts.js";

function dataOf(fields, perturbations?) {
  const state = new ConfigState(planOf(configOf(fields)));
  if (perturbations) perturb(draftOf(state), perturbations);
  return pageDataOf(graphOf(state), state);
}

test("a field that hands others on has the shortest of their lifetimes", () => {
  const Child = configOf({ size: localInput(Number), given: localInput() });
  const { fields } = dataOf(
    {
      mode: value("a"),
      log: singleton(Box),
      job: prototype(Box),
      id: scopeInput(String),
      db: scoped(Box, undefined, { scope: "tenant" }),
      peer: scoped(Box, (c) => [c.db], { scope: "socket" }),
      traced: scoped(Box),
      toLog: forward((c) => c.log),
      toJob: forward((c) => c.job),
      named: forward((c) => select(c.mode, { a: c.log, b: c.db, c: c.peer })),
      unnamed: forward((c) => select(c.mode, { a: c.db, b: c.id })),
      getId: forward((c) => current(c.id)),
      part: child(Child, (c) => ({ size: 1, given: c.db })),
    },
    { traced: wrap((box) => box) },
  );
  const lives = fields.map(({ address, lifetime }) => [address, lifetime.scope ?? lifetime.kind]);
  expect(Object.fromEntries(lives)).toEqual({
    mode: "value",
    log: "singleton",
    job: "prototype",
    id: "scoped",
    db: "tenant",
    peer: "socket",
    traced: "scoped",
    toLog: "singleton",
    toJob: "prototype",
    named: "socket",
    unnamed: "scoped",
    getId: "value",
    "part.size": "value",
    "part.given": "tenant",
  });
});

test("an edge names its branches only if nothing else needs the field", () => {
  const { edges } = dataOf({
    mode: value("one"),
    a: singleton(Box),
    b: singleton(Box),
    later: singleton(Box),
    user: singleton(Box, (c) => [
      c.b,
      select(c.mode, { one: c.a, two: c.a, three: c.b, four: lazy(c.later), five: 5 }),
    ]),
  });
  expect(Object.fromEntries(edges.map(({ to, branches }) => [to, branches]))).toStrictEqual({
    mode: undefined,
    a: ["one", "two"],
    b: undefined,
    later: ["four"],
  });
});

test("a module that is not on names the module whose switch decides that", () => {
  const outer = () => configOf({ inner: child(configOf({ n: value(1) })) });
  const { modules } = dataOf({
    no: value(false),
    unset: globalInput(Boolean),
    off: child(outer(), undefined, { when: (c) => c.no }),
    open: child(outer(), undefined, { when: (c) => c.unset }),
  });
  expect(modules.map((one) => [one.address, one.decidedBy, one.isUndecided]).sort()).toEqual([
    ["", undefined, false],
    ["off", "off", false],
    ["off.inner", "off", false],
    ["open", "open", true],
    ["open.inner", "open", true],
  ]);
});
