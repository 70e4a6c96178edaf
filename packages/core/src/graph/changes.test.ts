import { Box, containerOf } from "../../fixtures/support.js";
import { Control } from "../container/control.js";
import { fork, perturb, prototype, singleton, value, wrap } from "../index.js";

const open = (more = {}) =>
  containerOf({
    url: value("old"),
    cache: singleton(Box),
    pool: singleton(Box, (c) => [c.url]),
    orders: singleton(Box, (c) => [c.pool, c.cache]),
    ...more,
  });
const forkWith = (app, changes) => fork(app, { perturb: (config) => perturb(config, changes) });
const boxed = () => wrap((old) => new Box(old));

test("a class as a value, and that class as a spec's target, are a change from each other", () => {
  const asValue = forkWith(open(), { url: value(Box) });
  const asSpec = forkWith(asValue, { url: singleton(Box) });
  const again = forkWith(asSpec, { url: value(Box) });
  expect([asValue, asSpec, again].map(({ config }) => config.pool.args)).toEqual([
    [Box],
    [new Box()],
    [Box],
  ]);
});

test("a change does not reach what the changed field depended on", () => {
  const app = open();
  expect(forkWith(app, { orders: "fake" }).config.pool).toBe(app.config.pool);
});

test("a change does not reach a field that no longer depends on it", () => {
  const app = forkWith(open(), { orders: singleton(Box, (c) => [c.cache]) });
  expect(forkWith(app, { url: "new" }).config.orders).toBe(app.config.orders);
});

test("a wrapped field is rebuilt if another change reaches it", () => {
  const app = open();
  void app.config.pool;
  expect(forkWith(app, { pool: boxed(), url: "new" }).config.pool).toEqual(new Box(new Box("new")));
});

test("a second wrapper wraps the first, and that the same object as before", async () => {
  const dispose = jest.fn();
  const app = open({ client: singleton(Box, () => [singleton(Box, undefined, { dispose })]) });
  const once = forkWith(app, { client: boxed() });
  const twice = forkWith(once, { client: boxed() });
  expect(twice.config.client.args[0]).toBe(once.config.client);
  expect(once.config.client.args[0]).toBe(app.config.client);
  await Promise.all([app.dispose(), once.dispose()]);
  expect(dispose).not.toHaveBeenCalled();
});

test("a line of forks reuses the nodes that it has replaced, and no others", () => {
  const holding = (name) => singleton(Box, () => [prototype(Box, () => [name])]);
  const line = [forkWith(open(), { cache: holding("cache") })];
  for (let turn = 0; turn < 6; turn++) line.push(forkWith(line[turn], { pool: holding(turn) }));
  const sizes = line.map((each) => new Control(each).graph.size);
  expect(sizes[6]).toBe(sizes[2]);
  expect(line[6].config.orders).toEqual(new Box(new Box(new Box(5)), new Box(new Box("cache"))));
});
