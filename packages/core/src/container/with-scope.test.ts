import { Box, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import { lazy, scoped, scopeInput, singleton } from "../index.js";

let log;
beforeEach(() => (log = []));
const logged = (name, options = {}) => ({
  commit: () => tick().then(() => log.push(`commit ${name}`)),
  dispose: () => log.push(`dispose ${name}`),
  ...options,
});
const fail = (error) => () => Promise.reject(error);
const appOf = (outbox = {}, tx = {}) =>
  containerOf({
    id: [scopeInput(), 0],
    outbox: scoped(Box, (c) => [lazy(c.tx)], logged("outbox", outbox)),
    tx: scoped.async(
      async (id) => new Box(id),
      (c) => [c.id],
      logged("tx", tx),
    ),
    unread: scoped(Box, undefined, logged("unread")),
  });
const useBoth = async (scope) => (scope.config.outbox, (await scope.resolve((c) => c.tx)).args[0]);

test("it commits dependents first, then disposes, and gives the result, hot or cold", async () => {
  const app = appOf();
  for (let id = 0; id < 250; id++) {
    expect(await app.withScope({ id }, useBoth)).toBe(id);
    expect(log.splice(0)).toEqual(["commit outbox", "commit tx", "dispose outbox", "dispose tx"]);
  }
});

test("work that fails commits nothing, and a disposal failure beside it is not lost", async () => {
  const [own, second] = [new Error("own"), new Error("second")];
  const logError = jest.spyOn(console, "error").mockImplementation();
  const work = (scope) => useBoth(scope).then(fail(own));
  expect(await rejection(appOf({ dispose: fail(second) }).withScope({}, work))).toBe(own);
  expect(log).toEqual(["dispose tx"]);
  expect(own.suppressed.errors).toEqual([second]);
  expect(logError).toHaveBeenCalledWith(own.suppressed);
  logError.mockRestore();
});

test("the first commit that fails ends the commits", async () => {
  const error = new Error("conflict");
  expect(await rejection(appOf({ commit: fail(error) }).withScope({}, useBoth))).toBe(error);
  expect(log).toEqual(["dispose outbox", "dispose tx"]);
});

test("a failing disposer fails work that succeeded", async () => {
  await expect(appOf({ dispose: fail(1) }).withScope({}, useBoth)).rejects.toMatchObject({
    code: "DISPOSE",
  });
});

test("createScope never commits, and nor does an object whose init failed", async () => {
  const scope = appOf().createScope();
  await useBoth(scope);
  await scope.dispose();
  await appOf({}, { init: fail(1) }).withScope({}, (inner) => rejection(inner.resolve("tx")));
  expect(log).toEqual(["dispose outbox", "dispose tx", "dispose tx"]);
});

test("a build that the work did not await is committed too", async () => {
  await appOf().withScope({}, (scope) => void scope.resolve("tx"));
  expect(log).toEqual(["commit tx", "dispose tx"]);
});

test("work whose objects a shutdown has disposed does not pass for committed", async () => {
  const [app, held] = [appOf(), gate()];
  const result = rejection(app.withScope({}, (scope) => useBoth(scope).then(() => held.promise)));
  await tick();
  await app.dispose();
  held.open();
  expect(await result).toMatchObject({ code: "DISPOSED" });
  expect(log).toEqual(["dispose outbox", "dispose tx"]);
});

test("a shutdown waits for the commits that have begun", async () => {
  const held = gate();
  const app = appOf({ commit: () => held.promise });
  const result = app.withScope({}, useBoth);
  await tick();
  const shutdown = app.dispose();
  held.open();
  await Promise.all([result, shutdown]);
  expect(log).toEqual(["commit tx", "dispose outbox", "dispose tx"]);
});

test("bad inputs reject, and commit is refused on a singleton", async () => {
  await expect(appOf().withScope({ nope: 1 }, useBoth)).rejects.toMatchObject({ code: "INPUT" });
  expect(() => containerOf({ x: singleton(Box, undefined, logged("x")) })).toThrow(
    /scoped specs only/,
  );
});

test("a hot async request shares its build, and fails as a cold one does", async () => {
  const begin = jest.fn(async (id) => (id % 2 ? Promise.reject(new Error("odd")) : id));
  const app = containerOf({
    id: scopeInput(),
    tx: scoped.async(begin, (c) => [c.id]),
    repo: scoped(Box, (c) => [{ tx: c.tx }]),
    handler: scoped(Box, (c) => [c.repo]),
  });
  for (let id = 0; id < 500; id++) {
    const scope = app.createScope({ id });
    const both = await Promise.allSettled([scope.resolve("handler"), scope.resolve("repo")]);
    expect(both.map(({ value, reason }) => value ?? reason.path)).toEqual(
      id % 2
        ? [
            ["handler", "repo", "tx"],
            ["repo", "tx"],
          ]
        : [new Box(new Box({ tx: id })), new Box({ tx: id })],
    );
  }
  expect(begin).toHaveBeenCalledTimes(500);
});
