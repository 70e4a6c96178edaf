import { z } from "zod";
import { collectWarnings } from "../../core/fixtures/warnings.js";
import { Box, caught, configOf } from "../../core/fixtures/support.js";
import {
  child,
  getConfig,
  getContainer,
  globalInput,
  localInput,
  singleton,
} from "../../core/src/index.js";
import { loadConfig, saveConfig } from "../../inspect/src/index.js";
import { textsOf, configFrom, fileOf, filesOf, problemsFrom } from "../fixtures/settings.js";
import { readInputs } from "./index.js";

const warnings = collectWarnings();
const fromYaml = (spec, text) => configFrom({ x: spec }, { "a.yaml": `x: ${text}` }).x;

describe("settings files", () => {
  test("a later file wins, objects merge by key over the default, and lists are replaced", () => {
    const model = { host: "default", user: "app", pool: { min: 0, max: 1 }, tags: ["x"] };
    const { db } = configFrom(
      { db: [globalInput(Object), model] },
      {
        "a.yaml": "db: { host: a, pool: { max: 5 }, tags: [a, 1.10] }",
        "b.toml": "[db]\ntags = [2.0]\npool.min = '2'",
        "c.yaml": "db:\n  # host: c",
      },
    );
    expect(db).toEqual({ host: "a", user: "app", pool: { min: 2, max: 5 }, tags: ["2.0"] });
    expect(model.pool).toEqual({ min: 0, max: 1 });
  });

  test.each([
    [String, "NO", "NO"],
    [String, "1.10", "1.10"],
    [String, "007", "007"],
    [String, "12345678901234567891", "12345678901234567891"],
    [BigInt, "12345678901234567891", 12345678901234567891n],
    [Number, "'80'", 80],
    [Number, "0x1F", 31],
    [Boolean, "NO", false],
    [URL, "https://a.example/", new URL("https://a.example/")],
    [Date, "2030-01-31", new Date("2030-01-31")],
    [Date, "2030-01-31 12:00:00Z", new Date("2030-01-31T12:00:00Z")],
    [Array, "a, b", ["a", "b"]],
    [["1.10", "1.1"], "1.10", "1.10"],
    [z.string(), "1.10", "1.10"],
    [z.coerce.string(), "1.10", "1.10"],
    [z.union([z.string(), z.number()]), "80", 80],
    [z.bigint(), "5", 5n],
    [z.string().nullable(), "null", null],
    [undefined, "80", 80],
  ])("a value is read by its input's type (%#)", (type, text, value) => {
    expect(fromYaml(globalInput(type), text)).toEqual(value);
  });

  test.each([
    [Number, "12345678901234567891"],
    [Object, "{ id: 12345678901234567891 }"],
    [z.object({ id: z.coerce.number() }), "{ id: 12345678901234567891 }"],
    [undefined, "1.10"],
    [Object, "[1]"],
    [String, "{ a: 1 }"],
    [String, "null"],
  ])("a value that would be changed or is of another kind is refused (%#)", (type, text) => {
    expect(() => fromYaml(globalInput(type), text)).toThrow(/x: wrong input in .*a\.yaml:1/);
  });

  test("null unsets an optional input", () => {
    const fields = { x: globalInput(String, { optional: true }) };
    expect(configFrom(fields, { "a.yaml": "x: a", "b.json": '{"x": null}' }).x).toBeUndefined();
  });

  test("an empty variable yields to a file, unless it is text that is no secret", () => {
    const fields = {
      port: globalInput(Number),
      key: globalInput(String, { secret: true }),
      name: globalInput(String),
    };
    const env = { PORT: "", KEY: "", NAME: "" };
    const { port, key, name } = configFrom(
      fields,
      { "a.yaml": "{port: 1, key: k, name: n}" },
      { env },
    );
    expect([port, key, name, warnings]).toEqual([1, "k", "", []]);
  });

  test("one report has every problem, each with its variable or its file and line", () => {
    const fields = {
      poolSize: globalInput(Number),
      port: globalInput(Number),
      debug: globalInput(Boolean),
      retries: globalInput(Number),
      box: singleton(Box),
    };
    const contents = { "a.yaml": "pool_size: 1\nport: eighty\nbox: 1", "b.json": "{" };
    const options = { env: { DEBUG: "maybe" }, envFile: [fileOf("\nRETRIES=x"), "absent.env"] };
    expect(problemsFrom(fields, contents, options)).toEqual([
      expect.stringMatching(/^absent.env: cannot be read/),
      'a.yaml:1: the key "pool_size" is no input. Did you mean "poolSize"?',
      'a.yaml:3: "box" is a field, but no input. Make it one, or perturb it.',
      expect.stringMatching(/^b.json:1: is not valid JSON/),
      'poolSize: missing input. Set POOL_SIZE, or "poolSize" in a settings file.',
      "port: wrong input in a.yaml:2: expected a number.",
      expect.stringMatching(/^debug: wrong input DEBUG="maybe"/),
      'retries: wrong input RETRIES="x": expected a number. It is set in .env:2.',
    ]);
  });

  test("only an optional file may be absent", () => {
    const App = configOf({});
    expect(readInputs(App, { files: [{ path: "absent.yaml", optional: true }] })).toEqual({});
    expect(() => readInputs(App, { files: "absent.yaml" })).toThrow("absent.yaml: cannot be read");
  });
});

