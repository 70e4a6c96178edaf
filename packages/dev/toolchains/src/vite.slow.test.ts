import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../acceptance/src/browser.js";
import { blocksIn, DECORATED, page, PLAIN, settingUnder } from "../fixtures/docs.js";
import { exampleTest } from "../fixtures/example-test.js";
import { CLASS_PLACE, MISTAKES } from "../fixtures/mistake.js";
import { install } from "../fixtures/project.js";
import { pinned } from "../fixtures/versions.js";

const SETTING = settingUnder("tsc, Vite and Vitest");
const FORMS = [
  ["plain fields at its default settings", PLAIN, {}],
  ["decorators with the documented setting", DECORATED, SETTING],
];

let tools;
beforeAll(async () => {
  tools = await install(pinned("create-vite", "vite", "vitest", "typescript"));
});

describe("a project from create-vite", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function loggedAt(url) {
    const tab = await browser.newPage();
    let logged = "";
    tab.on("console", (message) => message.type() === "log" && (logged += `${message.text()}\n`));
    tab.on("pageerror", (error) => (logged += error.stack));
    await tab.goto(url);
    return logged;
  }

  test.each(FORMS)("builds %s, and Chromium runs them", async (_, { code, prints }, setting) => {
    const project = tools.subproject();
    await project.run("create-vite . --template vanilla-ts --overwrite --no-interactive");
    project.write({ "src/main.ts": code });
    project.configure(setting);
    await project.run("npm run build");
    const server = project.start("vite preview --host 127.0.0.1 --port 0");
    const [url] = await server.printed(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(await loggedAt(url)).toBe(prints);
  });
});

describe("Vitest", () => {
  /** Runs the project's tests, all of which must pass, and counts them. */
  async function passedIn(project) {
    await project.run("vitest run --reporter=default --reporter=json --outputFile=report.json");
    return JSON.parse(project.read("report.json")).numPassedTests;
  }
  const testsIn = (code) => code.match(/^\s*test\(/gm).length;

  async function printedBy(code, setting) {
    const project = tools.subproject({
      "main.ts": code,
      "main.test.ts": exampleTest("vitest", 'import("./main")'),
    });
    project.configure(setting);
    await project.run("vitest run");
    return project.read("printed.txt");
  }

  test.each(FORMS)("runs %s", async (_, { code, prints }, setting) => {
    expect(await printedBy(code, setting)).toBe(prints);
  });

  test("gets the source line of a config class in an error", async () => {
    expect(await printedBy(MISTAKES.decorated, SETTING)).toMatch(CLASS_PLACE);
  });

  test("passes the tests on the testing page with the documented setting", async () => {
    // The later answers need PGlite and Nest, and docs.slow.test.ts runs them beside those.
    const [withoutLibraries] = page("testing.md").split("## How do I share a database");
    const code = blocksIn(withoutLibraries, "ts").join("\n");
    const project = tools.subproject({ "page.test.ts": code });
    project.configure(SETTING);
    expect(await passedIn(project)).toBe(testsIn(code));
  });

  test("has its mock functions called, and its mock classes constructed", async () => {
    const folder = join(__dirname, "../fixtures/mocks");
    const files = Object.fromEntries(
      readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
    );
    expect(await passedIn(tools.subproject(files))).toBe(testsIn(Object.values(files).join("\n")));
  });
});
