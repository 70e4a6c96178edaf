import { configOf } from "../../core/fixtures/support.js";
import { child, globalInput, prototype, singleton, value, wrap } from "../../core/src/index.js";
import { scan } from "./index.js";

const Base = configOf({ fee: [globalInput(Number), 0] });
const withFee = (fields = {}) => configOf(fields, Base);
const Study = withFee({ broker: child(withFee()), bank: child(withFee()) });

async function feesOf(options) {
  const run = ({ config }) => [config.fee, config.broker.fee, config.bank.fee];
  return (await scan(Study, { ...options, run })).map(({ result, error }) => result ?? error);
}

test.each(["fee", "broker.fee"])(
  "%s varies the global input in the whole tree",
  async (address) => {
    expect(await feesOf({ inputs: { fee: 9 }, grid: { [address]: [1, 5] } })).toEqual([
      [1, 1, 1],
      [5, 5, 5],
    ]);
  },
);

test("a required input that only children declare is varied by its name", async () => {
  const Needy = configOf({ fee: globalInput(Number) });
  const needy = () => child(configOf({}, Needy));
  const rows = await scan(configOf({ a: needy(), b: needy() }), {
    grid: { fee: [2] },
    run: ({ config }) => [config.a.fee, config.b.fee],
  });
  expect(rows).toEqual([{ params: { fee: 2 }, result: [2, 2] }]);
});

test("a field that only has the input's name is another field", async () => {
  const App = configOf({ fee: value(7), broker: child(withFee()) });
  const run = ({ config }) => [config.fee, config.broker.fee];
  const rows = await scan(App, { cases: [{ fee: 1 }, { "broker.fee": 2 }], run });
  expect(rows.map(({ result }) => result)).toEqual([
    [1, 0],
    [7, 2],
  ]);
});

test("a wrong value for a global input is one problem", async () => {
  await expect(feesOf({ grid: { fee: ["1"] } })).rejects.toThrow(/^1 problem.*fee: wrong input/s);
});

test("perturbations of the other declarations apply on top, as after getConfig", async () => {
  const perturb = (config) => {
    config.broker.fee = 7;
    config.bank.fee = wrap((fee) => fee * 10);
  };
  expect(await feesOf({ perturb, grid: { fee: [1, 2] } })).toEqual([
    [1, 7, 10],
    [2, 7, 20],
  ]);
});

test("a spec for a global input is built once for the whole tree", async () => {
  let built = 0;
  expect(await feesOf({ grid: { fee: [singleton(() => ++built)] } })).toEqual([[1, 1, 1]]);
});

test("a case that names two declarations gives each its value, and the name decides the rest", async () => {
  expect(await feesOf({ cases: [{ "broker.fee": 2, fee: 1 }] })).toEqual([[1, 2, 1]]);
  await expect(feesOf({ cases: [{ "broker.fee": 2, "bank.fee": 3 }] })).rejects.toThrow(
    /broker\.fee and bank\.fee both vary this global input/,
  );
});

test("what reads another declaration of a varied input cannot be shared", async () => {
  const App = withFee({ broker: child(withFee({ net: prototype(Number, (c) => [c.fee]) })) });
  await expect(
    scan(App, { grid: { fee: [1] }, share: (c) => [c.broker.net], run() {} }),
  ).rejects.toThrow(/broker\.net -> broker\.fee/);
});
