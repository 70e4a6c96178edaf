import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describeThrown } from "../../../core/src/internal.js";
import { plainLines } from "../terminal.js";
import { shown, type FileChange } from "./change.js";

/** What versions 2 and 3 share. */
interface Prettier {
  resolveConfig(path: string, options: object): Promise<object | null>;
  getFileInfo(path: string, options: object): Promise<{ ignored: boolean }>;
  format(text: string, options: object): string | Promise<string>;
}

function prettierAt(path: string): Prettier | undefined {
  try {
    return createRequire(path)("prettier") as Prettier; // `require` is untyped
  } catch {
    return undefined;
  }
}

function ignoreFileAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  const file = join(folder, ".prettierignore");
  return existsSync(file) ? file : ignoreFileAbove(folder);
}

async function format(change: FileChange): Promise<FileChange> {
  const { path, before, after } = change;
  const prettier = prettierAt(path);
  if (!prettier || after === undefined) return change;
  const { ignored } = await prettier.getFileInfo(path, { ignorePath: ignoreFileAbove(path) });
  if (ignored) return change;
  const own = await prettier.resolveConfig(path, { editorconfig: true });
  const options = { ...own, filepath: path };
  if (before !== undefined && (await prettier.format(before, options)) !== before) return change;
  return { ...change, after: await prettier.format(after, options) };
}

/**
 * Formats with the project's Prettier, if it has one. A file that it had not formatted before is
 * left alone, as the change would be lost among the reformatted lines.
 */
export async function formatted(changes: readonly FileChange[]): Promise<FileChange[]> {
  const results: FileChange[] = [];
  for (const change of changes) {
    try {
      results.push(await format(change));
    } catch (thrown) {
      const [reason] = describeThrown(thrown).split("\n");
      console.error(plainLines(`note: Prettier could not format ${shown(change.path)}: ${reason}`));
      results.push(change);
    }
  }
  return results;
}
