import { linesOf } from "./lines.js";

const configOf = (address) => address.split(".")[0];

function graphWith(pairs) {
  const edges = pairs.map(([from, to, cycle = false]) => ({ from, to, cycle }));
  const addresses = new Set(edges.flatMap(({ from, to }) => [from, to]));
  return {
    edges,
    nodes: [...addresses].map((address) => ({ address, config: configOf(address) })),
  };
}

const drawn = (graph, open, selected?) =>
  linesOf(graph, new Set(open), selected).map(
    ({ from, to, edges }) =>
      `${from.field ?? from.config} > ${to.field ?? to.config} ${edges.length}`,
  );
const many = (pairAt) => Array.from({ length: 200 }, (_, id) => pairAt(id));

test("closed configs have one line each way, and none inside", () => {
  const graph = graphWith([
    ["a.x", "b.x"],
    ["a.y", "b.y"],
    ["b.y", "a.x"],
    ["a.x", "a.y"],
  ]);
  expect(drawn(graph, [])).toEqual(["a > b 2", "b > a 1"]);
  expect(drawn(graph, ["a"])).toEqual(["a.x > b 1", "a.y > b 1", "b > a.x 1", "a.x > a.y 1"]);
});

test("a hub has one line for each config, and one for the selected field", () => {
  const graph = graphWith(many((id) => [`a.s${id}`, "b.log"]));
  expect(drawn(graph, ["a", "b"])).toEqual(["a > b.log 200"]);
  expect(drawn(graph, ["a", "b"], "a.s0")).toEqual(["a.s0 > b.log 1", "a > b.log 199"]);
});

test("a hub's edges inside its config make way for the others", () => {
  const graph = graphWith([...many((id) => [`a.s${id}`, "a.log"]), ["a.s1", "a.s0"]]);
  expect(drawn(graph, ["a"])).toEqual(["a.s1 > a.s0 1"]);
});

test("a crowded config shows only its cycles and the selected field's edges", () => {
  const graph = graphWith([...many((id) => [`a.s${id}`, `a.s${id + 1}`]), ["a.x", "a.x", true]]);
  expect(drawn(graph, ["a"], "a.s1")).toEqual(["a.s0 > a.s1 1", "a.s1 > a.s2 1", "a.x > a.x 1"]);
});
