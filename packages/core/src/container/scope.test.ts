import { Box, caught, configOf, containerOf } from "../../fixtures/support.js";
import {
  forward,
  getConfig,
  getContainer,
  InputConfigError,
  lazy,
  LifetimeError,
  prototype,
  scoped,
  scopeInput,
  select,
  singleton,
  singletonList,
  value,
  wrap,
} from "../index.js";

const fields = () => ({
  user: scopeInput(String),
  locale: [scopeInput(String), "en"],
  db: singleton(Box),
  session: scoped(Box, (c) => [c.db, c.user, c.locale]),
});

test("a scope has its own scoped objects and inputs, and shares the singletons", () => {
  const container = containerOf(fields());
  const [a, b] = [
    container.createScope({ user: "a" }),
    container.createScope({ user: "b", locale: "fr" }),
  ];
  expect(a.config.session).toBe(a.config.session);
  expect(a.config.session.args).toEqual([container.config.db, "a", "en"]);
  expect(b.config.session.args).toEqual([container.config.db, "b", "fr"]);
  expect(a.config.db).toBe(b.config.db);
});

test("clearing a scope keeps its inputs", () => {
  const scope = containerOf(fields()).createScope({ user: "a" });
  const before = scope.config.session;
  scope.clear();
  expect(scope.config.session).not.toBe(before);
  expect(scope.config.session).toEqual(before);
});

test("scope inputs are checked, unless perturbed away", () => {
  const error = caught(() => containerOf(fields()).createScope({ usr: "a", locale: 1 }));
  expect(error).toBeInstanceOf(InputConfigError);
  expect(error.problems.map(({ address }) => address)).toEqual(["usr", "locale", "user"]);
  const config = getConfig(configOf(fields()));
  config.user = "fixed";
  expect(getContainer(config).createScope().config.user).toBe("fixed");
});

test("a scoped field cannot be read outside a scope", async () => {
  const container = containerOf({ ...fields(), handler: prototype(Box, (c) => [c.session]) });
  for (const name of ["user", "session", "handler"]) {
    expect(() => container.get(name)).toThrow(LifetimeError);
    await expect(container.resolve(name)).rejects.toThrow(LifetimeError);
  }
});

test("a lazy argument reads from the scope that built its receiver", () => {
  const container = containerOf({ ...fields(), handler: prototype(Box, (c) => [lazy(c.user)]) });
  const readers = ["a", "b"].map((user) => container.createScope({ user }).config.handler.args[0]);
  expect(readers.map((read) => read())).toEqual(["a", "b"]);
});

describe.each([
  ["directly", (c) => c.session],
  ["as an input", (c) => c.user],
  ["through a forward", (c) => c.alias],
  ["through a prototype", (c) => c.handler],
  ["through lazy", (c) => lazy(c.handler)],
  ["through select", (c) => select(c.mode, { a: 1, b: c.session })],
  ["through a member", (c) => ({ args: c.session.args })],
  ["as an inner spec", () => scoped(Box)],
])("a singleton that reaches a scoped field %s", (_, reach) => {
  const App = (captor) =>
    configOf({
      ...fields(),
      mode: value("a"),
      alias: forward((c) => c.session),
      handler: prototype(Box, (c) => [c.alias]),
      captor,
    });

  test("is refused when declared", () => {
    const config = getConfig(App(singletonList((c) => [reach(c)])));
    expect(caught(() => getContainer(config))).toMatchObject({
      name: "LifetimeError",
      address: "captor",
    });
  });

  test.each([value(1), scoped(Box)])("is refused when perturbed in (%#)", (before) => {
    const config = getConfig(App(before));
    config.captor = singleton(Box, (c) => [reach(c)]);
    expect(() => getContainer(config)).toThrow(LifetimeError);
  });
});

test("making a singleton's dependency scoped is refused, also under wrap", () => {
  const config = getConfig(
    configOf({
      dep: singleton(Box),
      mid: prototype(Box, (c) => [c.dep]),
      top: singleton(Box, (c) => [c.mid]),
    }),
  );
  config.dep = scoped(Box);
  config.dep = wrap((old) => old);
  expect(() => getContainer(config)).toThrow(/top -> mid -> dep/);
});

test("a singleton may use a scoped field that was perturbed to a value", () => {
  const config = getConfig(configOf({ ...fields(), top: value(0) }));
  config.session = "fake";
  config.top = singleton(Box, (c) => [c.session]);
  expect(getContainer(config).config.top.args).toEqual(["fake"]);
});

test("no two scopes share a default array or object", () => {
  const initial = { roles: [], seen: new Map() };
  const container = containerOf({ state: [scopeInput(), initial] });
  const { roles, seen } = container.createScope().config.state;
  roles.push("admin");
  seen.set("a", 1);
  expect(container.createScope().config.state).toEqual({ roles: [], seen: new Map() });
});
