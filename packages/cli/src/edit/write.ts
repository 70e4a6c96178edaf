import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { describeThrown } from "../../../core/src/internal.js";
import { UsageError } from "../terminal.js";
import { shown, type FileChange } from "./change.js";

const BYTE_ORDER_MARK = "\uFEFF";

interface Write {
  readonly path: string;
  readonly draft: string;
  readonly text?: string;
  readonly old?: { readonly text: string; readonly mode: number };
}

function planned({ path: given, before, after }: FileChange): Write {
  const path = existsSync(given) && after !== undefined ? realpathSync(given) : given;
  const draft = `${path}.${randomUUID()}.tmp`;
  if (before === undefined) {
    if (existsSync(path)) throw new UsageError(`${shown(given)} exists already.`);
    return { path, draft, text: after };
  }
  accessSync(path, constants.W_OK);
  const bytes = readFileSync(path);
  if (!isUtf8(bytes)) throw new UsageError(`${shown(given)} is not UTF-8. Save it as UTF-8 first.`);
  const text = bytes.toString();
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  if (text !== mark + before && text !== before)
    throw new UsageError(`${shown(given)} changed after it was read. Run the command again.`);
  const old = { text, mode: statSync(path).mode };
  return {
    path,
    draft,
    text: after === undefined || after.startsWith(mark) ? after : mark + after,
    old,
  };
}

/** Writes every file or none. Each is written beside its place first, and then all are renamed. */
export function writeAll(changes: readonly FileChange[]): void {
  const undo: (() => void)[] = [];
  try {
    const writes = changes.map(planned);
    for (const { draft, text, old } of writes) {
      if (text === undefined) continue;
      const folder = mkdirSync(dirname(draft), { recursive: true });
      undo.push(() => rmSync(folder ?? draft, { recursive: true, force: true }));
      writeFileSync(draft, text);
      if (old) chmodSync(draft, old.mode);
    }
    for (const { path, draft, text, old } of writes) {
      if (text === undefined) rmSync(path);
      else renameSync(draft, path);
      undo.push(() => (old ? writeFileSync(path, old.text, { mode: old.mode }) : rmSync(path)));
    }
  } catch (thrown) {
    for (const step of undo.reverse()) step();
    const reason = thrown instanceof UsageError ? thrown.message : describeThrown(thrown);
    throw new UsageError(`No file was changed. ${reason}`, { cause: thrown });
  }
}
