import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ACCEPTANCE, node, ROOT, scratchFolder } from "../../acceptance/src/processes.js";

test.each([
  [11, "cjs", ts.ModuleKind.CommonJS],
  [12, "mjs", ts.ModuleKind.ESNext],
  [12, "cjs", ts.ModuleKind.CommonJS],
])("the built package passes its checks beside Nest %i as .%s", async (version, ending, module) => {
  const compilerOptions = {
    module,
    target: "es2022",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    esModuleInterop: true,
  };
  const { outputText } = ts.transpileModule(
    readFileSync(join(__dirname, "../fixtures/checks.ts"), "utf8"),
    { compilerOptions },
  );
  const cwd = scratchFolder(
    { [`checks.${ending}`]: outputText },
    join(ACCEPTANCE, `nest${version}`),
  );
  // A copy, as a link would find the checkout's own Nest.
  for (const name of ["dist", "package.json"])
    cpSync(join(ROOT, name), join(cwd, "node_modules/specwire", name), { recursive: true });
  const found = await node(
    [
      "-p",
      'createRequire = module.constructor.createRequire, createRequire(require.resolve("specwire")).resolve("@nestjs/core")',
    ],
    { cwd },
  );
  expect(found).toContain(`@nestjs+core@${version}.`);
  expect(
    await node(["--test-reporter=tap", "--test-force-exit", `checks.${ending}`], { cwd }),
  ).toMatch(/# pass 7\n# fail 0/);
});
