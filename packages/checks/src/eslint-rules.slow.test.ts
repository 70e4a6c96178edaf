import { RuleTester } from "@typescript-eslint/rule-tester";
import { ESLintUtils } from "@typescript-eslint/utils";
import ts from "typescript";
import { scratchFolder } from "../../dev/acceptance/src/processes.js";
import { tsconfig } from "../../dev/acceptance/src/type-checking.js";
import { RULES } from "./analyse.js";
import { eslintRule } from "./eslint-rules.js";

const tsconfigRootDir = scratchFolder({
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig(),
  "file.ts": "",
  "shelf.ts": "export class Book {}\nexport class Shelf { constructor(book: Book) {} }",
  "app.ts": `import { Config, getConfig, globalInput, singleton, value } from "specwire";
    export class Box { constructor(readonly options?: { retries?: number; run?: () => unknown }) {} }
    export class App extends Config {
      debug = globalInput(Boolean, { default: false });
      @value() limits = { max: 1 };
      box = singleton(Box);
    }
    export const config = getConfig(App);`,
});
const typed = new RuleTester({
  languageOptions: { parserOptions: { project: "tsconfig.json", tsconfigRootDir } },
});
const run = (name, cases, tester = typed) =>
  tester.run(name, eslintRule({ compiler: ts, utils: ESLintUtils }, RULES[name]), cases);

const APP = 'import { Box, config } from "./app.js";\n';
const importing = (names) => `import { ${names} } from "specwire";\n${APP}`;
/** One report, with the code that its suggestion gives, if it has one. */
const found = (code, output, place = {}) => ({
  code,
  errors: [
    {
      messageId: "found",
      ...place,
      suggestions: output ? [{ messageId: "suggestion", output }] : [],
    },
  ],
});

run("no-ref-as-value", {
  valid: [`${importing("peek")}if (peek(config.debug)) config.box = new Box();`],
  invalid: [
    found(
      `${APP}if (config.debug) {}`,
      `import { peek } from "specwire";\n${APP}if (peek(config.debug)) {}`,
      { line: 2, column: 5, endColumn: 17 },
    ),
    found(
      `${APP}if (config.debug) {}`.replaceAll("\n", "\r\n"),
      `import { peek } from "specwire";\n${APP}if (peek(config.debug)) {}`.replaceAll("\n", "\r\n"),
    ),
    found(
      `${importing("value")}if (config.limits.max) {}`,
      `${importing("value, peek")}if (peek(config.limits).max) {}`,
    ),
    found(
      `${importing("peek")}const { debug } = config; JSON.stringify({ debug });`,
      `${importing("peek")}const { debug } = config; JSON.stringify({ debug: peek(debug) });`,
    ),
    found(`${APP}const peek = 1; if (config.debug) {}`),
    found(`${APP}config.debug ||= true;`),
    found(`${APP}if (config.box) {}`),
  ],
});

const spec = (code) => `${importing("lazy, scoped, singleton")}config.box = ${code};`;

run("no-late-read", {
  valid: [spec("singleton(Box, (c) => [{ run: lazy(c.debug) }])")],
  invalid: [found(spec("singleton(Box, (c) => [{ run: () => c.debug }])"))],
});

run("no-outer-state", {
  valid: [spec("singleton(Box, () => [{ run: () => process.env.A }])")],
  invalid: [found(spec("singleton(Box, () => [{ retries: Number(process.env.A) }])"))],
});

const pools = (options) =>
  `${spec(`scoped(() => all.main${options})`)} declare const all: Record<string, Disposable>;`;

run("no-unowned-look-up", {
  valid: [pools(", undefined, { dispose: false }")],
  invalid: [found(pools(""), pools(", undefined, { dispose: false }"))],
});

const retrying = (key) => spec(`singleton(Box, () => [{ run() {}, ${key}: 1 }])`);

run("no-unknown-key", {
  valid: [retrying("retries")],
  invalid: [found(retrying("retrys"), retrying("retries"))],
});

const wiring = (names, fields) => `import { Config, singleton } from "specwire";
import { ${names} } from "./shelf.js";
export class Shop extends Config { ${fields} }`;

run("arguments-match", {
  valid: [wiring("Book", "book = singleton(Book);")],
  invalid: [
    found(
      wiring("Shelf", "shelf = singleton(Shelf);"),
      wiring("Book, Shelf", "book = singleton(Book); shelf = singleton(Shelf, () => [this.book]);"),
    ),
  ],
});

describe("without types", () => {
  run(
    "no-ref-as-value",
    {
      valid: ['import "node:fs";'],
      invalid: [{ code: importing("value"), errors: [{ messageId: "noTypes" }] }],
    },
    new RuleTester(),
  );
});
