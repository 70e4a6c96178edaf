import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { shown, type FileChange } from "../edit/change.js";
import { UsageError } from "../terminal.js";

function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

/** So that git can always undo the move. Outside a repository, nothing is refused. */
export function refuseUncommitted(folder: string, changes: readonly FileChange[]): void {
  const top = git(folder, "rev-parse", "--show-toplevel")?.trimEnd();
  if (!top) return;
  const status = git(top, "status", "--porcelain", "-z", "--no-renames", "--untracked-files=all");
  if (status === undefined)
    throw new UsageError("git status failed, so no file was changed. Add --force to write anyway.");
  const changed = new Set(status.split("\0").map((entry) => resolve(top, entry.slice(3))));
  const paths = changes.map(({ path }) => resolve(path)).filter((path) => changed.has(path));
  if (!paths.length) return;
  throw new UsageError(
    [
      "No file was changed, as these have uncommitted changes. Commit them, or add --force.",
      ...paths.map(shown),
    ].join("\n  "),
  );
}
