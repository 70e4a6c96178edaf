import { loggedResources } from "../../fixtures/disposal.js";
import { Box, containerOf, gate, rejection, tick } from "../../fixtures/support.js";
import { Control } from "../container/control.js";
import { fork, lazy, singleton, value } from "../index.js";

const { log, Resource } = loggedResources();
const changed = (app) => fork(app, { perturb: (config) => (config.version = 2) });

describe("what a fork's disposer builds through lazy closes before its dependency", () => {
  const connect = async (pool) => (await tick(), new Resource("mailer", pool));
  test.each([
    ["built at once", singleton(Resource, (c) => ["mailer", c.pool]), lazy, (get) => get()],
    ["awaited", singleton.async(connect, (c) => [c.pool]), lazy.async, (get) => get()],
    ["not awaited", singleton.async(connect, (c) => [c.pool]), lazy.async, (get) => void get()],
  ])("%s", async (_, mailer, defer, call) => {
    const app = containerOf({
      version: value(1),
      pool: singleton(Resource, () => ["pool"]),
      mailer,
      outbox: singleton(Box, (c) => [c.pool, defer(c.mailer)], {
        dispose: ({ args }) => call(args[1]),
      }),
    });
    void app.config.outbox;
    const next = changed(app);
    await app.dispose();
    await next.dispose();
    expect(log).toEqual(["mailer", "pool"]);
  });
});

describe("a shutdown that has run out of time", () => {
  const open = (dispose = undefined) => {
    const app = containerOf({
      version: value(1),
      pool: singleton(Resource, () => ["pool"]),
      server: singleton(Resource, (c) => ["server", c.version], { dispose }),
      cache: singleton(Resource, (c) => ["cache", c.version], {
        dispose: async () => log.push("cache"),
      }),
      late: singleton(Resource, () => ["late"]),
      url: singleton.async(async () => "url"),
      db: singleton.async(
        async () => new Resource("db"),
        (c) => [c.url],
      ),
      pair: singleton(Box, (c) => [lazy.async(c.user)]),
      user: singleton(Box, (c) => [c.db]),
      own: singleton.async(
        async () => 1,
        (c) => [c.version],
      ),
    });
    void [app.config.pool, app.config.cache, app.config.server];
    return [app, changed(app), new Control(app)];
  };

  test("leaves open what a fork shares, though the container has closed meanwhile", async () => {
    const [app, next, control] = open();
    await app.dispose();
    await control.disposeUnblocked();
    expect(log.splice(0).toSorted()).toEqual(["cache", "server"]);
    await next.dispose();
    expect(log).toEqual(["pool"]);
  });

  test("leaves open what a fork builds while it waits for a disposer", async () => {
    const stuck = gate();
    const [app, next, control] = open(() => stuck.promise);
    const disposals = [app.dispose(), control.disposeUnblocked()];
    void next.config.late;
    await tick();
    stuck.open();
    await Promise.all(disposals);
    expect(log.splice(0)).toEqual(["cache"]);
    await next.dispose();
    expect(log.toSorted()).toEqual(["late", "pool"]);
  });

  test.each([false, true])(
    "stops its own builds, and not a fork's (closed: %s)",
    async (isClosed) => {
      const [app, next, control] = open();
      const { pair } = next.config;
      control.stopBuilding();
      expect((await rejection(app.resolve("own"))).code).toBe("DISPOSED");
      if (isClosed) await app.dispose();
      expect((await pair.args[0]()).args[0]).toBe(await next.resolve("db"));
    },
  );

  test("stops every build once its forks are gone", async () => {
    const [app, next, control] = open();
    await next.dispose();
    control.stopBuilding();
    expect((await rejection(app.resolve("db"))).code).toBe("DISPOSED");
  });
});