describe("a child's inputs", () => {
  const Db = configOf({
    host: [localInput(String), "localhost"],
    user: [localInput(String, { env: ["LOGIN", "ROLE"] }), "app"],
    fixed: [localInput(String, { env: false }), "fixed"],
    region: [globalInput(String), "eu"],
    pool: singleton(Box, (c) => [c.host]),
  });
  const fields = {
    primary: child(Db, () => ({ user: "admin" }), { envPrefix: "PRIMARY" }),
    replica: child(Db, undefined, { envPrefix: "REPLICA" }),
    spare: child(Db, undefined, { envPrefix: "SPARE" }),
    again: child(Db, undefined, { envPrefix: "REPLICA" }),
    plain: child(Db),
  };

  test("come from the variables of its prefix, and two prefixes make two configs", () => {
    const env = {
      PRIMARY_HOST: "one",
      PRIMARY_LOGIN: "x",
      REPLICA_HOST: "two",
      REPLICA_ROLE: "reader",
      REPLICA_FIXED: "x",
      REPLICA_REGION: "x",
    };
    const { primary, replica, spare, again, plain } = configFrom(
      fields,
      {},
      { env, prefix: "APP" },
    );
    expect([primary.host, replica.host, spare.host]).toEqual(["one", "two", "localhost"]);
    expect([primary.user, replica.user]).toEqual(["admin", "reader"]);
    expect([replica.fixed, replica.region]).toEqual(["fixed", "eu"]);
    expect(again.pool).toBe(replica.pool);
    expect(spare.pool).not.toBe(plain.pool);
  });

  test("stand under its name in a file, and are saved by address", () => {
    const App = configOf(fields);
    const files = filesOf({ "a.yaml": "primary.host: one\nreplica: { host: two, region: us }" });
    const saved = saveConfig(getConfig(App, readInputs(App, { env: {}, files })));
    const { primary, replica } = getContainer(loadConfig(App, saved)).config;
    expect([primary.host, replica.host, primary.region]).toEqual(["one", "two", "us"]);
  });

  test("that settings cannot give are refused with the reason", () => {
    const text =
      "primary: {user: a}\nplain: {host: a}\nspare: {hots: a}\nregion: a\nreplica: {region: b}";
    expect(problemsFrom(fields, { "a.yaml": text })).toEqual([
      expect.stringMatching(/^a.yaml:1: "user" is an input that its parent gives/),
      expect.stringMatching(/^a.yaml:2: .* give the child an envPrefix/),
      'a.yaml:3: the key "hots" is no input of spare. Did you mean "host"?',
      expect.stringMatching(/^a.yaml:5: sets the input region, as a.yaml:4 does/),
    ]);
  });
});

