import { extname } from "node:path";
import { fail, type Problem } from "../../../core/src/internal.js";
import { readTextFile } from "../text-file.js";
import { isLeaf, isTable, type Entry, type Table } from "./entry.js";
import { readJson } from "./json.js";
import { SourceText } from "./source-text.js";
import { readToml } from "./toml.js";
import { readYaml } from "./yaml.js";

const LIMIT_MIB = 4;

const READERS = new Map<string, (source: SourceText) => Entry | undefined>([
  [".json", readJson],
  [".jsonc", readJson],
  [".yaml", readYaml],
  [".yml", readYaml],
  [".toml", readToml],
]);

/** Gives nothing for a file that says nothing. It throws if the file cannot be read at all. */
export function readSettingsFile(path: string, problems: Problem[]): Table | undefined {
  const read =
    READERS.get(extname(String(path)).toLowerCase()) ??
    fail("INPUT", path, "must end in .json, .yaml or .toml. Give an env file as envFile.");
  const text = readTextFile(path, LIMIT_MIB);
  const entry = text.trim() ? read(new SourceText(path, text, problems)) : undefined;
  if (!entry || (isLeaf(entry) && entry.value === null)) return undefined;
  if (isTable(entry)) return entry;
  fail("INPUT", entry.place, "must hold keys with values, one for each input.");
}
