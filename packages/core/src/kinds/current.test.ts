import {
  Box,
  caught,
  configOf,
  containerOf,
  gate,
  rejection,
  tick,
} from "../../fixtures/support.js";
import {
  current,
  forward,
  getConfig,
  getContainer,
  lazy,
  prototype,
  scoped,
  scopeInput,
  singleton,
} from "../index.js";

const App = configOf({
  id: scopeInput(),
  tx: scoped.async(
    (id) => tick().then(() => new Box(id)),
    (c) => [c.id],
  ),
  service: singleton(
    (id, tx) => ({ id, tx }),
    (c) => [current(c.id), current.async(c.tx)],
  ),
});
const start = () => getContainer(getConfig(App));

test("overlapping requests each see their own objects", async () => {
  const app = start();
  const ids = [...Array(300).keys()];
  const serve = async () => {
    await tick();
    const { id, tx } = app.config.service;
    return [id(), ...(await tx()).args];
  };
  expect(await Promise.all(ids.map((id) => app.withScope({ id }, serve)))).toEqual(
    ids.map((id) => [id, id]),
  );
});

test("each container reads its own innermost scope", async () => {
  const [a, b] = [start(), start()];
  const ids = () => [a, b].map(({ config }) => config.service.id());
  const seen = await a.withScope({ id: "a1" }, () => {
    expect(caught(ids).code).toBe("LIFETIME");
    return b.withScope({ id: "b" }, async () => [await a.withScope({ id: "a2" }, ids), ids()]);
  });
  expect(seen).toEqual([
    ["a2", "b"],
    ["a1", "b"],
  ]);
});

test("outside a scope it is a LifetimeError, and after one a DisposedError", async () => {
  const app = start();
  const { id, tx } = app.config.service;
  expect([caught(id).code, (await rejection(tx())).code]).toEqual(["LIFETIME", "LIFETIME"]);
  const late = await app.withScope({ id: 1 }, () =>
    [tick().then(id), tick().then(tx)].map(rejection),
  );
  expect(await Promise.all(late)).toMatchObject([{ code: "DISPOSED" }, { code: "DISPOSED" }]);
});

test.each([
  singleton(
    (id) => id(),
    (c) => [current(c.id)],
  ),
  singleton.async(
    (id) => tick().then(id),
    (c) => [current(c.id)],
  ),
  singleton(Box, (c) => [c.eager]),
])("a singleton cannot keep the objects of the request that builds it (%#)", async (captor) => {
  const app = containerOf({
    id: scopeInput(),
    eager: prototype(
      (id) => id(),
      (c) => [current(c.id)],
    ),
    captor,
  });
  const error = await rejection(app.withScope({ id: 1 }, (scope) => scope.resolve("captor")));
  expect(error.cause.code).toBe("LIFETIME");
  expect(await app.withScope({ id: 2 }, () => app.config.eager)).toBe(2);
});

test("it may come with a perturbation", async () => {
  const config = getConfig(configOf({ id: scopeInput(), get: singleton(Box) }));
  config.get = singleton(
    (get) => get,
    (c) => [current(c.id)],
  );
  const app = getContainer(config);
  expect(await app.withScope({ id: 1 }, () => app.config.get())).toBe(1);
});

describe("work that nobody awaited", () => {
  function setUp({ commit = () => {}, dispose = () => {}, beginAudit = () => {} }) {
    const log = [];
    const options = (name) => ({ commit: () => (log.push(`commit ${name}`), commit()), dispose });
    const app = containerOf({
      tx: scoped(Box, undefined, options("tx")),
      alias: forward((c) => c.tx),
      audit: scoped.async(
        async () => (log.push("begin audit"), beginAudit()),
        undefined,
        options("audit"),
      ),
      auditor: scoped(Box, (c) => [c.audit]),
      label: scoped(() => "label"),
      later: scoped(Box, (c) => [lazy.async(c.auditor), lazy(c.tx)]),
      get: singleton(
        (getters) => getters,
        (c) => [
          { auditor: current.async(c.auditor), tx: current(c.alias), label: current(c.label) },
        ],
      ),
    });
    return { app, log, get: app.config.get };
  }

  test("is given no transaction once the commits are over", async () => {
    const [disposing, released] = [gate(), gate()];
    const { app, log, get } = setUp({ dispose: () => (disposing.open(), released.promise) });
    let late, tx;
    const request = app.withScope({}, (scope) => {
      const [lazyAuditor, lazyTx] = scope.config.later.args;
      tx = scope.config.tx;
      late = disposing.promise.then(() =>
        Promise.allSettled(
          [get.auditor, lazyAuditor, get.tx, get.label, lazyTx].map(async (read) => read()),
        ),
      );
    });
    const outcomes = (await late).map(({ value, reason }) => value ?? reason.code);
    released.open();
    await request;
    expect(outcomes).toEqual(["DISPOSED", "DISPOSED", "DISPOSED", "label", tx]);
    expect(log).toEqual(["commit tx"]);
  });

  test("is refused the transaction while it commits, though the commit itself may use it", async () => {
    const [committing, committed] = [gate(), gate()];
    const seen = [];
    const commit = async () => {
      await tick();
      seen.push(get.tx());
      committing.open();
      await committed.promise;
    };
    const { app, get } = setUp({ commit });
    let late;
    const request = app.withScope({}, (scope) => {
      late = committing.promise.then(() =>
        Promise.all([get.tx, get.auditor].map((read) => rejection((async () => read())()))),
      );
      return scope.config.tx;
    });
    expect(await late).toMatchObject([{ code: "DISPOSED" }, { code: "DISPOSED" }]);
    committed.open();
    expect(seen).toEqual([await request]);
  });

  test("has its transaction committed if a commit began it", async () => {
    let late;
    const { app, log, get } = setUp({
      commit: () => void (late ??= get.auditor()),
      beginAudit: tick,
    });
    await app.withScope({}, (scope) => scope.config.tx);
    await late;
    expect(log).toEqual(["commit tx", "begin audit", "commit audit"]);
  });
});
