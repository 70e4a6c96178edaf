// Variables such as DB__PORT, each of which sets one member of an object input.
import { isSchema, type Field } from "../../../core/src/internal.js";
import {
  dataOf,
  isLeaf,
  isList,
  isRecord,
  isTable,
  layOver,
  MAX_DEPTH,
  ownMember,
  textLeaf,
  type Entry,
  type Leaf,
  type Table,
} from "../files/entry.js";
import { looseName } from "../names.js";
import { idOf, membersAsked, validatorOf } from "./probe.js";
import { readLeaf } from "./read-leaf.js";

export const SEPARATOR = "__";

export function takesMembers({ declaration: { rules, fallback } }: Field): boolean {
  return rules?.type
    ? rules.type === Object || isSchema(rules.type)
    : fallback?.value == null || isRecord(fallback.value);
}

/** `MAX_SIZE` gives `maxSize`. A word with small letters stays as it is. */
const camelCase = (word: string) =>
  /[a-z]/.test(word)
    ? word
    : word.toLowerCase().replace(/(?<=.)_([a-z\d])/g, (_, next: string) => next.toUpperCase());

const wrapped = (path: readonly string[], inner: Entry): Entry =>
  path.reduceRight<Entry>(
    (member, key): Table => ({ place: inner.place, members: new Map([[key, member]]) }),
    inner,
  );

/**
 * Lays one variable over an input's value. `words` follow the input's own name in the variable's.
 * Each finds its member among those of the value, the default and the schema. It gives the new
 * value, or why there is none.
 */
export function withMember(
  { declaration: { rules, fallback, recipe } }: Field,
  whole: Entry | undefined,
  words: readonly string[],
  { place, text }: { readonly place: string; readonly text: string },
): Entry | string | undefined {
  if (words.length > MAX_DEPTH) return `it is nested past ${MAX_DEPTH} levels`;
  if (words.includes("")) return `its name has a ${SEPARATOR} with no member after it`;
  const validate = rules && isSchema(rules.type) ? validatorOf(rules) : undefined;
  const path: string[] = [];
  let [present, model] = [whole, fallback?.value];
  for (const word of words) {
    if (isList(present) || (!present && Array.isArray(model)))
      return "a list can only be set whole";
    const find = (names: Iterable<string> = []) => {
      const alike = [...names].filter((name) => looseName(name) === looseName(word));
      return alike.includes(word) ? word : alike.at(0);
    };
    const inSchema = () => {
      const data = dataOf(layOver(whole, wrapped(path, { place, members: new Map() })));
      return validate && find(membersAsked(validate, data).get(idOf(path)));
    };
    const members = isTable(present) ? present.members : undefined;
    const key =
      find(members?.keys()) ??
      find(isRecord(model) ? Object.keys(model) : []) ??
      inSchema() ??
      camelCase(word);
    path.push(key);
    [present, model] = [members?.get(key), ownMember(model, key)];
  }
  const replaced = model ?? (present && dataOf(present));
  // As for a whole input, an empty variable is unset unless it stands for text and hides no secret.
  const hidesSecret = recipe.options.secret && present;
  if (!text.trim() && (typeof replaced !== "string" || hidesSecret)) return whole;
  let leaf: Leaf = textLeaf(place, text);
  if (!validate && model == null && (!isLeaf(present) || typeof replaced !== "string")) {
    // With neither a schema nor a default, the value that it replaces gives the type.
    const verdict = readLeaf(leaf, undefined, replaced);
    if (verdict.refusal !== undefined) return verdict.refusal;
    leaf = { ...leaf, value: verdict.value };
  }
  return layOver(whole, wrapped(path, leaf));
}
