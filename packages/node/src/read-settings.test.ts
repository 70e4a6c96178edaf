import { inspect } from "node:util";
import { z } from "zod";
import { Box, configOf, rejection } from "../../core/fixtures/support.js";
import {
  child,
  fork,
  forward,
  globalInput,
  lazy,
  localInput,
  select,
  singleton,
} from "../../core/src/index.js";
import { fileOf, filesOf, linesOf, withoutFolders } from "../fixtures/settings.js";
import { bootstrap, explainInputs, reloadInputs } from "./index.js";
import { readSettings } from "./read-settings.js";

const secret = (options = {}) => globalInput(String, { secret: true, ...options });

describe("load", () => {
  const App = configOf({
    vaultUrl: [globalInput(URL), new URL("https://vault.example/")],
    port: [globalInput(Number), 1],
    password: secret(),
    db: [globalInput(Object), {}],
    mail: child(configOf({ key: localInput(Number) }), undefined, { envPrefix: "MAIL" }),
  });
  const files = filesOf({ "a.yaml": "db: { host: a }\nmail: { key: 1 }" });

  test("gets the valid inputs so far, and gives text, values, members and a child's inputs", async () => {
    const load = jest.fn(async () => ({
      password: "p",
      db: { user: "u" },
      mail: { key: "2" },
      port: 3,
    }));
    const { config } = await bootstrap(App, { env: {}, files, load });
    expect(load.mock.calls).toEqual([
      [{ vaultUrl: new URL("https://vault.example/"), port: 1, db: { host: "a" }, "mail.key": 1 }],
    ]);
    const { password, db, mail, port } = config;
    expect([password, db, mail.key, port]).toEqual(["p", { host: "a", user: "u" }, 2, 3]);
  });

  test("has its problems in the one report", async () => {
    const load = () => ({ pasword: "hunter2", "mail.key": "hunter2" });
    expect(linesOf(await rejection(bootstrap(App, { env: { PORT: "x" }, load })))).toEqual([
      'load: the key "pasword" is no input. Did you mean "password"?',
      expect.stringMatching(/^port: wrong input PORT/),
      expect.stringMatching(/^password: missing input/),
      "mail.key: wrong input from load: expected a number.",
    ]);
  });

  test("has its error told by class and code alone, unless the config has no secret", async () => {
    const cause = Object.assign(new Error("hunter2"), { code: "ECONNREFUSED" });
    const load = () => Promise.reject(new TypeError("got hunter2", { cause }));
    const error = await rejection(bootstrap(App, { env: {}, files, load }));
    expect(error.message).toContain("load: failed (TypeError, Error, ECONNREFUSED)");
    expect(inspect([error, error.problems], { depth: 9, showHidden: true })).not.toContain(
      "hunter2",
    );
    await expect(bootstrap(configOf({}), { load })).rejects.toThrow("TypeError: got hunter2");
  });

  test("must give an object", async () => {
    await expect(bootstrap(configOf({}), { load: () => "a" })).rejects.toThrow(
      "must give an object",
    );
  });
});

describe("explainInputs", () => {
  test("shows that the first source wins: inputs, variables, env files, secret files, load, files", async () => {
    const names = [..."abcdefg"];
    const App = configOf(Object.fromEntries(names.map((name) => [name, secret({ default: "g" })])));
    const upTo = (last, write) => names.slice(0, names.indexOf(last) + 1).map(write);
    const options = {
      inputs: { a: "a" },
      env: {
        A: "b",
        B: "b",
        ...Object.fromEntries(upTo("d", (n) => [`${n.toUpperCase()}_FILE`, fileOf("d")])),
      },
      envFile: fileOf("A=c\nB=c\nC=c"),
      load: () => Object.fromEntries(upTo("e", (name) => [name, "e"])),
      files: filesOf({ "a.yaml": upTo("f", (name) => `${name}: f`).join("\n") }),
    };
    const { config } = await bootstrap(App, options);
    expect(names.map((name) => config[name])).toEqual(names);
    const explained = await explainInputs(App, options);
    expect(explained.map(({ source }) => withoutFolders(source))).toEqual([
      "inputs",
      "B",
      "C (.env:3)",
      "D_FILE",
      "load",
      "a.yaml:6",
      "default",
    ]);
    expect(new Set(explained.map(({ value }) => value))).toEqual(new Set(["(secret)"]));
  });

  test("gives each value as its field has it, and lists those that are unset or wrong", () => {
    const App = configOf({
      db: [globalInput(Object), { a: 0, b: 0, c: 0 }],
      size: globalInput(z.string().transform((text) => text.length)),
      url: globalInput(String),
      key: secret(),
      name: globalInput(String),
      port: globalInput(Number),
    });
    const explained = explainInputs(App, {
      env: { DB__A: "1", SIZE: "abc", PORT: "x", KEY: "hunter2" },
      envFile: fileOf("URL=db://${KEY}"),
      files: filesOf({ "a.yaml": "db: { b: 2 }" }),
      nested: true,
      expand: true,
    });
    expect(explained.map((each) => ({ ...each, source: withoutFolders(each.source) }))).toEqual([
      { address: "db", value: { a: 1, b: 2, c: 0 }, source: "DB__A, a.yaml:1, default" },
      { address: "size", value: 3, source: "SIZE" },
      { address: "url", value: "(secret)", source: "URL (.env:1)" },
      { address: "key", value: "(secret)", source: "KEY" },
      { address: "name", value: undefined, source: "unset" },
      {
        address: "port",
        value: undefined,
        source: "PORT",
        problem: expect.stringContaining("a number"),
      },
    ]);
  });
});

