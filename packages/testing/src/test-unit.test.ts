import { Box, configOf } from "../../core/fixtures/support.js";
import {
  Config,
  current,
  globalInput,
  scoped,
  scopeInput,
  singleton,
  value,
} from "../../core/src/index.js";
import { testContainer, testUnit } from "./index.js";

test("a unit's current gives the mocks and the scope inputs, named ones too", async () => {
  const App = configOf({
    tenant: scopeInput(String, { scope: "tenant" }),
    user: scopeInput(String),
    tx: scoped.async(Box),
    orders: singleton(Box, (c) => [current.async(c.tx), current(c.tenant), current(c.user)]),
  });
  const inputs = { tenant: "a", user: "ada" };
  const { unit, mocks } = await testUnit(App, (c) => c.orders, { fn: jest.fn, inputs });
  const [tx, tenant, user] = unit.args;
  expect(await tx()).toBe(mocks.tx);
  expect([tenant(), user()]).toEqual(["a", "ada"]);
});

test("plain fields and defaults start anew in each test", () => {
  class App extends Config {
    sent = value([]);
    plain = globalInput(Array, { default: [] });
    @globalInput(Array, { default: [] }) decorated;
  }
  const listsOf = ({ config }) => [config.sent, config.plain, config.decorated];
  for (const list of listsOf(testContainer(App))) list.push(1);
  expect(listsOf(testContainer(App))).toEqual([[], [], []]);
});
