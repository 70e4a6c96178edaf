import { runBesideNest } from "../fixtures/run.js";

test.each([
  [11, "commonjs"],
  [12, "module"],
  [12, "commonjs"],
])("the built package passes its checks beside Nest %i as %s", async (version, type) => {
  expect(await runBesideNest(version, type, "checks")).toMatch(/# pass 7\n# fail 0/);
});
