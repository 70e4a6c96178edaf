import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import esbuild from "esbuild";
import { launchChromium } from "./browser.js";
import { expected, SOURCE } from "./everything.js";
import { INSTALL_TIMEOUT_MS, pack, projectWith } from "./packing.js";
import { outputOf, until } from "./processes.js";

// The binaries' own packages, which need no install script.
const RUNTIMES = {
  "Node 22": [`node22@npm:node-linux-${process.arch}@22`, "node22/bin/node", "main.js"],
  "Node 24": [`node24@npm:node-linux-${process.arch}@24`, "node24/bin/node", "main.js"],
  Bun: [
    `bun@npm:@oven/bun-linux-${process.arch === "x64" ? "x64" : "aarch64"}@1`,
    "bun/bin/bun",
    "main.ts",
  ],
  Deno: [
    `deno@npm:@deno/linux-${process.arch}-glibc@2`,
    "deno/deno",
    "run",
    "--allow-read",
    "main.ts",
  ],
};

let cwd;
beforeAll(async () => {
  const { code } = await esbuild.transform(SOURCE, { loader: "ts", target: "es2022" });
  cwd = await projectWith(
    [await pack(), "--no-bin-links", ...Object.values(RUNTIMES).map(([name]) => name)],
    { "main.ts": SOURCE, "main.js": code },
  );
}, INSTALL_TIMEOUT_MS);

test.each(Object.entries(RUNTIMES))(
  "the packed core runs on %s",
  async (_, [, binary, ...args]) => {
    const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    expect(
      JSON.parse(await outputOf(join(cwd, "node_modules", binary), args, { cwd, env })),
    ).toEqual(expected());
  },
);

test("it runs where code generation is forbidden", async () => {
  expect(
    JSON.parse(
      await outputOf(process.execPath, ["--disallow-code-generation-from-strings", "main.js"], {
        cwd,
      }),
    ),
  ).toEqual(expected());
});

test.each([
  ["", 1],
  [", { jit: false }", 0],
])(
  "in Chromium under a strict policy, getContainer(config%s) runs and tries to generate code %i times",
  async (options, tries) => {
    const contents = readFileSync(join(cwd, "main.js"), "utf8").replace(
      "getContainer(config)",
      `getContainer(config${options})`,
    );
    const banner = {
      js: 'window.tries = 0; addEventListener("securitypolicyviolation", () => window.tries++);',
    };
    const [{ text }] = (
      await esbuild.build({
        stdin: { contents, resolveDir: cwd },
        banner,
        bundle: true,
        minify: true,
        write: false,
      })
    ).outputFiles;
    const server = createServer((request, response) => {
      const isScript = request.url === "/main.js";
      response.writeHead(200, {
        "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
        "content-security-policy": "default-src 'none'; script-src 'self'",
      });
      response.end(isScript ? text : '<script src="/main.js"></script>');
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      let printed;
      page.on("console", (message) => message.type() === "log" && (printed = message.text()));
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      expect(JSON.parse(await until(() => printed))).toEqual(expected());
      expect(
        await page.evaluate(() => new Promise((done) => setTimeout(() => done(window.tries), 100))),
      ).toBe(tries);
    } finally {
      await browser.close();
      server.close();
    }
  },
);
