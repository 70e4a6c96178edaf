import { SECRET, secretRoutes } from "../../core/fixtures/secret-routes.js";
import { cloneConfig } from "../../core/src/index.js";
import { diffConfigs, getGraph, saveConfig, toDot, toMermaid } from "./index.js";

describe.each(Object.keys(secretRoutes))("an input that reaches a secret input by %s", (route) => {
  test("is in no graph or picture", () => {
    const graph = getGraph(secretRoutes[route]());
    for (const text of [JSON.stringify(graph), toDot(graph), toMermaid(graph)]) {
      expect(text).toContain("source");
      expect(text).not.toContain(SECRET);
    }
  });

  test("is in no diff", () => {
    const config = secretRoutes[route]();
    const changed = cloneConfig(config);
    changed.source = `${SECRET}-2`;
    expect(JSON.stringify(diffConfigs(config, changed))).not.toContain(SECRET);
  });

  test("is left out of a saved config, or the config is refused", () => {
    let text;
    try {
      text = JSON.stringify(saveConfig(secretRoutes[route]()));
    } catch (error) {
      expect(error.problems).not.toHaveLength(0);
      text = error.message;
    }
    expect(text).not.toContain(SECRET);
  });
});
