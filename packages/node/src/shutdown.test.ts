import { once } from "node:events";
import { createServer } from "node:http";
import { Box, configOf, rejection } from "../../core/fixtures/support.js";
import { scoped, singleton } from "../../core/src/index.js";
import { bootstrap } from "./index.js";

const never = () => new Promise(() => {});
const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
const failing = (message) => () => {
  throw new Error(message);
};

let log;
let printed;
beforeEach(() => {
  log = [];
  printed = jest.spyOn(console, "error").mockImplementation();
});
afterEach(() => jest.restoreAllMocks());

const logged = (name) => ({ dispose: () => log.push(name) });
const slowly = (name, ms) => ({ dispose: () => sleep(ms).then(() => log.push(name)) });
const closing = (dispose, args = undefined) => singleton(Box, args, { dispose });
const printedText = () => printed.mock.calls.flat().join("\n");

describe("with a clock that the test moves", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  /** The error, with how long it took and what had been disposed by then. */
  async function outcome(promise) {
    const began = Date.now();
    const ended = rejection(promise).then((error) => ({
      error,
      ms: Date.now() - began,
      disposed: [...log],
    }));
    await jest.advanceTimersByTimeAsync(60_000);
    return Promise.race([ended, "still waiting"]);
  }

  describe("after a failed start", () => {
    const appWith = (queueOptions, more = {}) =>
      configOf({
        db: singleton(Box, undefined, logged("db")),
        queue: singleton(Box, (c) => [c.db], queueOptions),
        server: singleton(failing("port taken"), (c) => [c.queue]),
        ...more,
      });

    test.each([1300, 30_000])("a disposer of %i ms ends before the error", async (ms) => {
      const starting = bootstrap(appWith(slowly("queue", ms)), { start: (c) => c.server });
      expect(await outcome(starting)).toMatchObject({
        error: { name: "BuildError", address: "server" },
        disposed: ["queue", "db"],
      });
    });

    test("so it does beside a build that hangs", async () => {
      const App = appWith(slowly("queue", 1300), { stuck: singleton.async(never) });
      expect(await outcome(bootstrap(App, { start: (c) => [c.stuck, c.server] }))).toMatchObject({
        error: { address: "server" },
        disposed: ["queue", "db"],
      });
    });

    test("a disposer that never ends does not hide why the start failed", async () => {
      const starting = bootstrap(appWith({ dispose: never }), { start: (c) => c.server });
      expect(await outcome(starting)).toBe("still waiting");
      expect(printedText()).toMatch(/Waiting for queue[^]*port taken/);
    });

    test("stopTimeoutMs limits the disposers", async () => {
      const App = appWith({ dispose: never });
      const starting = bootstrap(App, { start: (c) => c.server, stopTimeoutMs: 500 });
      expect(await outcome(starting)).toMatchObject({ error: { address: "server" }, ms: 3500 });
      expect(printedText()).toMatch(/queue: shutdown was still waiting/);
    });

    test("a disposer's failure is printed once, and the start's is thrown", async () => {
      const App = appWith({ dispose: failing("no flush") });
      expect(await outcome(bootstrap(App, { start: (c) => c.server }))).toMatchObject({
        error: { address: "server" },
        disposed: ["db"],
      });
      expect(printedText().match(/no flush/g)).toHaveLength(1);
    });
  });

  describe("a signal during the start", () => {
    let exit;
    beforeEach(() => (exit = jest.spyOn(process, "exit").mockImplementation()));
    afterEach(() => (process.exitCode = undefined));

    async function interrupted(connect, options = {}) {
      const App = configOf({
        db: singleton(Box, undefined, logged("db")),
        cache: singleton.async(connect, (c) => [c.db], logged("cache")),
        server: singleton(Box, (c) => [c.cache], logged("server")),
      });
      const starting = bootstrap(App, { start: (c) => c.server, signals: true, ...options });
      await jest.advanceTimersByTimeAsync(0);
      process.listeners("SIGTERM").at(-1)("SIGTERM");
      return outcome(starting);
    }

    test("lets a build under way finish, disposes it, and builds no more", async () => {
      expect(await interrupted(() => sleep(5000))).toMatchObject({
        error: { name: "DisposedError" },
        disposed: ["cache", "db"],
      });
      expect([exit.mock.calls, process.exitCode]).toEqual([[], undefined]);
    });

    test("lets a slow build finish when a quicker one ends first", async () => {
      const App = configOf({
        db: singleton(Box, undefined, logged("db")),
        migration: singleton.async(
          () => sleep(5000),
          (c) => [c.db],
          logged("migration"),
        ),
        cache: singleton.async(() => sleep(100)),
        server: singleton(Box, (c) => [c.cache]),
      });
      const starting = bootstrap(App, { start: (c) => [c.migration, c.server], signals: true });
      await jest.advanceTimersByTimeAsync(0);
      process.listeners("SIGTERM").at(-1)("SIGTERM");
      expect(await outcome(starting)).toMatchObject({
        error: { message: expect.stringContaining("a signal stopped the application") },
        disposed: ["migration", "db"],
      });
      expect([exit.mock.calls, process.exitCode]).toEqual([[], undefined]);
    });

    test("does not take a slow disposer for a late build", async () => {
      const App = configOf({
        db: singleton.async(() => sleep(100), undefined, slowly("db", 2500)),
        server: singleton(Box, (c) => [c.db]),
      });
      const options = { start: (c) => [c.server], signals: true, startTimeoutMs: 1000 };
      const starting = bootstrap(App, options);
      await jest.advanceTimersByTimeAsync(0);
      process.listeners("SIGTERM").at(-1)("SIGTERM");
      expect(await outcome(starting)).toMatchObject({
        error: { message: expect.stringContaining("a signal stopped the application") },
        disposed: ["db"],
      });
      expect([exit.mock.calls, process.exitCode]).toEqual([[], undefined]);
    });

    test.each([
      [{ startTimeoutMs: 200 }, "BuildError", 1200],
      [{ stopTimeoutMs: 200 }, "DisposedError", 200],
      [{ startTimeoutMs: 50_000, stopTimeoutMs: 200 }, "DisposedError", 200],
      [{ startTimeoutMs: 100, stopTimeoutMs: 200 }, "BuildError", 200],
    ])("keeps %j when a build hangs, and disposes what was built", async (limits, name, ms) => {
      expect(await interrupted(never, limits)).toMatchObject({
        error: { name },
        ms: expect.closeTo(ms, -1),
        disposed: ["db"],
      });
      expect(printedText()).toMatch(/cache: shutdown was still waiting/);
      expect([exit.mock.calls.length, process.exitCode]).toEqual([1, 1]);
    });
  });

  describe("past stopTimeoutMs", () => {
    const started = (fields, options = {}) =>
      bootstrap(configOf(fields), {
        start: (c) => Object.keys(fields).map((name) => c[name]),
        stopTimeoutMs: 500,
        ...options,
      });

    test("a drain that hangs keeps nothing open", async () => {
      const app = await started(
        {
          db: singleton(Box, undefined, logged("db")),
          queue: singleton(Box, (c) => [c.db], slowly("queue", 1300)),
        },
        { drain: never },
      );
      expect(await outcome(app.dispose())).toMatchObject({
        error: { name: "DisposeError", address: "drain" },
        disposed: ["queue", "db"],
      });
    });

    test("disposers that hang keep only what they depend on, and are all named", async () => {
      const app = await started({
        journal: singleton(Box, undefined, logged("journal")),
        writer: singleton(Box, (c) => [c.journal], slowly("writer", 700)),
        broken: closing(failing("no flush")),
        db: singleton(Box, undefined, logged("db")),
        second: closing(never),
        first: closing(never, (c) => [c.db]),
      });
      const { error, ms, disposed } = await outcome(app.dispose());
      expect([ms, disposed]).toEqual([3500, ["writer", "journal"]]);
      expect(error.problems.map(({ address }) => address)).toEqual(["first", "second"]);
      expect(printedText().match(/no flush/g)).toHaveLength(1);
    });

    test("a late disposer that ends in the further time frees its dependencies", async () => {
      const app = await started({
        db: singleton(Box, undefined, logged("db")),
        queue: singleton(Box, (c) => [c.db], slowly("queue", 1300)),
      });
      expect(await outcome(app.dispose())).toMatchObject({
        error: { address: "queue" },
        disposed: ["queue", "db"],
      });
    });

    test("a scope's disposer that hangs keeps its singletons, and no others", async () => {
      const fields = {
        journal: singleton(Box, undefined, logged("journal")),
        db: singleton(Box, undefined, logged("db")),
        tx: scoped(Box, (c) => [c.db], { dispose: never }),
      };
      const app = await started(fields, { start: (c) => c.journal });
      app.createScope().get("tx");
      expect(await outcome(app.dispose())).toMatchObject({
        error: { address: "tx" },
        disposed: ["journal"],
      });
    });
  });
});

test("a drain's failure is thrown after the disposal, or printed if that fails too", async () => {
  const stop = async (db) => {
    const options = { start: (c) => c.db, drain: failing("no drain") };
    return rejection((await bootstrap(configOf({ db }), options)).dispose());
  };
  expect((await stop(singleton(Box, undefined, logged("db")))).message).toBe("no drain");
  expect([log, printedText()]).toEqual([["db"], ""]);
  expect(await stop(closing(failing("no flush")))).toMatchObject({ address: "db" });
  expect(printedText()).toMatch(/no drain/);
});

describe("an http.Server disposes cleanly", () => {
  const App = configOf({ server: singleton(() => createServer()) });

  test("when drain has closed it", async () => {
    const app = await bootstrap(App, {
      drain: ({ config }) => new Promise((closed) => config.server.close(closed)),
    });
    await once(app.config.server.listen(0, "127.0.0.1"), "listening");
    await expect(app.dispose()).resolves.toBeUndefined();
  });

  test("when it never listened", async () => {
    const app = await bootstrap(App, { start: (c) => c.server });
    await expect(app.dispose()).resolves.toBeUndefined();
  });
});
