import { join } from "node:path";
import { scratchFolder, start } from "../../dev/acceptance/src/processes.js";
import { Box, configOf, gate, rejection, tick } from "../../core/fixtures/support.js";
import { globalInput, scoped, singleton } from "../../core/src/index.js";
import { bootstrap } from "./index.js";

let log;
beforeEach(() => (log = []));
const logged = (name) => ({ dispose: () => log.push(name) });
const listeners = () => process.listenerCount("SIGTERM") + process.listenerCount("SIGINT");

test("it reads, perturbs and starts; disposal drains first and leaves no listener", async () => {
  const before = listeners();
  const App = configOf({
    port: globalInput(Number),
    host: singleton(() => "real"),
    server: singleton.async(Box, (c) => [c.host, c.port], logged("server")),
    tx: scoped(Box, undefined, logged("tx")),
  });
  const app = await bootstrap(App, {
    env: { PORT: "80" },
    perturb: (config) => (config.host = "fake"),
    start: (c) => [c.server],
    drain: () => tick().then(() => log.push("drain")),
    signals: true,
  });
  expect(app.config.server.args).toEqual(["fake", 80]);
  expect(listeners()).toBe(before + 2);
  app.createScope().get("tx");
  await Promise.all([app.dispose(), app[Symbol.asyncDispose]()]);
  expect(log).toEqual(["drain", "tx", "server"]);
  expect(listeners()).toBe(before);
});

test("a failed start disposes what was built and what was under way, and starts nothing new", async () => {
  const before = listeners();
  const never = jest.fn();
  const App = configOf({
    db: singleton.async(Box, undefined, logged("db")),
    slow: singleton.async(tick, (c) => [c.db], logged("slow")),
    after: singleton(never, (c) => [c.slow]),
    bad: singleton.async(
      () => Promise.reject(new Error("no")),
      (c) => [c.db],
    ),
  });
  const error = await rejection(bootstrap(App, { start: (c) => [c.after, c.bad], signals: true }));
  expect(error).toMatchObject({ name: "BuildError", address: "bad" });
  expect(log).toEqual(["slow", "db"]);
  expect(never).not.toHaveBeenCalled();
  expect(listeners()).toBe(before);
});

test("a time-out names the field, disposes what exists, and later what finishes late", async () => {
  const printed = jest.spyOn(console, "error").mockImplementation();
  const late = gate();
  const App = configOf({
    db: singleton.async(Box, undefined, logged("db")),
    cache: singleton.async(() => late.promise, undefined, logged("cache")),
    server: singleton(Box, (c) => [c.db, c.cache]),
  });
  const error = await rejection(
    bootstrap(App, { start: (c) => c.server, startTimeoutMs: 20, stopTimeoutMs: 20 }),
  );
  expect(error).toMatchObject({ name: "BuildError", address: "cache", path: ["server", "cache"] });
  expect(printed.mock.calls).toMatchObject([[{ name: "DisposeError", address: "cache" }]]);
  printed.mockRestore();
  expect(log).toEqual(["db"]);
  late.open();
  await tick();
  expect(log).toEqual(["db", "cache"]);
});

test("one Ctrl-C that arrives twice is not a second signal", async () => {
  const exit = jest.spyOn(process, "exit").mockImplementation();
  const now = jest.spyOn(Date, "now").mockReturnValue(0);
  const app = await bootstrap(configOf({ db: singleton(Box, undefined, logged("db")) }), {
    start: (c) => c.db,
    signals: true,
  });
  const onSignal = process.listeners("SIGINT").at(-1);
  onSignal("SIGINT");
  onSignal("SIGINT");
  await app.dispose();
  expect([log, exit.mock.calls]).toEqual([["db"], []]);
  for (const spy of [exit, now]) spy.mockRestore();
});

