import { join } from "node:path";
import { node } from "../../acceptance/src/processes.js";
import { SCENARIOS } from "./scenarios.js";
import { verify } from "./verify.js";

test("every benchmark runs and gives a figure", async () => {
  const output = await node(["--import", "tsx", "src/main.ts", "--smoke"], {
    cwd: join(__dirname, ".."),
  });
  expect(output.match(/× (faster|slower)/g)).toHaveLength(Object.keys(SCENARIOS).length);
  expect(output).not.toMatch(/NaN|Infinity|undefined/);
}, 900_000);

test("a contender that cached a prototype, or miswired it, would be caught", () => {
  const tree = (id) => ({ id, ...(id < 7 && { dep0: tree(2 * id + 1), dep1: tree(2 * id + 2) }) });
  const cached = tree(0);
  verify(SCENARIOS.tree, [[tree(0)], [tree(0)]]);
  expect(() => verify(SCENARIOS.tree, [[cached], [cached]])).toThrow(/wrong lifetime/);
  expect(() => verify(SCENARIOS.tree, [[{ ...cached, dep1: tree(3) }]])).toThrow();
});
