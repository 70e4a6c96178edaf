import { configOf } from "../../fixtures/support.js";
import { child, getConfig, getContainer, value } from "../index.js";

const App = configOf({ a: child(configOf({ b: value(1) })) });

test("a dotted name on a config or a container's config points to get", () => {
  const container = getContainer(getConfig(App));
  for (const config of [getConfig(App), container.config])
    expect(() => config["a.b"]).toThrow('use container.get("a.b")');
  expect(container.get("a.b")).toBe(1);
});
