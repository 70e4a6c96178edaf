import { isMap, isScalar, parseDocument } from "yaml";
import { ConfigError, describeThrown, fail, isObject, report } from "../../core/src/internal.js";
import { MAX_JSON_DEPTH } from "../../inspect/src/json.js";
import { parseSaved } from "../../inspect/src/load.js";
import type { SavedConfig } from "../../inspect/src/save.js";
import { lineAt, readTextFile } from "../../node/src/text-file.js";

const LIMIT_MIB = 10;

export interface SavedFile extends Required<SavedConfig> {
  /** How a YAML file spelt an unquoted scalar, since YAML alone would read `007` as 7. */
  spelling(section: "inputs" | "values", key: string): string | undefined;
}

const refuseNesting = (path: string) =>
  fail("INPUT", path, `is nested past ${MAX_JSON_DEPTH} levels. Flatten it.`);

function checkNesting(path: string, data: unknown): void {
  let level = new Set([data].filter(isObject));
  for (let depth = 0; level.size; depth++) {
    if (depth >= MAX_JSON_DEPTH) refuseNesting(path);
    level = new Set([...level].flatMap((item): unknown[] => Object.values(item)).filter(isObject));
  }
}

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    // The parser's own message may quote the file, and so a secret.
    const position = /position (\d+)/.exec(describeThrown(thrown))?.[1];
    const offset =
      position === undefined
        ? parseDocument(text, { schema: "json" }).errors.at(0)?.pos[0]
        : Number(position);
    const place = offset === undefined ? path : `${path}:${lineAt(text, offset)}`;
    fail(
      "INPUT",
      place,
      "is not valid JSON. Look for a comment, a comma too many or too few, or a quote that is not a straight double one.",
    );
  }
}

function parseYaml(path: string, text: string) {
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = [...document.errors, ...document.warnings];
  if (error?.code === "RESOURCE_EXHAUSTION") refuseNesting(path);
  if (error)
    fail("INPUT", `${path}:${lineAt(text, error.pos[0])}`, `is not valid YAML: ${error.message}.`);
  const spellings = new Map<string, string | undefined>();
  for (const section of ["inputs", "values"]) {
    const entries = document.get(section);
    for (const { key, value } of isMap(entries) ? entries.items : []) {
      if (isScalar(value) && value.type === "PLAIN" && !value.tag && value.value !== null) {
        spellings.set(`${section} ${String(key)}`, value.source);
      }
    }
  }
  try {
    return { data: document.toJS() as unknown, spellings };
  } catch (thrown) {
    fail("INPUT", path, `is not valid YAML: ${describeThrown(thrown)}.`);
  }
}

/** Reads a saved config from JSON or, by the file's ending, YAML. */
export function readSavedFile(path: string): SavedFile {
  const text = readTextFile(path, LIMIT_MIB);
  const { data, spellings } = /\.ya?ml$/i.test(path)
    ? parseYaml(path, text)
    : { data: parseJson(path, text), spellings: undefined };
  checkNesting(path, data);
  try {
    return { ...parseSaved(data), spelling: (section, key) => spellings?.get(`${section} ${key}`) };
  } catch (thrown) {
    throw thrown instanceof ConfigError ? report(thrown.problems, path) : thrown;
  }
}
