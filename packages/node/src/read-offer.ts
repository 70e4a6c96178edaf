// Converts what was found for an input, by the input's type.
import {
  about,
  problem,
  type Field,
  type InputRules,
  type Problem,
} from "../../core/src/internal.js";
import { isLeaf, LOAD, type Entry } from "./files/entry.js";
import { readLeaf } from "./objects/read-leaf.js";
import { readObject } from "./objects/read-object.js";
import { parseText } from "./parse-text.js";
import type { InputText, Offer } from "./sources.js";

const SHOWN_CHARACTERS = 80;

/** What text is read by: an input's type, or else the value that it replaces. */
export interface TextModel {
  readonly rules?: InputRules;
  readonly present?: unknown;
}

const asSecret = (rules: InputRules | undefined, isSecret: boolean) =>
  rules && isSecret ? { ...rules, secret: true } : rules;

/** Reads the text that was given for a field. A refusal goes to `problems`. */
export function readText(
  field: Field,
  { rules, present }: TextModel,
  { text, source, place, isSecret }: InputText,
  problems: Problem[],
): unknown {
  const reading = parseText(text, asSecret(rules, isSecret), present);
  if (reading.refusal === undefined) return reading.value;
  const shown = isSecret ? "" : `=${JSON.stringify(text.slice(0, SHOWN_CHARACTERS))}`;
  const line = place ? ` It is set in ${place}.` : "";
  const message = `wrong input ${source}${shown}${about(field)}: ${reading.refusal}.${line}`;
  problems.push(problem("INPUT", field.address, message));
  return undefined;
}

function readEntry(field: Field, entry: Entry, isSecret: boolean, problems: Problem[]): unknown {
  const rules = asSecret(field.declaration.rules, isSecret);
  const present = field.declaration.fallback?.value;
  const refuse = (place: string, reason: string) => {
    const where = `${place === LOAD ? "from" : "in"} ${place}`;
    const message = `wrong input ${where}${about(field)}: ${reason.replace(/[^.?]$/, "$&.")}`;
    problems.push(problem("INPUT", field.address, message));
  };
  if (!isLeaf(entry)) return readObject(entry, rules, present, refuse);
  const { value, text } = entry;
  if (
    !rules?.type &&
    present == null &&
    text &&
    typeof value === "number" &&
    String(value) !== text
  ) {
    refuse(entry.place, "it could be a number or text. Give the input a type, or quote the text");
  }
  const verdict = readLeaf(entry, rules, present);
  if (verdict.refusal === undefined) return verdict.value;
  refuse(entry.place, verdict.refusal);
  return undefined;
}

/** Gives what `getConfig` is to be given for an input. Refusals go to `problems`. */
export function readOffer(field: Field, offer: Offer, problems: Problem[]): unknown {
  if ("entry" in offer) return readEntry(field, offer.entry, offer.isSecret, problems);
  const { rules, fallback } = field.declaration;
  return readText(field, { rules, present: fallback?.value }, offer, problems);
}
