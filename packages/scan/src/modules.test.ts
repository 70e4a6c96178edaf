import {
  child,
  Config,
  globalInput,
  group,
  localInput,
  prototype,
  select,
  singleton,
  value,
} from "../../core/src/index.js";
import { scan } from "./index.js";

const checks = group("checks");

class Infra extends Config {
  size = value(1);
  clock = singleton(Map);
}
class Billing extends Config {
  url = localInput(String, { env: "BILLING_URL" });
  infra = child.shared(Infra);
  check = singleton.from(
    () => [this.infra.clock],
    (clock) => ({ clock }),
  );
  checks = checks.add(() => [this.check]);
  summary = prototype.from(
    () => [this.url, this.infra.size],
    (url, size) => `${url} ${size}`,
  );
}
class App extends Config {
  mode = globalInput(String, { default: "free" });
  key = globalInput(String, { onDemand: true });
  infra = child(Infra);
  billing = child(Billing);
  health = singleton.from(
    () => [checks.all()],
    (all) => ({ all }),
  );
  plan = prototype.from(
    () => [select(this.mode, { free: "none", paid: this.key })],
    (key) => key,
  );
}

const inputs = { "billing.url": "db" };
const outcomes = async (options) =>
  (await scan(App, options)).map(({ result, error }) => error?.message ?? result);
const summary = ({ config }) => config.billing.summary;

test.each(["infra.size", "billing.infra.size"])("a shared child varies by %s", async (address) => {
  expect(await outcomes({ inputs, grid: { [address]: [2, 3] }, run: summary })).toEqual([
    "db 2",
    "db 3",
  ]);
});

test("two addresses of one field are refused", async () => {
  const grid = { "infra.size": [2], "billing.infra.size": [3] };
  await expect(outcomes({ inputs, grid, run: summary })).rejects.toThrow(/are one field/);
});

test("a child's input may come from the grid by its address, but must come", async () => {
  expect(await outcomes({ grid: { "billing.url": ["a", "b"] }, run: summary })).toEqual([
    "a 1",
    "b 1",
  ]);
  await expect(outcomes({ cases: [{}], run: summary })).rejects.toThrow(
    /billing\.url: missing input/,
  );
});

test("an onDemand input fails only the cases that read it", async () => {
  const cases = [{ mode: "free" }, { mode: "paid" }, { mode: "paid", key: "k" }];
  expect(await outcomes({ inputs, cases, run: ({ config }) => config.plan })).toEqual([
    "none",
    expect.stringMatching(/key: missing input/),
    "k",
  ]);
});

test("sharing goes through a group, a from and a shared child", async () => {
  const [first, second] = await outcomes({
    inputs,
    grid: { "infra.size": [1, 2] },
    share: (c) => [c.health],
    run: ({ config }) => [config.health.all[0], config.billing.check, config.infra.clock],
  });
  expect(new Set([first[0], first[1], second[1]]).size).toBe(1);
  expect(new Set([first[0].clock, first[2], second[2]]).size).toBe(1);
});

test("a group's members can be varied, and then what lists them cannot be shared", async () => {
  const options = {
    inputs,
    grid: { "billing.checks": [[], ["x"]] },
    run: ({ config }) => config.health.all,
  };
  expect(await outcomes(options)).toEqual([[], ["x"]]);
  await expect(outcomes({ ...options, share: (c) => [c.health] })).rejects.toThrow(
    /health -> billing\.checks/,
  );
});
