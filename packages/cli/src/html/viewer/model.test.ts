import { Model } from "./model.js";

/** From edges such as "a > b", or "a ~ b" for a lazy one. */
function reasonFor(address, ...lines) {
  const edges = lines
    .map((line) => line.split(" "))
    .map(([from, way, to]) => ({ from, to, lazy: way === "~" }));
  const addresses = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const fields = [...addresses].map((address) => ({ address, kind: "singleton", config: "" }));
  const model = new Model({ modules: [{ address: "" }], fields, edges });
  return model.reasonFor(address).map(({ from }) => from);
}

test("the reason for a build starts at the field that needs the most", () => {
  expect(reasonFor("log", "spare > log", "app > api", "api > log")).toEqual(["app", "api"]);
});

test("it prefers a route that is certain to build the field", () => {
  expect(reasonFor("log", "app ~ log", "app > api", "api > log")).toEqual(["app", "api"]);
});

test("it ends where lazy closes a cycle, and is empty for a field that nothing needs", () => {
  expect(reasonFor("log", "app > api", "api ~ app", "api > log")).toEqual(["app", "api"]);
  expect(reasonFor("app", "app > api")).toEqual([]);
});
