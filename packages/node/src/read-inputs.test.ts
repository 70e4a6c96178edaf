import { z } from "zod";
import { caught, configOf } from "../../core/fixtures/support.js";
import {
  child,
  forward,
  getConfig,
  getContainer,
  globalInput,
  InputConfigError,
  localInput,
  select,
} from "../../core/src/index.js";
import { loadConfig, saveConfig } from "../../inspect/src/index.js";
import { fileOf, read } from "../fixtures/settings.js";
import { readInputs } from "./index.js";

test("an input's variable follows from its name, the prefix or its option", () => {
  const App = configOf({
    dbAddress: globalInput(),
    s3BucketURLPath: globalInput(),
    named: globalInput(String, { env: "OTHER" }),
    hidden: [globalInput(String, { env: false }), "d"],
  });
  const env = {
    APP_DB_ADDRESS: "a",
    APP_S3_BUCKET_URL_PATH: "b",
    OTHER: "c",
    APP_HIDDEN: "x",
    DB_ADDRESS: "x",
  };
  for (const prefix of ["APP", "APP_"])
    expect(readInputs(App, { env, prefix })).toEqual({
      dbAddress: "a",
      s3BucketURLPath: "b",
      named: "c",
    });
});

test("explicit inputs win over the environment, that over the file, and that over the default", () => {
  const App = configOf(
    Object.fromEntries([..."abcd"].map((name) => [name, [globalInput(), "default"]])),
  );
  const inputs = readInputs(App, {
    inputs: { a: "given" },
    env: { A: "env", B: "" },
    envFile: fileOf("A=file\nB=file\nC=file"),
  });
  expect(inputs).toEqual({ a: "given", b: "", c: "file" });
});

test.each([
  ...["false", "FALSE", "0", "no", "off"].map((text) => [Boolean, text, false]),
  [Boolean, " Yes", true],
  [Number, "-1.5e3", -1500],
  [String, "007", "007"],
  [[1, 2], "2", 2],
  [URL, "a:b", new URL("a:b")],
  [Date, "2030-01-31", new Date("2030-01-31")],
  [z.string(), "5", "5"],
  [z.number(), "5", 5],
  [z.boolean(), "OFF", false],
  [z.object({ a: z.number() }), '{"a":1}', { a: 1 }],
  [z.string().transform((text) => text.split(",")), "a,b", ["a", "b"]],
])("text is parsed by the input's type (%#)", (type, text, expected) => {
  expect(read(globalInput(type), text)).toEqual(expected);
});

test("with no type, text takes the type of the default", () => {
  expect([
    read([globalInput(), 1], "2"),
    read([globalInput(), true], "no"),
    read(globalInput(), "2"),
  ]).toEqual([2, false, "2"]);
});

test.each([
  [Number, ""],
  [Number, "80a"],
  [Number, "0x10"],
  [Number, "1,000"],
  [Number, "9007199254740993"],
  [Boolean, "maybe"],
  [["a"], "b"],
  [Date, "2030-02-31"],
  [Date, "01/02/2030"],
  [Map, "x"],
])("%p refuses %p", (type, text) => {
  expect(() => read(globalInput(type), text)).toThrow(InputConfigError);
});

test("one error has every variable and description, and no secret", () => {
  const quoting = z.string().refine(() => false, { error: ({ input }) => `bad ${input}` });
  const App = configOf({
    dbUrl: globalInput(String, { description: "where orders live" }),
    port: globalInput(Number),
    pin: globalInput(Number, { secret: true }),
    key: globalInput(quoting, { secret: true }),
  });
  const { message, problems } = caught(() =>
    readInputs(App, { env: { PORT: "80a", PIN: "hunter2", KEY: "hunter2" } }),
  );
  expect(problems).toHaveLength(4);
  expect(message).toMatch(/where orders live.*DB_URL[^]*PORT="80a"[^]*PIN[^]*KEY/);
  expect(message).not.toContain("hunter2");
});

test("the default option gives text its type, and is what an empty variable leaves", () => {
  expect(["2", ""].map((text) => read(globalInput(undefined, { default: 1 }), text))).toEqual([
    2, 1,
  ]);
});

