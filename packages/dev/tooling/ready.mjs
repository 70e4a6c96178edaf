// Installs and builds whatever is out of date. It needs only Node and npm, and is quick otherwise.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("../../..", import.meta.url)));

function run(command, cwd = ".") {
  // Standard output is left to the command that the user asked for.
  const { status } = spawnSync(command, { cwd, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function ensure(name, sources, outputs, act) {
  const hash = createHash("sha256");
  for (const file of sources) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = `node_modules/.specwire-${name}`;
  if ([stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === digest) return;
  console.error(`specwire: ${name}…`);
  act();
  writeFileSync(stamp, digest);
}

const sourcesOf = (...names) =>
  names
    .map((name) => join("packages", name, "src"))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /(?<!\.test)\.(ts|css)$/.test(file));

const library = [
  ...sourcesOf("core", "node", "nestjs", "testing", "inspect", "scan", "transactions", "checks"),
  "package.json",
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "packages/core/tsconfig.json",
  "tsup.config.ts",
  "packages/dev/tooling/commonjs-core.mjs",
];

ensure("install", ["pnpm-lock.yaml", "pnpm-workspace.yaml"], [], () => {
  // No package here needs its install script, and the build comes next.
  run(
    "npx --yes pnpm@10.34.9 install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false",
  );
});
ensure("build", library, ["dist"], () => {
  rmSync("dist", { recursive: true, force: true });
  run("npm run --silent prepare");
});
ensure(
  "cli",
  [...library, ...sourcesOf("cli"), "packages/cli/tsup.config.ts"],
  ["packages/cli/dist"],
  () => {
    rmSync("packages/cli/dist", { recursive: true, force: true });
    run("npm run --silent prepack", "packages/cli");
  },
);
