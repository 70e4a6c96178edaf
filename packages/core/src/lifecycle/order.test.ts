import { inBothModes, loggedResources } from "../../fixtures/disposal.js";
import { containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import { Control } from "../container/control.js";
import { lazy, prototype, scoped, select, singleton } from "../index.js";

const { log, Resource } = loggedResources();

inBothModes((open) => {
  test.each([
    ["an object argument", (c) => ["user", { db: c.db }]],
    ["a callback", ({ db }) => ["user", db, () => db]],
    ["lazy", (c) => ["user", lazy(c.db)]],
    ["select", (c) => ["user", select("a", { a: c.db })]],
    ["a member", (c) => ["user", c.db.name]],
    ["a prototype", (c) => ["user", prototype(Array, () => [lazy(c.db)])]],
  ])("what is reached through %s outlives its user", async (_, selector) => {
    const app = open({
      user: singleton(Resource, selector),
      db: singleton(Resource, () => ["db"]),
    });
    app.get("user");
    app.get("db");
    await app.dispose();
    expect(log).toEqual(["user", "db"]);
  });

  test.each(["a", "b"])(
    "in a lazy cycle the eager edge decides, with %s declared first",
    async (first) => {
      const fields = {
        a: singleton(Resource, (c) => ["a", lazy(c.b), lazy(c.late)]),
        b: singleton(Resource, (c) => ["b", c.a]),
        late: singleton(Resource, () => ["late"]),
      };
      const app = open({ [first]: fields[first], ...fields });
      app.get("b");
      app.get("late");
      await app.dispose();
      expect(log).toEqual(["b", "a", "late"]);
    },
  );

  test("in a lazy cycle, an object that was built again after clear() outlives its users", async () => {
    const app = open({
      a: singleton(Resource, (c) => ["a", lazy(c.b)]),
      b: singleton(Resource, (c) => ["b", c.a]),
    });
    app.get("b");
    app.clear();
    app.get("a");
    await app.dispose();
    expect(log).toEqual(["b", "a", "a"]);
  });

  test("an object that two fields give stays open for the users of both", async () => {
    const shared = new Resource("shared");
    const app = open({
      a: singleton(() => shared),
      user: singleton(Resource, (c) => ["user", c.a]),
      b: singleton(() => shared),
    });
    ["b", "a", "user"].forEach((field) => app.get(field));
    await app.dispose();
    expect(log).toEqual(["user", "shared"]);
  });

  test("a dispose option on a field that hands an object on takes the place of its disposer", async () => {
    const app = open({
      db: singleton(Resource, () => ["db"]),
      alias: singleton.from(
        (c) => [c.db],
        (db) => db,
        { dispose: () => log.push("option") },
      ),
    });
    app.get("alias");
    await app.dispose();
    expect(log).toEqual(["option"]);
  });
});

const withDisposer = (dispose, selector = () => []) => singleton(Array, selector, { dispose });

test("an async disposer ends before the next starts, and every caller waits for both", async () => {
  const slow = gate();
  const app = containerOf({
    db: singleton(Resource, () => ["db"]),
    user: withDisposer(
      () => slow.promise,
      (c) => [c.db],
    ),
  });
  app.get("user");
  const disposals = [app.dispose(), app.dispose()].map((done) => done.then(() => log.push("done")));
  await tick();
  expect(log).toEqual([]);
  slow.open();
  await Promise.all(disposals);
  expect(log).toEqual(["db", "done", "done"]);
});

test("disposers that give no promise all run before dispose() returns", () => {
  const app = containerOf({
    db: singleton(Resource, () => ["db"]),
    user: withDisposer(
      () => ({ closed: true }),
      (c) => [c.db],
    ),
  });
  app.get("user");
  void app.dispose();
  expect(log).toEqual(["db"]);
});

test("a disposer that calls dispose() gets the outcome of the disposal under way", async () => {
  let again;
  const app = containerOf({
    db: withDisposer(() => Promise.reject(new Error("stuck"))),
    user: withDisposer(
      () => void (again = rejection(app.dispose())),
      (c) => [c.db],
    ),
  });
  app.get("user");
  const failure = await rejection(app.dispose());
  expect(await again).toBe(failure);
  expect(failure.problems).toMatchObject([{ code: "DISPOSE", address: "db" }]);
  expect(failure.message).toContain("its disposer threw: Error: stuck");
  expect(failure.cause).toBe(failure.errors[0]);
});

test.each([
  ["ERR_SERVER_NOT_RUNNING", "closed"],
  ["EPIPE", "DISPOSE"],
])("a disposer that throws %s ends as %s", async (code, outcome) => {
  const app = containerOf({ server: withDisposer(() => Promise.reject({ code })) });
  app.get("server");
  expect(
    await app.dispose().then(
      () => "closed",
      (error) => error.code,
    ),
  ).toBe(outcome);
});

test("closing a scope leaves the container's objects, and the container closes open scopes first", async () => {
  const app = containerOf({
    db: singleton(Resource, () => ["db"]),
    tx: scoped(Resource, (c) => ["tx", c.db]),
  });
  const [closed, open] = [app.createScope(), app.createScope()];
  const [db] = closed.config.tx.deps;
  await closed.dispose();
  expect(open.config.tx.deps[0]).toBe(db);
  await app.dispose();
  expect(log).toEqual(["tx", "tx", "db"]);
});

test.each([undefined, null, "stuck"])(
  "a disposer that rejects with %p is reported",
  async (thrown) => {
    const app = containerOf({ db: withDisposer(() => Promise.reject(thrown)) });
    app.get("db");
    expect((await rejection(app.dispose())).errors).toEqual([thrown]);
  },
);

test("a field counts as busy for just as long as its disposer is awaited", async () => {
  const [userClosed, dbClosed] = [gate(), gate()];
  const app = containerOf({
    db: withDisposer(() => dbClosed.promise),
    user: withDisposer(
      () => userClosed.promise,
      (c) => [c.db],
    ),
  });
  const busy = () => new Control(app).busyFields().map((field) => field.address);
  app.get("user");
  const disposal = app.dispose();
  expect(busy()).toEqual(["user"]);
  userClosed.open();
  await tick();
  expect(busy()).toEqual(["db"]);
  dbClosed.open();
  await disposal;
});

test("what a disposer builds through lazy stays open for its other users", async () => {
  const app = containerOf({
    mailer: singleton(Resource, () => ["mailer"]),
    orders: singleton(Resource, (c) => ["orders", lazy(c.mailer)]),
    outbox: withDisposer(
      ([getMailer]) => void getMailer(),
      (c) => [lazy(c.mailer), c.orders],
    ),
  });
  app.get("outbox");
  await app.dispose();
  expect(log).toEqual(["orders", "mailer"]);
});

test("a late shutdown leaves open what a stuck disposer uses, when another disposer has ended", async () => {
  const stuck = gate();
  const app = containerOf({
    file: withDisposer(async () => log.push("file")),
    db: singleton(Resource, () => ["db"]),
    queue: withDisposer(
      () => stuck.promise,
      (c) => [c.db],
    ),
  });
  void [app.config.file, app.config.queue];
  const disposal = app.dispose();
  await new Control(app).disposeUnblocked();
  expect(log).toEqual(["file"]);
  stuck.open();
  await disposal;
  expect(log).toEqual(["file", "db"]);
});
