import { Config, current, getConfig, getContainer, scopeInput, singleton } from "../index.js";
import { Task, Workload } from "./task.js";

class App extends Config {
  user = scopeInput(String, { default: "nobody" });
  read = singleton(Array.of, () => [current.optional(this.user)]);
  builtFor = singleton(
    (read) => read[0](),
    () => [this.read],
  );
}

function setUp() {
  const container = getContainer(getConfig(App));
  const workload = Workload.of(container);
  return { container, workload, begin: () => new Task([workload], false) };
}

const isSettled = (promise) =>
  Promise.race([promise.then(() => true), new Promise((give) => setImmediate(give, false))]);

test("drain waits for the tasks that began before it, and `idle` for all", async () => {
  const { container, workload, begin } = setUp();
  const early = begin();
  const [drained, idle] = [container.drain(), workload.idle()];
  const late = begin();
  expect(await isSettled(drained)).toBe(false);
  early.end();
  expect([await isSettled(drained), await isSettled(idle)]).toEqual([true, false]);
  late.end();
  expect(await isSettled(idle)).toBe(true);
});

test("during a drain, only a task that it waits for may open a scope", () => {
  const { container, begin } = setUp();
  const open = (task) => () => task.enter(() => container.createScope());
  const [early, ended] = [begin(), begin()];
  ended.end();
  void container.drain();
  expect(open(early)).not.toThrow();
  expect(open(ended)).toThrow(/draining/);
  expect(open(begin())).toThrow(/draining/);
});

test("`current` reads an offered scope, but not in another scope, nor for a singleton's build", async () => {
  const { container, begin } = setUp();
  const [read] = container.config.read;
  const task = begin();
  task.offers.push({ parent: container, open: () => container.createScope({ user: "ada" }) });
  expect(task.enter(read)).toBe("ada");
  expect(read()).toBeUndefined();
  expect(await task.enter(() => container.withScope({ user: "bob" }, read))).toBe("bob");
  expect(task.enter(() => container.config.builtFor)).toBeUndefined();
});
