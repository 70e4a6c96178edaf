import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** `--smoke` runs everything once and briefly, to show that it runs. */
export const IS_SMOKE = process.argv.includes("--smoke");

// Inside this package, so that the programs can import the contenders.
const parent = join(ROOT, "packages/bench/.scratch");
mkdirSync(parent, { recursive: true });
const folder = mkdtempSync(join(parent, "run-"));
process.on("exit", () => process.argv.includes("--keep") || rmSync(folder, { recursive: true }));

export function save(name: string, text: string): string {
  const path = join(folder, name.replace(/[^\w.-]+/g, "-"));
  writeFileSync(path, text);
  return path;
}

export const node = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
