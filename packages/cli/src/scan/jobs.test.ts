import { configOf } from "../../../core/fixtures/support.js";
import { child, createState, globalInput, localInput } from "../../../core/src/internal.js";
import { prototype, select } from "../../../core/src/index.js";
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

test("an input that is only a part of a secret is sent, and one that may be handed to it is not", () => {
  const secret = () => localInput(String, { secret: true });
  const Db = configOf({ url: secret(), key: secret() });
  const App = configOf({
    host: globalInput(String),
    stage: globalInput(String),
    liveKey: globalInput(String),
    url: prototype(
      (host) => `pg://${host}`,
      (c) => [c.host],
    ),
    db: child(Db, (c) => ({ url: c.url, key: select(c.stage, { live: c.liveKey, test: "" }) })),
  });
  const inputs = { host: given("db"), stage: given("live"), liveKey: given("k") };
  expect(withoutSecrets(createState(App, {}, true), { inputs })).toEqual({
    inputs: { host: given("db"), stage: given("live") },
    secrets: ["liveKey"],
  });
});
