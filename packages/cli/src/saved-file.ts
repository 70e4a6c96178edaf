import { parseDocument, visit, type Document } from "yaml";
import { ConfigError, describeThrown, fail, isObject, report } from "../../core/src/internal.js";
import { MAX_JSON_DEPTH } from "../../inspect/src/json.js";
import { parseSaved } from "../../inspect/src/load.js";
import { FORMAT_VERSION, type SavedConfig } from "../../inspect/src/save.js";
import { lineAt, pastingFault, readTextFile } from "../../node/src/text-file.js";
import { linkAliases, repeatedKey } from "./linear-yaml.js";
import { isRounded, refuseInteger, refuseRoundedJson } from "./long-integers.js";

const LIMIT_MIB = 10;
const JSON_HINT =
  "Look for a comment, NaN or Infinity, a comma too many or too few, or a quote that is not a straight double one.";
const SECTIONS = ["inputs", "values"] as const;

export interface SavedFile extends Required<SavedConfig> {
  /** How a YAML file spelt an unquoted scalar, since YAML alone would read `007` as 7. */
  spelling(section: (typeof SECTIONS)[number], key: string): string | undefined;
}

const refuseNesting = (path: string) =>
  fail("INPUT", path, `is nested past ${MAX_JSON_DEPTH} levels. Flatten it.`);

/** Every value inside the data, at any depth that is allowed. */
function contentsOf(path: string, data: unknown): unknown[] {
  const levels = [[data]];
  for (const level of levels) {
    const objects = new Set(level.filter(isObject));
    if (!objects.size) break;
    if (levels.length > MAX_JSON_DEPTH) refuseNesting(path);
    levels.push([...objects].flatMap((item): unknown[] => Object.values(item)));
  }
  return levels.flat();
}

const memberOf = (holder: unknown, key: string): unknown =>
  isObject(holder) && Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined;

function parseJson(path: string, text: string): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (thrown) {
    // The parser's own message may quote the file, and so a secret.
    const position = /position (\d+)/.exec(describeThrown(thrown))?.[1];
    const offset =
      position === undefined
        ? parseDocument(text, { schema: "json", uniqueKeys: false, prettyErrors: false }).errors.at(
            0,
          )?.pos[0]
        : Number(position);
    const place = offset === undefined ? path : `${path}:${lineAt(text, offset)}`;
    fail("INPUT", place, `is not valid JSON. ${pastingFault(text, offset) ?? JSON_HINT}`);
  }
  refuseRoundedJson(path, text);
  contentsOf(path, data); // refuses deep nesting
  return data;
}

/** The data with each unquoted scalar as its own text. Aliases and merge keys apply as they do to the values. It spoils the document. */
function spellingsOf(document: Document): unknown {
  visit(document, {
    Scalar(key, scalar) {
      if (key === "key") return;
      const isUnquoted = scalar.type === "PLAIN" && !scalar.tag && scalar.value !== null;
      scalar.value = isUnquoted ? scalar.source : undefined;
    },
  });
  return document.toJS();
}

function parseYaml(path: string, text: string) {
  const options = { prettyErrors: false, merge: true, intAsBigInt: true, uniqueKeys: false };
  const document = parseDocument(text, options);
  const error = document.errors.at(0) ?? repeatedKey(document) ?? document.warnings.at(0);
  if (error?.code === "RESOURCE_EXHAUSTION") refuseNesting(path);
  if (error) {
    const [offset] = error.pos;
    fail(
      "INPUT",
      `${path}:${lineAt(text, offset)}`,
      `is not valid YAML. ${pastingFault(text, offset) ?? `${error.message}.`}`,
    );
  }
  linkAliases(document);
  const longIntegers = new Map<unknown, number>();
  visit(document, {
    Scalar(key, scalar) {
      if (typeof scalar.value !== "bigint") return;
      if (key === "key") scalar.value = String(scalar.value);
      else if (isRounded(scalar.value)) longIntegers.set(scalar.value, scalar.range?.[0] ?? 0);
      else scalar.value = Number(scalar.value);
    },
  });
  let data: unknown, spellings: unknown;
  try {
    data = document.toJS();
    spellings = spellingsOf(document);
  } catch (thrown) {
    fail("INPUT", path, `is not valid YAML: ${describeThrown(thrown)}.`);
  }
  // One that is a field's whole value goes on as text, since the field's type may hold all its digits.
  for (const section of SECTIONS) {
    const entries = memberOf(data, section);
    if (!isObject(entries)) continue;
    for (const [key, value] of Object.entries(entries)) {
      if (longIntegers.has(value)) Reflect.set(entries, key, String(value));
    }
  }
  for (const value of contentsOf(path, data)) {
    const offset = longIntegers.get(value);
    if (offset !== undefined) refuseInteger(path, text, offset);
  }
  return { data, spellings };
}

/** Reads a saved config from JSON or, by the file's ending, YAML. */
export function readSavedFile(path: string): SavedFile {
  const text = readTextFile(path, LIMIT_MIB);
  if (!text.trim()) fail("INPUT", path, 'is empty. A saved config holds at least "specwire": 1.');
  const { data, spellings } = /\.ya?ml$/i.test(path)
    ? parseYaml(path, text)
    : { data: parseJson(path, text), spellings: undefined };
  if (memberOf(data, "specwire") === `${FORMAT_VERSION}`) {
    fail("INPUT", path, `has its "specwire" version in quotes. Write it as a number.`);
  }
  const spelling: SavedFile["spelling"] = (section, key) => {
    const spelt = memberOf(memberOf(spellings, section), key);
    return typeof spelt === "string" ? spelt : undefined;
  };
  try {
    return { ...parseSaved(data), spelling };
  } catch (thrown) {
    throw thrown instanceof ConfigError ? report(thrown.problems, path) : thrown;
  }
}
