import { Box, configOf } from "../../core/fixtures/support.js";
import { child, getConfig, group, singleton } from "../../core/src/index.js";
import { getGraph, toDot } from "./index.js";

test("a field that reads a group needs each field that adds to it, perturbed or not", () => {
  const checks = group("checks");
  const config = getConfig(
    configOf({
      own: checks.add(() => [1]),
      billing: child(configOf({ health: checks.add(() => [2]) })),
      route: singleton(Box, () => [checks.all()]),
    }),
  );
  config.own = [];
  const graph = getGraph(config);
  expect(graph.edges.map(({ from, to }) => `${from} > ${to}`)).toEqual([
    "route > own",
    "route > billing.health",
  ]);
  expect(graph.nodes.map((node) => node.group)).toEqual(["checks", undefined, "checks"]);
  expect(toDot(graph)).toMatch(/own\\nvalue.*\(adds to checks\)[^]*health\\nchecks\.add"/);
});
