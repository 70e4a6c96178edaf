import { z } from "zod";
import { caught, configOf } from "../../core/fixtures/support.js";
import { collectWarnings } from "../../core/fixtures/warnings.js";
import { child, globalInput, localInput } from "../../core/src/index.js";
import { fileOf } from "../fixtures/settings.js";
import { readInputs } from "./index.js";

const warnings = collectWarnings();
const quoting = z.string().refine(() => false, { error: ({ input }) => `bad ${input}` });

describe("expansion", () => {
  const App = configOf({ url: globalInput(String) });
  const expand = (content, env = {}) =>
    readInputs(App, { env, envFile: [content].flat().map(fileOf), expand: true }).url;
  const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

  test.each([
    ["URL=${A}:${B}\nA=a\nB=${A}b", {}, "a:ab"],
    ['A=file\nURL="${A}"', { A: "env" }, "env"],
    [["A=1\nURL=${A}", "A=2"], {}, "2"],
    ["URL=${A:-a}${B:-b}${C:-c}${D:-}", { B: "", C: "C" }, "abC"],
    ["URL=${A:-${B:-b}x}}", {}, "bx}"],
    ["URL=${A:-${UNSET}}", { A: "a" }, "a"],
    ["URL=${URL:-a}", {}, "a"],
    [["URL=a", "URL=${URL}/b"], {}, "a/b"],
    ["URL='${A}'", {}, "${A}"],
    ["URL=\\${A} $A $(a) $$", {}, "${A} $A $(a) $$"],
    ["URL=${A}", { A: "${B} $&" }, "${B} $&"],
    ["URL=a\nOTHER=${UNSET}\nLOOP=${LOOP}", {}, "a"],
    ["URL=${UNSET}", { URL: "${A}" }, "${A}"],
  ])("%p with %p gives %p", (content, env, expected) => {
    expect(expand(content, env)).toBe(expected);
  });

  test.each([
    ["\nURL=${A}", /:2: URL: A is not set/],
    ["URL=${constructor}", /constructor is not set/],
    ["URL=${A}\nA=${B}\nB=${A}", /:2: A: it is expanded in a loop: A -> B -> A/],
    ["URL=${URL}", /loop/],
    ["URL=${A}\nA=#fff", /:2: A: a # touches/],
    ["URL=${A:?needed}", /only \$\{NAME\} and \$\{NAME:-fallback\}/],
    ["URL=${A:-a", /is not closed/],
    [`URL=${"${A:-".repeat(20_000)}`, /nested past 100/],
    ["URL=${A0}\n" + lines(9000, (n) => `A${n}=\${A${n + 1}}`), /nested past 100/],
    [
      "URL=${A0}\nA60=x\n" + lines(60, (n) => `A${n}=\${A${n + 1}}\${A${n + 1}}`),
      /more than 1 MiB/,
    ],
  ])("what cannot be expanded is refused with its place (%#)", (content, expected) => {
    expect(() => expand(content)).toThrow(expected);
  });

  test.each([
    "KEY=hunter2\nPORT=${KEY}\nNAME=x${PORT}",
    "RAW=hunter2\nKEY=${RAW}\nPORT=${RAW}\nNAME=${RAW}",
    "PORT=hunter2\nKEY=${PORT}",
    "KEY_FILE=${FILE}\nPORT=${KEY}\nNAME=${KEY}",
    "KEY=a${hunter2}",
    "KEY=a${hunter2",
    "KEY=hunter2\nPIN_FILE=${KEY}",
  ])("no message shows a secret of %p", (content) => {
    const Secrets = configOf({
      port: [globalInput(), 1],
      name: [globalInput(quoting), ""],
      key: globalInput(String, { secret: true }),
      pin: [globalInput(String, { secret: true }), ""],
    });
    const env = { FILE: fileOf("hunter2") };
    const error = caught(() =>
      readInputs(Secrets, { env, envFile: fileOf(content), expand: true }),
    );
    expect(error.message).not.toMatch(/hunter2|missing input/);
  });
});

describe("a secret file", () => {
  const App = configOf({ key: globalInput(String, { secret: true }) });
  const read = (content, env = {}) =>
    readInputs(App, { env: { KEY_FILE: fileOf(content), ...env } }).key;

  test.each([
    ["a\n", "a"],
    ["a\r\n", "a"],
    ["a\n\n", "a\n"],
    [" a #${B}\r\n'b' ", " a #${B}\r\n'b' "],
    [Buffer.from("\uFEFFé\r\n", "utf16le"), "é"],
  ])("is read whole, less one final line end (%#)", (content, expected) => {
    expect(read(content)).toBe(expected);
  });

  test("is used only where the variable itself is unset or empty", () => {
    expect([read("file", { KEY: "env" }), read("file", { KEY: "" })]).toEqual(["env", "file"]);
    expect(() => read("file", { KEY_FILE: "" })).toThrow(/missing input\. Set KEY\..*KEY_FILE/);
  });

  test("may be named in an env file, with the prefix", () => {
    const envFile = fileOf(`APP_KEY_FILE=${fileOf("a")}`);
    expect(readInputs(App, { env: {}, envFile, prefix: "APP" })).toEqual({ key: "a" });
  });

  test("is not read for an input that is no secret, nor from another input's variable", () => {
    const Others = configOf({
      host: [globalInput(), ""],
      key: [globalInput(String, { secret: true }), ""],
      keyFile: globalInput(),
    });
    const env = { HOST_FILE: "absent", KEY_FILE: "absent" };
    expect(readInputs(Others, { env })).toEqual({ keyFile: "absent" });
  });

  test("that is missing, too large or no text is an error that names its variable", () => {
    expect(() => read("", { KEY_FILE: "absent" })).toThrow(/KEY_FILE: absent: cannot be read/);
    expect(() => read("x".repeat(1024 * 1024 + 1))).toThrow(/KEY_FILE: .*larger than 1 MiB/);
    expect(() => read(Buffer.from("ab\xff", "latin1"))).toThrow(/KEY_FILE: .*not valid text/);
  });

  test("with nothing in it is refused for a required input, and is otherwise an empty variable", () => {
    expect(() => read("")).toThrow(/KEY_FILE: its file is empty/);
    expect(read("\n")).toBe("");
    expect(warnings).toMatchObject([{ code: "BLANK_SECRET" }]);
    const Pin = configOf({ pin: globalInput(Number, { secret: true, optional: true }) });
    expect(readInputs(Pin, { env: { PIN_FILE: fileOf("") } })).toEqual({});
  });

  test("is parsed by the input's type, and never quoted", () => {
    const Pin = configOf({ pin: globalInput(Number, { secret: true }) });
    expect(readInputs(Pin, { env: { PIN_FILE: fileOf("12\n") } })).toEqual({ pin: 12 });
    expect(() => readInputs(Pin, { env: { PIN_FILE: fileOf("hunter2") } })).toThrow(
      /wrong input PIN_FILE: expected a number\.$/,
    );
  });
});

test("an input that is handed to a secret one is a secret too", () => {
  const Db = configOf({ password: localInput(String, { secret: true }) });
  const App = configOf({ key: globalInput(quoting), db: child(Db, (c) => ({ password: c.key })) });
  expect(() => readInputs(App, { env: { KEY: "hunter2" } })).toThrow(
    /wrong input KEY: its schema refuses it\.$/,
  );
});
