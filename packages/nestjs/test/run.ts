// Jest cannot load Nest 12, and one process cannot hold two Nests. So each *.spec.ts of this folder
// is a node:test file, which quick.test.ts and versions.slow.test.ts run beside a Nest of their choice.
import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ACCEPTANCE, node, ROOT, scratchFolder } from "../../dev/acceptance/src/processes.js";

export const ALL_PASSED = /# pass [1-9]\d*\n# fail 0\n# cancelled 0/;

const SOURCES = readdirSync(__dirname, { recursive: true }).filter(
  (file) => file.endsWith(".ts") && !file.endsWith(".test.ts") && file !== "run.ts",
);
const isSpec = (file) => file.endsWith(".spec.ts");

/** The name of every spec file, such as `boot` or `parity/hooks`. */
export const SPECS = SOURCES.filter(isSpec).map((file) => file.replace(".spec.ts", ""));

function compiled(file, type) {
  const compilerOptions = {
    module: type === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
    target: "es2022",
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    esModuleInterop: true,
  };
  const source = readFileSync(join(__dirname, file), "utf8");
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

const projects = new Map();

/** A folder with the built package and what the specs import, beside the Nest in packages/dev/acceptance/nestVERSION. */
function projectFor(version, type) {
  const key = `${version} ${type}`;
  if (projects.has(key)) return projects.get(key);
  const home = join(ACCEPTANCE, `nest${version}`);
  expect(realpathSync(join(home, "node_modules/@nestjs/core"))).toContain(`core@${version}.`);
  const files = { "package.json": { type } };
  for (const file of SOURCES)
    if (!isSpec(file)) files[file.replace(/ts$/, "js")] = compiled(file, type);
  const folder = scratchFolder(files, home);
  // A copy, as a link would find the checkout's own Nest.
  for (const file of ["dist", "package.json"])
    cpSync(join(ROOT, file), join(folder, "node_modules/specwire", file), { recursive: true });
  projects.set(key, folder);
  return folder;
}

export function runBesideNest(version, type, name, env = {}) {
  const cwd = projectFor(version, type);
  writeFileSync(join(cwd, `${name}.spec.js`), compiled(`${name}.spec.ts`, type));
  return node(["--test-reporter=tap", "--test-force-exit", `${name}.spec.js`], {
    cwd,
    env: { ...env, NEST_VERSION: version },
  });
}
