// Reads the values inside an object or list for a schema. Each has several readings, and the schema's
// issues show which is meant. All are tried at once, so the time grows only with the size.
import { isDeepStrictEqual } from "node:util";
import { dataOf, type Entry, type Leaf, type Path } from "../files/entry.js";
import {
  isLongInteger,
  scalarReadings,
  toBoolean,
  toDate,
  toItems,
  toNumber,
} from "../readings.js";
import { aptestRefusal, NONSENSE } from "../schema-text.js";
import { idOf, valueAt, type Outcome, type Validate } from "./probe.js";

/** A schema that stops at its first issue needs a round for each reading of each value. */
const MAX_ROUNDS = 200;

/** What a value may stand for, the format's own reading first. */
export function readingsOf({ value, text }: Leaf): unknown[] {
  if (text === undefined) return [value];
  const items = typeof value === "string" ? toItems(text.trim()) : undefined;
  const readers: ((item: string) => unknown)[] = [String, toNumber, toBoolean];
  const lists = readers.map((read) => items?.map(read));
  const others = [
    ...scalarReadings(text).filter((reading) => reading !== null),
    /^-?\d{1,1000}$/.test(text) ? BigInt(text) : undefined,
    toDate(text),
    ...lists.filter((list) => !list?.some((item) => item === undefined)),
  ];
  return [...new Set([value, ...others.filter((reading) => reading !== undefined)])];
}

/** One value, and the reading that it has for now. */
interface Choice {
  readonly leaf: Leaf;
  readonly path: Path;
  readonly readings: readonly unknown[];
  reading: unknown;
  /** What the schema said of each reading so far. */
  readonly refusals: string[];
  isSettled: boolean;
}

export class SchemaReading {
  readonly #choices: Choice[] = [];
  readonly #byPath = new Map<string, Choice>();
  readonly #entry: Entry;
  readonly #validate: Validate;
  data: unknown;
  outcome: Outcome;

  constructor(entry: Entry, validate: Validate) {
    this.#entry = entry;
    this.#validate = validate;
    this.data = dataOf(entry, (leaf, path) => {
      const readings = readingsOf(leaf);
      const isSettled = readings.length < 2;
      const choice = { leaf, path, readings, reading: leaf.value, refusals: [], isSettled };
      this.#choices.push(choice);
      this.#byPath.set(idOf(path), choice);
      return leaf.value;
    });
    this.outcome = validate(this.data);
    this.#followIssues();
    if (this.outcome.issues.length) this.#tryWithinUnions();
    if (!this.outcome.issues.length) this.#preferUnchanged();
  }

  /** The long integers that the schema has turned into numbers. */
  get rounded(): Leaf[] {
    const isRounded = ({ leaf: { text = "" }, path }: Choice) =>
      isLongInteger(text) && valueAt(this.outcome.output, path) === Number(text);
    return this.#choices.filter(isRounded).map(({ leaf }) => leaf);
  }

  #check(): void {
    let next = 0;
    this.data = dataOf(this.#entry, () => this.#choices[next++].reading);
    this.outcome = this.#validate(this.data);
  }

  /** The values that have an issue, or one inside their reading, each with the first. */
  #refused(): Map<Choice, string> {
    const refused = new Map<Choice, string>();
    for (const { path, message } of this.outcome.issues) {
      for (let length = path.length; length >= 0; length--) {
        const choice = this.#byPath.get(idOf(path.slice(0, length)));
        if (choice && !refused.has(choice)) refused.set(choice, message);
        if (choice) break;
      }
    }
    return refused;
  }

  /** Moves each refused value on to its next reading. With none left, it takes the one to report. */
  #followIssues(): void {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const refused = this.#refused();
      const open = this.#choices.filter(
        (choice) => !choice.isSettled && (refused.has(choice) || choice.reading === NONSENSE),
      );
      if (!open.length) return;
      for (const choice of open) {
        const { readings, refusals } = choice;
        const refusal = refused.get(choice);
        if (choice.reading === NONSENSE) {
          choice.reading = readings[refusals.indexOf(aptestRefusal(refusals, refusal))];
          choice.isSettled = true;
        } else choice.reading = readings[refusals.push(refusal ?? "")] ?? NONSENSE;
      }
      this.#check();
    }
    for (const choice of this.#choices) {
      if (choice.reading === NONSENSE) choice.reading = choice.leaf.value;
    }
    this.#check();
  }

  /** A union refuses an object as a whole. So text inside it gets one try as what it looks like. */
  #tryWithinUnions(): void {
    const wholes = new Set(this.outcome.issues.map(({ path }) => idOf(path)));
    const inside = this.#choices.filter(
      ({ path, reading, readings: [, second], refusals }) =>
        typeof reading === "string" &&
        !refusals.length &&
        (typeof second === "number" || typeof second === "boolean") &&
        path.some((_, length) => wholes.has(idOf(path.slice(0, length)))),
    );
    if (inside.length)
      this.#attempt(
        inside,
        ({ readings }) => readings[1],
        () => !this.outcome.issues.length,
      );
  }

  /**
   * A schema that coerces or falls back accepts a wrong reading too: `"false"` gives true, and `1.10`
   * gives "1.1". The right one is that which it hands back unchanged.
   */
  #preferUnchanged(): void {
    const isUnchanged = ({ path, reading }: Choice) =>
      isDeepStrictEqual(valueAt(this.outcome.output, path), reading);
    let open = this.#choices.filter(({ path }) => valueAt(this.outcome.output, path) !== undefined);
    for (let index = 1; ; index++) {
      open = open.filter((choice) => index < choice.readings.length && !isUnchanged(choice));
      if (!open.length) return;
      this.#attempt(open, ({ readings }) => readings[index], isUnchanged);
    }
  }

  /** Gives these values other readings, and keeps each that the schema accepts and that `isBetter`. */
  #attempt(
    choices: readonly Choice[],
    readingOf: (choice: Choice) => unknown,
    isBetter: (choice: Choice) => boolean,
  ): void {
    const before = new Map(choices.map((choice) => [choice, choice.reading]));
    const undo = (undone: Iterable<Choice>) => {
      const changed = [...undone].filter((choice) => before.has(choice));
      for (const choice of changed) choice.reading = before.get(choice);
      if (changed.length) this.#check();
    };
    for (const choice of choices) choice.reading = readingOf(choice);
    this.#check();
    undo(this.#refused().keys());
    undo(choices.filter((choice) => !isBetter(choice)));
    if (this.outcome.issues.length) undo(choices);
  }
}
