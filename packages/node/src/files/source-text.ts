import { fail, problem, type Problem } from "../../../core/src/internal.js";
import { pastingFault } from "../text-file.js";
import { isVoid, MAX_DEPTH, type Entry, type Table } from "./entry.js";

/** A file's text, as each format's reader sees it. No message quotes the text, which may hold a secret. */
export class SourceText {
  readonly #lineStarts = [0];

  constructor(
    readonly path: string,
    readonly text: string,
    /** For the faults after which the rest can still be read. */
    readonly problems: Problem[],
  ) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
      this.#lineStarts.push(at + 1);
    }
  }

  placeAt(offset: number): string {
    let [low, high] = [0, this.#lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return `${this.path}:${low + 1}`;
  }

  refuse(offset: number, message: string): never {
    fail("INPUT", this.placeAt(offset), message);
  }

  refuseSyntax(format: string, offset: number, reason: string): never {
    this.refuse(offset, `is not valid ${format}. ${pastingFault(this.text, offset) ?? reason}`);
  }

  refuseDepth(): never {
    fail("INPUT", this.path, `is nested past ${MAX_DEPTH} levels. Flatten it.`);
  }

  checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) this.refuseDepth();
  }

  /** A member goes by the line of its key. */
  add({ members }: Table, key: string, offset: number, member: Entry): void {
    const place = this.placeAt(offset);
    const first = members.get(key);
    if (first) {
      const message = `repeats the key of ${first.place}. Keep one of the two.`;
      this.problems.push(problem("INPUT", place, message));
    }
    if (!first || isVoid(first)) members.set(key, { ...member, place });
  }
}