describe("several names", () => {
  const App = configOf({ port: globalInput(Number, { env: ["NEW", "OLD"], secret: true }) });

  test.each([
    [{ NEW: "1", OLD: "2" }, 1],
    [{ OLD: "2" }, 2],
    [{ NEW: "", OLD: "2" }, 2],
    [{ OLD_FILE: fileOf("3\n") }, 3],
  ])("the first that is set wins (%#)", (env, port) => {
    expect(readInputs(App, { env })).toEqual({ port });
  });

  test("the environment's old name wins over an env file's new one", () => {
    expect(readInputs(App, { env: { OLD: "2" }, envFile: fileOf("NEW=1") })).toEqual({ port: 2 });
  });

  test("an error asks for the first, and blames the one that was set", () => {
    expect(caught(() => readInputs(App, { env: {} })).message).toContain("Set NEW.");
    expect(caught(() => readInputs(App, { env: { OLD: "x" } })).message).toContain("input OLD:");
  });
});

describe("warnings", () => {
  const App = configOf({
    host: [globalInput(String), "none"],
    port: [globalInput(Number), 1],
    db1Url: [globalInput(String), ""],
  });

  test.each([
    ["a.json", '{\n  "host": "a"\n}', true],
    ["settings", '{"OTHER": "a"}', true],
    ["a.yaml", "HOST: main\nreplica:\n  HOST: other\n", true],
    ["a.yaml", "host: main\n", true],
    ["a.toml", 'HOST = "a"\n[replica]\nHOST = "b"\n', true],
    ["env.yaml", "HOST: main\nPORT: 80\n", false],
    [".env", "HOST='{\n  a:\n    b: 1\n}'\n", false],
  ])("%s as an env file points to files, if it is nested: %j", (name, text, isWarned) => {
    readInputs(App, { env: {}, envFile: filesOf({ [name]: text }) });
    const pointers = textsOf(warnings).filter((warning) => /^NOT_ENV_FILE .*"files"/.test(warning));
    expect(pointers).toHaveLength(Number(isWarned));
  });

  test("a variable under the prefix or in an env file is one slip from one that is read", () => {
    const env = { APP_PROT: "9", APP_DB2_URL: "a", APP_NAME: "a", AP_HOST: "a" };
    const envFile = fileOf("APP_HOSTT=a\nAPP_HOSTS=b\nAPP_HOST=${APP_HOSTS}\nOTHER=1");
    readInputs(App, { prefix: "APP", env, envFile, expand: true });
    expect(textsOf(warnings)).toEqual([
      "UNREAD_VARIABLE port: APP_PROT is set, but no input reads it. Did you mean APP_PORT?",
      "UNREAD_VARIABLE host: APP_HOSTT is set, but no input reads it. Did you mean APP_HOST?",
    ]);
  });

  test("a variable has the prefix before a name that takes none", () => {
    const fields = { url: globalInput(String, { env: "URL", default: "a" }) };
    configFrom(fields, {}, { prefix: "APP", env: { APP_URL: "b" } });
    expect(textsOf(warnings)).toEqual([
      "UNREAD_VARIABLE url: APP_URL is set, but no input reads it. Did you mean URL?",
    ]);
  });

  test("with no prefix, the environment's other variables are not judged", () => {
    readInputs(App, { env: { PROT: "9" }, envFile: fileOf("A=1") });
    expect(textsOf(warnings)).toEqual([]);
  });

  test("a required secret is blank, unless its module is off", () => {
    const secret = (options = {}) => globalInput(String, { secret: true, ...options });
    const fields = {
      a: secret(),
      b: secret(),
      c: secret({ default: "" }),
      isOn: [globalInput(Boolean), false],
      mail: child(configOf({ d: secret() }), undefined, { when: (c) => c.isOn }),
    };
    const { a } = configFrom(fields, { "a.yaml": "b: ' '" }, { env: { A: "", C: "", D: "" } });
    expect(a).toBe("");
    expect(textsOf(warnings)).toEqual([
      expect.stringMatching(/^BLANK_SECRET a: .* A leaves it blank/),
      expect.stringMatching(/^BLANK_SECRET b: .* a.yaml:1 leaves it blank/),
    ]);
  });

  test("readInputs says that it ignores load", () => {
    readInputs(App, { env: {}, load: () => ({}) });
    expect(textsOf(warnings)).toEqual([expect.stringContaining('cannot wait for "load"')]);
  });
});
