// Lays out a release's tests and fixtures, unchanged, around today's code.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

const SHIPPED = ["core", "node", "testing", "inspect", "scan", "nestjs", "checks", "cli"];

const git = (...args) => execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** The paths of the files below a folder, from `root`, with forward slashes. */
export const filesIn = (root, folder) =>
  fs
    .readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$)/.test(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesIn(root, path) : path;
    });

const sourcesIn = (root, name) =>
  filesIn(root, `packages/${name}/src`).filter((file) => !/\.(test\.ts|snap)$/.test(file));

/** The folder of each package of a workspace, by the package's name. */
const packagesIn = (root) =>
  new Map(
    [...filesIn(root, "packages"), ...filesIn(root, "examples"), "package.json"]
      .filter((file) => basename(file) === "package.json")
      .map((file) => [JSON.parse(fs.readFileSync(join(root, file))).name, dirname(file)]),
  );

function copyOfToday(folder, path) {
  fs.rmSync(join(folder, path), { recursive: true, force: true });
  fs.cpSync(join(ROOT, path), join(folder, path), { recursive: true });
}

/**
 * Replaces a package's source. A file that has moved forwards to its new place. One that is gone
 * is left empty, so that only the tests that use it fail, and not all those in the same file.
 */
function useTodaysSource(folder, name, moved) {
  const today = sourcesIn(ROOT, name);
  for (const file of sourcesIn(folder, name).filter((file) => !today.includes(file))) {
    const namesakes = today.filter((other) => basename(other) === basename(file));
    const target = moved[file] ?? (namesakes.length === 1 ? namesakes[0] : undefined);
    const from = target && `./${relative(dirname(file), target).replace(/\.ts$/, ".js")}`;
    // The very module, as a test may spy on it.
    const text = from ? `module.exports = require(${JSON.stringify(from)});` : "";
    fs.writeFileSync(join(folder, file), text);
  }
  for (const file of today) copyOfToday(folder, file);
}

function useTodaysDependencies(folder) {
  const today = packagesIn(ROOT);
  for (const [name, place] of packagesIn(folder)) {
    const installed = today.has(name) && join(ROOT, today.get(name), "node_modules");
    if (installed && fs.existsSync(installed))
      fs.symlinkSync(installed, join(folder, place, "node_modules"), "junction");
  }
}

/** Gives the folder. It is the same on each run, so that Jest's cache serves. */
export function checkOut(version, { commit, moved }) {
  const folder = join(ROOT, ".scratch/released", version);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x"], { cwd: folder, input: git("archive", commit) });

  for (const name of SHIPPED) {
    // A package may be newer than the release.
    fs.mkdirSync(join(folder, "packages", name, "src"), { recursive: true });
    useTodaysSource(folder, name, moved);
  }
  for (const path of ["package.json", "dist", "packages/cli/package.json"])
    copyOfToday(folder, path);
  // Links, as the command must find the same copy of specwire as the configs that it loads.
  for (const path of ["packages/cli/bin", "packages/cli/dist"]) {
    fs.rmSync(join(folder, path), { recursive: true, force: true });
    fs.symlinkSync(join(ROOT, path), join(folder, path), "junction");
  }
  useTodaysDependencies(folder);
  return folder;
}
