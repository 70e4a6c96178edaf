import { join } from "node:path";
import { ACCEPTANCE, ROOT, run, scratchFolder } from "./processes.js";

const COMPILERS = {
  "5.9": join(ROOT, "node_modules/typescript/bin/tsc"),
  "6.0": join(ACCEPTANCE, "node_modules/typescript-6/bin/tsc"),
  "7.1": join(ACCEPTANCE, "node_modules/typescript-7/bin/tsc"),
};
const CLEAN = { code: 0, stdout: "" };

describe.each(Object.entries(COMPILERS))("TypeScript %s", (version, tsc) => {
  test.each([
    ["standard", []],
    ["legacy", ["--experimentalDecorators"]],
  ])("accepts right wiring and rejects each mistake, with %s decorators", async (_, flags) => {
    expect((await run(process.execPath, [tsc, "--version"])).stdout).toContain(version);
    expect(await run(process.execPath, [tsc, "-p", "types", ...flags])).toMatchObject(CLEAN);
  });
});

test("the package's own types check with nothing but the ES2022 library", async () => {
  const cwd = scratchFolder({
    "main.mts": ["", "/node", "/testing", "/inspect", "/scan"]
      .map((entry) => `export * from "specwire${entry}";`)
      .join("\n"),
    "tsconfig.json": {
      compilerOptions: {
        noEmit: true,
        strict: true,
        module: "node16",
        target: "es2022",
        lib: ["es2022", "dom"],
        types: [],
      },
    },
  });
  expect(await run(process.execPath, [COMPILERS["5.9"]], { cwd })).toMatchObject(CLEAN);
});
