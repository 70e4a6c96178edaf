import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { shown } from "../edit/change.js";

/** The project's own, or the nearest above it in its repository. */
function envFileOf(root: string): string | undefined {
  const folders = [root];
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  const top = folders.findIndex((folder) => existsSync(join(folder, ".git")));
  return folders
    .slice(0, Math.max(top, 0) + 1)
    .map((folder) => join(folder, ".env"))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** `specwire check` imports the configs without the entry point, which is what usually loads `.env`. */
export function envFlagsFor(root: string): string[] {
  const path = envFileOf(root);
  if (!path) return [];
  const expands = /^[^#\n]*\$\{/m.test(readFileSync(path, "utf8"));
  return ["--process-env", shown(path), ...(expands ? ["--expand"] : [])];
}