describe("onDemand inputs under bootstrap", () => {
  const built = jest.fn();
  const onDemand = (env) => globalInput(String, { onDemand: true, env });
  const App = configOf({
    mode: [globalInput(["dev", "live"]), "dev"],
    port: [globalInput(Number), 1],
    givenKey: onDemand("SESSION_KEY"),
    givenToken: onDemand("TRACE_TOKEN"),
    later: onDemand("LATER"),
    first: singleton(built),
    key: forward((c) => select(c.mode, { dev: "dev", live: c.givenKey })),
    token: singleton(Box, (c) => [
      select(c.mode, { dev: "dev", live: c.givenToken }),
      lazy(c.later),
    ]),
  });
  const start = [(c) => c.first, (c) => [c.key, c.token]];
  const MISSING = [
    "givenKey: missing input. Set SESSION_KEY.",
    "givenToken: missing input. Set TRACE_TOKEN.",
  ];

  test("are all listed by variable if the start needs them, before anything is built", async () => {
    expect(linesOf(await rejection(bootstrap(App, { env: { MODE: "live" }, start })))).toEqual(
      MISSING,
    );
    expect(built).not.toHaveBeenCalled();
  });

  test("are in one report with the other problems", async () => {
    const error = await rejection(bootstrap(App, { env: { MODE: "live", PORT: "x" }, start }));
    expect(linesOf(error).slice(1)).toEqual(MISSING);
  });

  test("are not asked for if a perturbation does without them, and name their variable when read", async () => {
    const perturb = (config) => Object.assign(config, { givenKey: "k", token: undefined });
    const app = await bootstrap(App, { env: { MODE: "live" }, start, perturb });
    expect(() => app.config.later).toThrow("later: missing input. Set LATER.");
    expect(() => fork(app).config.later).toThrow("Set LATER.");
  });
});

test("a lenient reading refuses a wrong input, and no missing one", async () => {
  const App = configOf({ a: globalInput(Number), b: globalInput(Number) });
  const read = (env) => readSettings(App, { env }, { isLenient: true });
  expect((await read({ A: "1" })).inputs).toEqual({ a: 1 });
  expect(linesOf(await rejection(read({ A: "x" })))).toHaveLength(1);
});

describe("reloadInputs", () => {
  const App = configOf({
    site: globalInput(URL),
    db: globalInput(z.object({ host: z.string() })),
    greeting: [globalInput(String), "hello"],
    pool: singleton(Box, (c) => [c.db]),
    client: singleton(Box, (c) => [c.site]),
  });
  const env = { SITE: "https://a.example/", DB: '{"host":"a"}' };

  test("changes the inputs that have changed, and rebuilds only what they reach", async () => {
    const app = await bootstrap(App, { env: { ...env, GREETING: "hi" } });
    const perturb = await reloadInputs(App, {
      env,
      load: () => ({}),
      inputs: { site: new URL("https://b.example/") },
    });
    const { config } = fork(app, { perturb });
    expect([config.greeting, config.site.host, app.config.greeting]).toEqual([
      "hello",
      "b.example",
      "hi",
    ]);
    expect(config.pool).toBe(app.config.pool);
    expect(config.client).not.toBe(app.config.client);
  });

  test("keeps a perturbation of an input whose setting is the same", async () => {
    const app = await bootstrap(App, { env, perturb: (config) => (config.greeting = "mine") });
    expect(fork(app, { perturb: await reloadInputs(App, { env }) }).config.greeting).toBe("mine");
  });

  test("refuses wrong settings, and another class's config", async () => {
    await expect(reloadInputs(App, { env: { ...env, SITE: "x" } })).rejects.toThrow("SITE");
    const [other, perturb] = [await bootstrap(configOf({})), await reloadInputs(App, { env })];
    expect(() => fork(other, { perturb })).toThrow("these inputs are for");
  });
});
