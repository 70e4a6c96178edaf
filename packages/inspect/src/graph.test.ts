import { Box, configOf } from "../../core/fixtures/support.js";
import {
  child,
  current,
  getConfig,
  globalInput,
  lazy,
  localInput,
  scoped,
  singleton,
  value,
  wrap,
} from "../../core/src/index.js";
import { Cars, inputs } from "../fixtures/cars.js";
import { diffConfigs, getGraph, toDot, toMermaid } from "./index.js";

test("a class's graph is plain JSON with kinds, targets, owners and lazy edges", () => {
  const graph = getGraph(Cars);
  expect(JSON.parse(JSON.stringify(graph))).toStrictEqual(graph);
  expect(graph.configs).toEqual([
    { address: "", name: "Cars" },
    { address: "engines", name: "Engines" },
  ]);
  expect(graph.nodes.find(({ address }) => address === "engines.dbEngine")).toMatchObject({
    kind: "singleton",
    target: "Box",
    config: "engines",
    perturbed: false,
  });
  expect(
    graph.edges.map(
      ({ from, to, lazy, cycle }) => `${from} ${lazy ? "~" : ">"}${cycle ? "!" : ""} ${to}`,
    ),
  ).toEqual([
    "car > engines.engine",
    "car ~ garage",
    "garage > car",
    "engines.dbEngine > engines.dbAddress",
    "engines.dbEngine > engines.token",
    "engines.dbEngine > engines.apiKey",
    "engines.engine > engines.dbEngine",
  ]);
});

test("perturbations and cycles are marked in every form", () => {
  const config = getConfig(Cars, inputs);
  config.engines.engine = config.car;
  const graph = getGraph(config);
  const having = (mark) => graph.nodes.filter((node) => node[mark]).map(({ address }) => address);
  expect([having("perturbed"), having("cycle")]).toEqual([
    ["engines.engine"],
    ["car", "engines.engine"],
  ]);
  expect(toMermaid(graph)).toMatch(
    /engine<br>forward<br>perturbed<br>cycle[^]*n0 ==> n7[^]*n0 -\.-> n1/,
  );
  expect(toDot(graph)).toMatch(
    /engine\\nforward\\nperturbed\\ncycle[^]*n0 -> n7 \[color[^]*n0 -> n1 \[style=dashed/,
  );
});

test("a broken class is drawn with its problems, and nothing is built", () => {
  const build = jest.fn();
  const { nodes } = getGraph(
    configOf({
      a: singleton(build, (c) => [c.nope, c.b]),
      b: singleton(undefined),
      c: child(undefined),
      d: child(configOf({ n: localInput(Number) }), (c) => ({ n: c.b })),
    }),
  );
  expect(nodes.map(({ problems }) => problems.length)).toEqual([1, 1, 1, 0]);
  expect(build).not.toHaveBeenCalled();
});

test("no secret is in a graph: given, default, perturbed or handed to a secret local input", () => {
  const perturbed = getConfig(Cars, inputs);
  perturbed.engines.apiKey = "perturbed-secret";
  const Db = configOf({ password: localInput(String, { secret: true }) });
  const handed = getConfig(
    configOf({ pw: globalInput(), db: child(Db, (c) => ({ password: c.pw })) }),
    { pw: "handed-secret" },
  );
  for (const source of [Cars, getConfig(Cars, inputs), perturbed, handed])
    expect(JSON.stringify(getGraph(source))).not.toContain("-secret");
});

test("names and values stay text in Mermaid and DOT", () => {
  const nasty = 'x"]; <b>&amp; \\N `md` %%{init}%% $$x$$\nend';
  const graph = getGraph(configOf({ [nasty]: value(nasty) }));
  expect(toMermaid(graph).split("\n")[2]).toMatch(/^ {4}n0\["([\w ]|#\d+;|<br>)+"\]$/);
  expect(toMermaid(graph)).not.toContain("#36;#36;");
  expect(toDot(graph).split("\n")[5]).toMatch(/^ {4}n0 \[label="([^"\\&]|\\["\\n]|&amp;)+"\];$/);
});

describe("diffConfigs", () => {
  const changed = (change) => {
    const config = getConfig(Cars, inputs);
    change(config.engines);
    return config;
  };

  test("gives what changed and all that is downstream", () => {
    expect(
      diffConfigs(getConfig(Cars, inputs), getConfig(Cars, { ...inputs, dbAddress: "other" })),
    ).toEqual({
      changed: ["engines.dbAddress"],
      affected: ["car", "garage", "engines.dbEngine", "engines.engine"],
    });
  });

  test.each([
    [(e) => (e.token = { a: [1] }), (e) => (e.token = { a: [2] })],
    [(e) => (e.token = e.mockEngine.args), (e) => (e.token = e.mockEngine.other)],
    [
      (e) => (e.token = singleton(Box, (c) => [{ n: 1, key: c.apiKey }])),
      (e) => (e.token = singleton(Box, (c) => [{ n: 2, key: c.apiKey }])),
    ],
    [(e) => (e.token = singleton(Box)), (e) => (e.token = singleton(Map))],
    [(e) => (e.token = wrap(String)), (e) => (e.token = wrap(Number))],
  ])("tells %s from %s, and not from itself", (first, second) => {
    expect(diffConfigs(changed(first), changed(first)).changed).toEqual([]);
    expect(diffConfigs(changed(first), changed(second)).changed).toEqual(["engines.token"]);
  });

  test("refuses two classes", () => {
    expect(() => diffConfigs(getConfig(Cars, inputs), getConfig(configOf({})))).toThrow(
      /two classes/,
    );
  });
});

test("an edge through current is told from one through lazy", () => {
  const graph = getGraph(
    configOf({
      tx: scoped(Box),
      log: singleton(Box),
      user: singleton(Box, (c) => [current.async(c.tx), current(c.log), lazy(c.log)]),
    }),
  );
  expect(graph.edges).toStrictEqual([
    { from: "user", to: "tx", lazy: true, current: true, cycle: false },
    { from: "user", to: "log", lazy: true, cycle: false },
  ]);
  expect(toDot(graph).match(/label=current/g)).toHaveLength(1);
  expect(toMermaid(graph)).toContain("n2 -.->|current| n0");
});

test("a field of a named scope has that name, also when it is wrapped", () => {
  const config = getConfig(
    configOf({
      db: scoped(Box, undefined, { scope: "tenant" }),
      traced: scoped(Box, undefined, { scope: "tenant" }),
      tx: scoped(Box),
    }),
  );
  config.traced = wrap((box) => box);
  const [db, traced, tx] = getGraph(config).nodes;
  expect([db.scope, traced.scope, "scope" in tx]).toEqual(["tenant", "tenant", false]);
});

test("a static method is named, also where from() calls it", () => {
  class Pool {
    static open() {}
  }
  const App = configOf({
    direct: singleton(Pool.open),
    // Made from text, so that no coverage tool rewrites it.
    called: singleton.from(() => [], new Function("Pool", "return (url) => Pool.open(url)")(Pool)),
    other: singleton(() => 1),
  });
  expect(getGraph(App).nodes.map(({ target }) => target)).toEqual([
    "open",
    "Pool.open",
    "anonymous",
  ]);
});
