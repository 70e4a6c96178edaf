import { configOf } from "../../../core/fixtures/support.js";
import { createState, globalInput } from "../../../core/src/internal.js";
import { withoutSecrets } from "./jobs.js";

const given = (text, more = {}) => ({ text, source: "test", ...more });

test("a secret input, and text that was expanded from one, are named and not sent", () => {
  const App = configOf({
    key: globalInput(String, { secret: true }),
    url: globalInput(String),
    name: globalInput(String),
  });
  const inputs = { key: given("k"), url: given("db://k", { isSecret: true }), name: given("n") };
  expect(withoutSecrets(createState(App, {}, true), { inputs })).toEqual({
    inputs: { name: given("n") },
    secrets: ["key", "url"],
  });
});
