import { configOf } from "../../../core/fixtures/support.js";
import { child, createState, globalInput, localInput } from "../../../core/src/internal.js";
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

test("a child's secret input, which goes by its address, is not sent", () => {
  const Billing = configOf({ url: localInput(String, { env: "BILLING_URL", secret: true }) });
  const state = createState(configOf({ billing: child(Billing) }), {}, true);
  expect(withoutSecrets(state, { inputs: { "billing.url": given("k") } })).toEqual({
    inputs: {},
    secrets: ["billing.url"],
  });
});
