import { join } from "node:path";
import { tempFolder } from "../../dev/acceptance/src/processes.js";
import { SHOP, specwire } from "../fixtures/command.js";
import { readSavedFile } from "./saved-file.js";

const read = (name, text) => readSavedFile(join(tempFolder({ [name]: text }), name));
const yaml = (values) => read("a.yaml", `specwire: 1\nvalues:\n${values}`);
const LONG = "12345678901234567891";

test("merge keys are merged: a mapping's own keys win, then the earlier of a list", () => {
  const { values } = yaml(`
  a: &a { host: a, port: 1 }
  b: &b { host: b, tls: true }
  both: { port: 2, <<: [*a, *b] }
  quoted: { "<<": 1 }`);
  expect(values.both).toEqual({ host: "a", port: 2, tls: true });
  expect(values.quoted).toEqual({ "<<": 1 });
});

test("a value keeps its spelling through a merge key or an alias", () => {
  const saved = read(
    "a.yaml",
    "specwire: 1\ninputs: &base { id: &id 007, zip: 01 }\nvalues: { <<: *base, zip: '02', again: *id }",
  );
  expect(["id", "zip", "again"].map((key) => saved.spelling("values", key))).toEqual([
    "007",
    undefined,
    "007",
  ]);
});

test("a repeated key is refused with its line, and so are aliases that multiply", () => {
  expect(() => yaml("  a: { b: 1 }\n  c: 2\n  'a': 3")).toThrow(/a\.yaml:5: .*keys must be unique/);
  const levels = Array.from({ length: 20 }, (_, n) => `  k${n}: &a${n + 1} [*a${n}, *a${n}]`);
  expect(() => yaml(`  a: &a0 1\n${levels.join("\n")}`)).toThrow(/alias count/);
});

test("merging what is no mapping is refused", () => {
  expect(() => yaml("  a: { <<: 1 }")).toThrow(/a\.yaml: is not valid YAML/);
});

test.each([
  ["a.yaml", `specwire: 1\nvalues:\n  a:\n    ids: [1, -${LONG}]`],
  ["b.yaml", "specwire: 1\nvalues:\n  a:\n    id: 0x20000000000001"],
  ["c.json", `{"specwire": 1,\n"values": {\n"quote\\"": "\\\\",\n"a": ${LONG}}}`],
  ["d.json", `{"specwire": 1,\n"values":\n{"a":\n[9007199254740993]}}`],
])("%s: an integer that would be rounded is refused, with its line", (name, text) => {
  expect(() => read(name, text)).toThrow(`${name}:4: has an integer that is too long`);
});

test.each(["a.json", "a.yaml"])("%s: every number that JSON.stringify writes is read", (name) => {
  const values = { a: [2 ** 53, 2 ** 64, 1e21, 0.1 + 0.2, -5, LONG], [LONG]: 1 };
  expect(read(name, JSON.stringify({ specwire: 1, values })).values).toEqual(values);
});

test("a long unquoted integer keeps its digits in a text field, and is refused by a number", async () => {
  const get = (address) =>
    specwire(["get", SHOP, address, "--load", "a.yaml"], {
      cwd: tempFolder({ "a.yaml": `specwire: 1\nvalues: { ${address}: ${LONG} }` }),
    });
  expect(await get("parts.label")).toMatchObject({ code: 0, stdout: `${LONG}\n` });
  expect(await get("parts.n")).toMatchObject({ code: 1, stdout: "" });
});

test.each([
  ["a.json", " \n", /a\.json: is empty/],
  ["a.json", '```json\n{"specwire": 1}\n```', /a\.json:1: .*Markdown/],
  ["a.yaml", "```yaml\nspecwire: 1\n```", /a\.yaml:1: .*Markdown/],
  ["a.yaml", "specwire:\u00a01\nvalues: {}", /a\.yaml:1: .*no-break space/],
  ["a.yaml", "specwire: '1'", /version in quotes/],
])("the refusal of %s with %j names the cause", (name, text, message) => {
  expect(() => read(name, text)).toThrow(message);
});
