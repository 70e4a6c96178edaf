import { inspect } from "node:util";
import { z } from "zod";
import { caught } from "../../../core/fixtures/support.js";
import { globalInput } from "../../../core/src/index.js";
import { configFrom, problemsFrom } from "../../fixtures/settings.js";

const fields = {
  host: [globalInput(String), "none"],
  port: [globalInput(Number), 1],
  db: [globalInput(Object), {}],
  key: [globalInput(String, { secret: true }), ""],
};
const read = (name, text) => configFrom(fields, { [name]: text });
const problems = (name, text) => problemsFrom(fields, { [name]: text });

const SAMPLES = [
  ["a.json", '// notes\n{\n "host": "hé", /* more */\n "port": 80,\n "db": {"a": [1, true]},\n}\n'],
  ["a.yaml", "# notes\nhost: hé\nport: 80\ndb:\n  a:\n    - 1\n    - true\n"],
  ["A.TOML", '# notes\nhost = "hé"\nport = 80\n[db]\na = [1, true]\n'],
];

describe.each(SAMPLES)("%s", (name, text) => {
  test.each([
    ["as it is", text],
    ["with a byte order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
  ])("is read %s", (_, content) => {
    const { host, port, db } = read(name, content);
    expect([host, port, db]).toEqual(["hé", 80, { a: [1, true] }]);
  });

  test("may be empty, or hold only a comment", () => {
    for (const content of ["", " \n", text.split("\n")[0]])
      expect(read(name, content).port).toBe(1);
  });
});

test.each([
  ["a.json", '{\n"db": {"a": 1,\n"a": 2}}', "a.json:3: repeats the key of a.json:2"],
  ["a.yaml", "port: 1\nhost: a\n'port': 2", "a.yaml:3: repeats the key of a.yaml:1"],
  ["a.toml", "port = 1\n\nport = 2", "a.toml:3: is not valid TOML. Defining a key multiple"],
  ["a.json", '{\n"port": 1\n"host": "a"}', "a.json:3: is not valid JSON"],
  ["a.json", '{\n"port": 1\n', "a.json:2: is not valid JSON"],
  ["a.yaml", "db:\n  a: 1\n b: 2", "a.yaml:3: is not valid YAML"],
  ["a.yaml", "port: 1\n---\nport: 2", "a.yaml:3: is in a second YAML document"],
  ["a.yaml", "db: &a\n  self: *a", "a.yaml:2: has an alias"],
  ["a.yaml", "db:\n  <<: 1", "a.yaml:2: ends a map whose <<"],
  ["a.yaml", "- port", "a.yaml:1: must hold keys"],
  ["a.yaml", "```yaml\nport: 1\n```", "Markdown"],
  ["a.ini", "port=1", "a.ini: must end in .json, .yaml or .toml"],
])("%s is refused with its line: %j", (name, text, message) => {
  expect(problems(name, text)).toEqual([expect.stringContaining(message)]);
});

test("anchors and merge keys work: own keys win, then the earlier of a list", () => {
  const text =
    "x-a: &a {p: 1, q: 1}\nx-b: &b {q: 2, r: 2}\ndb:\n  p: 0\n  <<: [*a, *b]\n  '<<': *a";
  expect(read("a.yml", text).db).toEqual({ p: 0, q: 1, r: 2, "<<": { p: 1, q: 1 } });
});

test("TOML's tables, lists of tables and dates are read", () => {
  const text =
    "db.n = 1_000\n[[db.rows]]\nday = 2030-01-31\n[[db.rows]]\nat.t = 2030-01-31 12:00:00Z";
  expect(read("a.toml", text).db).toEqual({
    n: 1000,
    rows: [{ day: "2030-01-31" }, { at: { t: new Date("2030-01-31T12:00:00Z") } }],
  });
});

test.each([
  ["a.json", '{"key": hunter2}'],
  ["a.json", '{"key": "hunter2'],
  ["a.yaml", "key: *hunter2"],
  ["a.yaml", "key: !hunter2"],
  ["a.yaml", "key: !hunter2!x"],
  ["a.yaml", "key: !hunter2{"],
  ["a.yaml", "key: hunter2: x"],
  ["a.yaml", 'key: "hunter2\\q"'],
  ["a.yaml", "key:hunter2"],
  ["a.yaml", "{key:hunter2}"],
  ["a.yaml", "{key: a,hunter2}"],
  ["a.yaml", "key: [hunter2]"],
  ["a.yaml", "kye: hunter2"],
  ["a.toml", "key = hunter2"],
  ["a.toml", 'key = "hunter2\nport = 1'],
])("a secret shows in no error about %s: %j", (name, text) => {
  const error = caught(() => read(name, text));
  expect(error.code).toBe("INPUT");
  expect(inspect([error, error.problems], { depth: 9 })).not.toContain("hunter2");
});

test.each([
  [
    "a.json",
    '{"db": {"__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}}',
  ],
  ["a.yaml", "db:\n  <<: {__proto__: {polluted: 1}}\n  constructor: {prototype: {polluted: 1}}"],
  ["a.toml", "[db.__proto__]\npolluted = 1\n[db.constructor.prototype]\npolluted = 1"],
])("__proto__ in %s is a key like any other", (name, text) => {
  const { db } = configFrom(fields, { [name]: text, [`b${name}`]: text });
  expect(Object.keys(db).sort()).toEqual(["__proto__", "constructor"]);
  expect([db.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

describe("limits", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const deep = (depth) => [
    ["a.json", `{"list": ${nested(depth - 1)}}`],
    ["a.yaml", `list: ${nested(depth - 1)}`],
    ["a.toml", `list = ${nested(depth - 1)}`],
  ];
  const list = { list: globalInput(z.array(z.any())) };

  test.each(deep(100))("100 levels of %s are read", (name, text) => {
    expect(JSON.stringify(configFrom(list, { [name]: text }).list)).toBe(nested(99));
  });

  test("more are refused", () => {
    const aliased = ["a.yaml", `x-a: &a ${nested(60)}\nlist: ${nested(60).replace("[]", "[*a]")}`];
    for (const [name, text] of [...deep(101), ...deep(20_000), aliased]) {
      expect(problems(name, text)).toEqual([`${name}: is nested past 100 levels. Flatten it.`]);
    }
  });

  test("aliases that multiply are refused", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `x-${n}: &a${n + 1} [*a${n}, *a${n}]`);
    expect(problems("a.yaml", `x-: &a0 a\n${levels.join("\n")}`)[0]).toContain("a million");
  });

  test("a file over 4 MiB is refused", () => {
    expect(problems("a.yaml", "#".repeat(4 * 2 ** 20 + 1))[0]).toContain("larger than 4 MiB");
  });
});