describe("signals, in a real process", () => {
  const program = `
    import { Config, singleton } from "specwire";
    import { bootstrap } from "specwire/node";
    const mode = process.argv[2];
    const say = (text) => async () => {
      console.log(text);
      await new Promise((done) => mode === text || setTimeout(done, 200));
    };
    class App extends Config {}
    singleton.async(async () => (await say("open db")(), setInterval(() => {}, 1000)), undefined, {
      dispose: (timer) => say("close db")().then(() => clearInterval(timer)),
    })(App.prototype, "db");
    singleton(Array, (c) => [c.db], { dispose: say("close server") })(App.prototype, "server");
    await bootstrap(App, { start: (c) => [c.server], signals: true, stopTimeoutMs: Number(process.argv[3]) });
    console.log("started");`;
  async function started(mode, stopTimeoutMs = 60_000) {
    const app = start(process.execPath, [
      join(scratchFolder({ "app.mjs": program }), "app.mjs"),
      mode,
      `${stopTimeoutMs}`,
    ]);
    await app.printed(/started/);
    return app;
  }

  test.each(["SIGTERM", "SIGINT"])("%s disposes once, in order", async (signal) => {
    const { child, ended } = await started("");
    child.kill(signal);
    expect(await ended).toMatchObject({
      code: 0,
      stdout: "open db\nstarted\nclose server\nclose db\n",
    });
  });

  test("a second signal ends a stuck shutdown and names the field", async () => {
    const { child, ended, printed } = await started("close server");
    child.kill("SIGTERM");
    await printed(/close server/);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/server: shutdown was still waiting.*second signal/),
    });
  });

  test("so does the same signal, once it is too late to be an echo", async () => {
    const { child, ended, printed } = await started("close server");
    child.kill("SIGTERM");
    await printed(/close server/);
    const repeat = setInterval(() => child.kill("SIGTERM"), 200);
    const { code, stderr } = await ended.finally(() => clearInterval(repeat));
    expect([code, stderr]).toEqual([1, expect.stringMatching(/second signal, SIGTERM/)]);
  });

  test("so does stopTimeoutMs", async () => {
    const { child, ended } = await started("close server", 100);
    child.kill("SIGTERM");
    expect(await ended).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/server: shutdown was still waiting.*stopTimeoutMs/),
    });
  });

  test.each([
    ["during the shutdown", "signal(); await pause();"],
    ["while the process is busy", "signal(); block(); await pause();"],
    ["after the shutdown", "setImmediate(signal);"],
  ])("a SIGTERM that arrives again %s counts once", async (_, echo) => {
    const app = `
      import { Config } from "specwire";
      import { bootstrap } from "specwire/node";
      const signal = () => process.kill(process.pid, "SIGTERM");
      const pause = () => new Promise((done) => setTimeout(done, 50));
      const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700);
      const alive = setInterval(() => {}, 1000);
      await bootstrap(class extends Config {}, {
        signals: true,
        async drain() {
          clearInterval(alive);
          ${echo}
          console.log("drained");
        },
      });
      signal();`;
    const { ended } = start(process.execPath, [join(scratchFolder({ "app.mjs": app }), "app.mjs")]);
    expect(await ended).toMatchObject({ code: 0, stdout: "drained\n", stderr: "" });
  });
});

describe("stages", () => {
  function staged(migrate = () => tick()) {
    return configOf({
      migrations: singleton.async(
        async () => (await migrate(), log.push("migrated")),
        undefined,
        logged("closed"),
      ),
      server: singleton(() => log.push("listening")),
    });
  }
  const start = [(c) => c.migrations, (c) => [c.server]];

  test("each is finished before the next begins", async () => {
    await bootstrap(staged(), { start });
    expect(log).toEqual(["migrated", "listening"]);
  });

  test("a mistake in the last shows before the first runs", async () => {
    const error = await rejection(bootstrap(staged(), { start: [...start, (c) => c.sever] }));
    await tick();
    expect([error.code, log]).toEqual(["UNKNOWN_FIELD", []]);
  });

  test("a failure disposes what earlier ones built, and begins no later one", async () => {
    const App = configOf({ broken: singleton(() => JSON.parse("{")) }, staged());
    const error = await rejection(bootstrap(App, { start: [start[0], (c) => c.broken, start[1]] }));
    expect([error.address, log]).toEqual(["broken", ["migrated", "closed"]]);
  });

  test("the time limit names the stage under way, and no later one begins", async () => {
    const slow = gate();
    const App = configOf(
      { first: singleton(Box) },
      staged(() => slow.promise),
    );
    const options = { start: [(c) => c.first, ...start], startTimeoutMs: 20 };
    const failure = rejection(bootstrap(App, options));
    setTimeout(slow.open, 100);
    expect((await failure).path).toEqual(["migrations"]);
    expect(log).toEqual(["migrated", "closed"]);
  });

  test("a signal lets the stage under way finish, and begins no later one", async () => {
    const others = process.listeners("SIGTERM");
    const signal = () =>
      process.listeners("SIGTERM").find((each) => !others.includes(each))("SIGTERM");
    const App = staged(() => tick().then(signal).then(tick));
    const error = await rejection(bootstrap(App, { start, signals: true }));
    expect([error.code, log]).toEqual(["DISPOSED", ["migrated", "closed"]]);
  });
});
