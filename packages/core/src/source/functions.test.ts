import { unlessSourceIs } from "../../fixtures/source.js";
import { containerOf } from "../../fixtures/support.js";
import { singleton } from "../index.js";

const { describe } = unlessSourceIs("hidden");

/** Whether a field whose target is this function gives an instance of it. From text, to keep its spacing. */
function isConstructed(text) {
  const target = new Function("cov_1x", `return ${text}`)(() => ({ f: [] }));
  return containerOf({ field: singleton(target) }).config.field instanceof target;
}

describe("a function that sets nothing and gives nothing", () => {
  test.each([
    "void this",
    "void/* a comment */this",
    "/* one */ void this; /* two */",
    'void ["http://host", this]',
    "void `${1} and ${this.name}`",
    "void (4 / this.count / 2)",
    "if (!this) return;",
    "if (!this) { return }",
  ])("is a constructor if it uses this, as in %j", (body) => {
    expect(isConstructed(`function t() { ${body} }`)).toBe(true);
  });

  test.each([
    "void 0 // not this one\n",
    "void 0 /* not this one */",
    "void 'not this one'",
    String.raw`void "a \" before this"`,
    'void "${this}"',
    "void `not {this} one`",
    "void(/not this one/)",
    "const pattern = /not this one/",
  ])("is no constructor if the word is not code, as in %j", (body) => {
    expect(isConstructed(`function t() { ${body} }`)).toBe(false);
  });

  test.each(["return 1", "return-1", "return  (1)", 'return "http://host"', "return `text`"])(
    "is no constructor if it may also %s",
    (statement) => {
      expect(isConstructed(`function t() { if (!this) ${statement}; }`)).toBe(false);
    },
  );

  test.each([
    ["function Marker() {}", true],
    ["function Marker() {\n  // nothing yet\n}", true],
    ["function Marker(){cov_1x().f[0]++;}", true],
    ["function Marker() {\n  cov_1x().f[12]++;\n  }", true],
    ["function onStart() {}", false],
    ["function Go() {}", false],
    ["function Announce(options = {}) { void options; }", false],
    ["function Announce(){0}", false],
  ])("goes by a capital in its name only if its body is empty: %j", (text, expected) => {
    expect(isConstructed(text)).toBe(expected);
  });
});
