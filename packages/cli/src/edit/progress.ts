import { plain } from "../terminal.js";

const CLEAR_LINE = "\r\x1b[K";
/** A log gets no line from a run that is shorter than this. */
const QUIET_MS = 3000;

/**
 * Says on standard error what the command is doing. It draws at each call and uses no timer, as the
 * compiler's work never yields. A terminal gets one line that is rewritten, and a log one for each step.
 */
export class Progress {
  readonly #start = performance.now();
  #logged = "";

  constructor(readonly stream: NodeJS.WriteStream = process.stderr) {}

  step(label: string, detail = ""): void {
    if (this.stream.isTTY) {
      const width = (this.stream.columns || 80) - 1;
      this.stream.write(CLEAR_LINE + plain(`${label}${detail}…`).slice(0, width));
    } else if (label !== this.#logged && performance.now() - this.#start > QUIET_MS) {
      this.stream.write(`${plain((this.#logged = label))}…\n`);
    }
  }

  /** Gives the items, and counts them off. */
  *over<Item>(label: string, items: readonly Item[]): Generator<Item> {
    for (const [at, item] of items.entries()) {
      this.step(label, ` ${at + 1}/${items.length}`);
      yield item;
    }
  }

  /** Call it before printing anything else. */
  clear(): void {
    if (this.stream.isTTY) this.stream.write(CLEAR_LINE);
  }
}
