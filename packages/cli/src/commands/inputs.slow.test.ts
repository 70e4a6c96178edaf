import { join } from "node:path";
import { tempFolder } from "../../../dev/acceptance/src/processes.js";
import { specwire } from "../../fixtures/command.js";

const FILE = join(__dirname, "../../fixtures/filed.ts");
const cwd = tempFolder({
  "a.yaml": "port: 80\nlimits:\n  min: 0x10\nreplica:\n  host: 1.10",
  "b.toml": 'port = 81\npassword = "hunter2"',
  "wrong.yaml": "prot: 1\nport: x",
});
const run = (command, flags, env = {}) =>
  specwire([command, `${FILE}#Filed`, ...flags.split(" ").map((flag) => flag.replace("@", FILE))], {
    cwd,
    env,
  });

test("settings files and nested variables reach a scan's threads", async () => {
  const flags = "--file a.yaml --optional-file b.toml --optional-file c.json --nested";
  const { stdout } = await run(
    "scan",
    `${flags} --run all --grid mode=dev --workers 2 --format jsonl`,
    {
      LIMITS__MAX: "5",
    },
  );
  expect(JSON.parse(stdout).result).toEqual([81, { max: 5, min: 16 }, "1.10", "hunter2"]);
});

test("--values prints each value and its source, by the options that a module exports", async () => {
  const env = { APP_LIMITS__MAX: "5", STAGE: "live", APP_PROT: "1" };
  const { stdout, stderr } = await run("inputs", "--values --settings @ --input port=2", env);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => line.split(/ {2,}/)),
  ).toEqual([
    ["input", "value", "source"],
    ["port", "2", "--input port"],
    ["mode", "live", "STAGE"],
    ["password", "(secret)", "load"],
    ["limits", '{"max":5,"min":16}', "APP_LIMITS__MAX, a.yaml:2"],
    ["tree", "default"],
    ["replica.host", "1.10", "a.yaml:5"],
  ]);
  expect(stderr).toContain("Did you mean APP_PORT?");
});

test("load is given the flags' inputs", async () => {
  const { stdout } = await run("get", "password --json --settings @#settings --input port=2");
  expect(JSON.parse(stdout)).toBe("hunter2");
});

test("one report has every problem of the files and the variables", async () => {
  const { code, stderr } = await run("check", "--no-source-checks --file wrong.yaml", {
    MODE: "x",
  });
  expect(code).toBe(1);
  expect(stderr).toMatch(/3 problems[^]*wrong.yaml:1: .*"port"[^]*wrong.yaml:2[^]*MODE="x"/);
});

test("check warns of a blank secret", async () => {
  const { code, stderr } = await run("check", "--no-source-checks --strict", { PASSWORD: "" });
  expect([code, stderr]).toEqual([1, expect.stringContaining("PASSWORD leaves it blank")]);
});

test("--format schema describes a settings file, and tells nothing of a secret", async () => {
  const { properties, additionalProperties } = JSON.parse(
    (await run("inputs", "--format schema")).stdout,
  );
  expect(additionalProperties).toBe(false);
  expect(properties).toEqual({
    port: { type: "number", description: "to listen on", default: 1 },
    mode: { enum: ["dev", "live"], default: "dev" },
    password: { type: "string" },
    limits: { type: "object", properties: { max: { type: "number" } }, default: { max: 1 } },
    tree: {
      type: "object",
      properties: { required: {}, inner: { $ref: "#/properties/tree" } },
      additionalProperties: false,
    },
    "replica.host": { type: "string", default: "localhost" },
    replica: expect.objectContaining({
      properties: { host: { type: "string", default: "localhost" } },
    }),
    again: { $ref: "#/properties/replica" },
  });
});