describe("a child's local input with a variable", () => {
  const Billing = configOf({
    url: localInput(String, { env: "BILLING_URL" }),
    key: [localInput(String, { env: "BILLING_KEY", secret: true }), "none"],
    unnamed: [localInput(), "default"],
  });
  const App = configOf({
    billing: child(Billing),
    fixed: child(Billing, () => ({ url: "parent" })),
    search: child(configOf({ url: localInput(String, { env: "SEARCH_URL" }) })),
  });
  const env = { BILLING_URL: "b", SEARCH_URL: "s", URL: "x", UNNAMED: "x" };
  const valuesOf = (config) => {
    const { billing, fixed, search } = getContainer(config).config;
    return [billing.url, fixed.url, search.url, billing.unnamed, billing.key];
  };

  test("is read where the parent leaves it out", () => {
    const inputs = readInputs(App, {
      env: { ...env, BILLING_KEY_FILE: fileOf("k\n") },
      prefix: "APP",
    });
    expect(valuesOf(getConfig(App, inputs))).toEqual(["b", "parent", "s", "default", "k"]);
  });

  test("is missing, given and saved by its address", () => {
    expect(() => readInputs(App, { env: {} })).toThrow(
      /billing\.url: missing input\. Set BILLING_URL/,
    );
    const saved = saveConfig(
      getConfig(App, readInputs(App, { env, inputs: { "search.url": "given" } })),
    );
    expect(valuesOf(loadConfig(App, saved))).toEqual(["b", "parent", "given", "default", "none"]);
  });
});

test("an onDemand input is missing only once something that is built reads it", () => {
  const App = configOf({
    mode: globalInput(String),
    port: globalInput(Number, { onDemand: true }),
    used: forward((c) => select(c.mode, { local: 0, remote: c.port })),
  });
  const used = (env) => getContainer(getConfig(App, readInputs(App, { env }))).config.used;
  expect([used({ MODE: "local", PORT: "" }), used({ MODE: "remote", PORT: "80" })]).toEqual([
    0, 80,
  ]);
  expect(() => used({ MODE: "remote" })).toThrow(/port: missing input/);
  expect(() => used({ MODE: "local", PORT: "x" })).toThrow(/wrong input PORT="x"/);
});

describe("env files", () => {
  const App = configOf({ host: globalInput(String), port: globalInput(Number) });
  const clean = "HOST=café x\nPORT=80\n";
  const utf16 = (text) => Buffer.from(text, "utf16le");

  test.each([
    ["a BOM", `\uFEFF${clean}`],
    ["UTF-16", utf16(`\uFEFF${clean}`)],
    ["big-endian UTF-16", utf16(`\uFEFF${clean}`).swap16()],
    ["UTF-16 without a BOM", utf16(clean)],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    [
      "export, quotes, spaces and comments",
      `# it's a file\n\n export HOST = "café x" # why\nEMPTY=\nPORT\t=\t80 # "web"`,
    ],
    ["a quoted value of several lines", `KEY="a\nno assignment\n#b"\nHOST='café x'\nPORT=80`],
  ])("with %s read as a clean one", (_, content) => {
    expect(readInputs(App, { env: {}, envFile: fileOf(content) })).toEqual({
      host: "café x",
      port: 80,
    });
  });

  test.each([
    ["A=1\nHOST hunter2\nB=2", /\.env:2: HOST: the line is no assignment/],
    ['A=1\nHOST="hunter2\nC="x"', /\.env:2: HOST: its quote is not closed/],
    ["HOST=hunter2#x", /\.env:1: HOST: a # touches/],
    ["HOST=“hunter2”", /\.env:1: HOST: .*typographic/],
    [Buffer.from("A=1\nHOST=hunter2\xe9", "latin1"), /\.env:2: .*not valid text/],
    [`A=${"x".repeat(1024 * 1024)}`, /larger than 1 MiB/],
  ])(
    "what is ambiguous is refused with its place, and without its value (%#)",
    (content, expected) => {
      const { message } = caught(() => readInputs(App, { env: {}, envFile: fileOf(content) }));
      expect(message).toMatch(expected);
      expect(message).not.toContain("hunter2");
    },
  );

  test("a missing file is named", () => {
    expect(() => readInputs(App, { envFile: "absent.env" })).toThrow(/absent\.env: cannot be read/);
  });
});
