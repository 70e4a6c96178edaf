import picocolors from "picocolors";

/** The command line was wrong, or what it names cannot be used. */
export class UsageError extends Error {}

export const FAILED = 1;
export const MISUSED = 2;
export const INTERRUPTED = 130;

// Not picocolors' own test, which also colours the pipes of a CI job.
export const colours = picocolors.createColors(
  !process.env.NO_COLOR &&
    (process.env.FORCE_COLOR ? process.env.FORCE_COLOR !== "0" : !!process.stdout.isTTY),
);

/** Users' text must not steer the terminal. */
export const plain = (text: string): string =>
  text.replace(
    /\p{Cc}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const plainLines = (text: string): string => text.split("\n").map(plain).join("\n");

export const print = (text: string): void =>
  void process.stdout.write(text.endsWith("\n") ? text : `${text}\n`);

export const printJson = (data: unknown): void => print(JSON.stringify(data, null, 2));

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [head, ...rows].map((cells) => cells.map(plain));
  const widths = head.map((_, column) =>
    lines.reduce((width, cells) => Math.max(width, cells[column].length), 0),
  );
  const [title, ...body] = lines.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
  return `${[colours.bold(title), ...body].join("\n")}\n`;
}
